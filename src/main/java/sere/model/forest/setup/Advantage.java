package sere.model.forest.setup;

/** How much better a specialist does at home than away: the paper's epsilon. */
public record Advantage(double size, Scope scope) {
  /** The rates that differ. Fecundity belongs to the canopy. */
  public enum Scope {
    ALL,
    CANOPY,
    UNDERSTORY
  }

  public double inCanopy() {
    return scope == Scope.UNDERSTORY ? 0 : size;
  }

  public double inUnderstory() {
    return scope == Scope.CANOPY ? 0 : size;
  }

  Rates applyTo(Rates rates, boolean atHome) {
    double half = atHome ? 0.5 : -0.5;
    return rates.scaled(1 + half * inCanopy(), 1 + half * inUnderstory());
  }
}
