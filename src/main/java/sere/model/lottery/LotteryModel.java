package sere.model.lottery;

import java.util.List;
import sere.io.InputException;
import sere.model.Community;
import sere.model.Model;
import sere.model.ModelInput;
import sere.model.Plan;

/** Reads a lottery scenario. */
public final class LotteryModel implements Model<String> {
  @Override
  public String name() {
    return "lottery";
  }

  @Override
  public List<String> speciesKeys() {
    return List.of();
  }

  @Override
  public String parameters(ModelInput input) {
    throw new InputException(name() + " is not built yet");
  }

  @Override
  public Community<String> community(ModelInput input, Plan<String> plan) {
    throw new InputException(name() + " is not built yet");
  }
}
