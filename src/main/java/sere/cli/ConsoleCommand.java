package sere.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import sere.io.InputException;

@Command(name = "console")
final class ConsoleCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new InputException("not built yet");
  }
}
