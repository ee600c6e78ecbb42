package sere.engine.lattice;

/** A way to give every site that can act its turns, at the {@link Stepper}'s rate. */
interface TurnTaking {
  /** The number of equally likely choices in the next block. Some of them may be blanks. */
  int choices();

  /** Takes turns, and gives the one that forced a stop, counted from 1, or 0 if none did. */
  int run(Stepper stepper, int turns);
}
