package sere.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import sere.console.Desktop;

@Command(
    name = "console",
    description = {
      "Opens MASON's console on one replicate: the landscape, a live chart and the rates.",
      "With no scenario it offers the bundled ones."
    },
    footerHeading = "%nExample:%n",
    footer = "  sere console fragments.yaml")
final class ConsoleCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SCENARIO", arity = "0..1", description = "The scenario's YAML file.")
  private @Nullable Path file;

  @Mixin private final ScenarioOptions changes = new ScenarioOptions();

  @Override
  public Integer call() throws InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    Desktop.show(
        Optional.ofNullable(file),
        chosen -> changes.read(chosen, err),
        note -> {
          err.println(note);
          err.flush();
        });
    return 0;
  }
}
