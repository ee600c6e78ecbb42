package sere.model.storage;

import java.util.List;
import sere.io.InputException;
import sere.model.Community;
import sere.model.Model;
import sere.model.ModelInput;
import sere.model.Plan;

/** Reads a storage-effect scenario. */
public final class StorageModel implements Model<String> {
  @Override
  public String name() {
    return "storage-effect";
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
