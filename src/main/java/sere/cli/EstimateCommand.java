package sere.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import sere.io.InputException;

@Command(name = "estimate")
final class EstimateCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new InputException("not built yet");
  }
}
