package sere.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import sere.experiment.job.Progress;

class ProgressDisplayTest {
  @Test
  @Timeout(60)
  void aRunThatLastsShowsABarWithTheTimeRemaining() throws InterruptedException {
    StringWriter err = new StringWriter();
    Progress progress = new Progress();
    progress.add(2.5);
    try (ProgressDisplay unused = ProgressDisplay.start(progress, 10, new PrintWriter(err))) {
      while (!err.toString().contains(")")) {
        Thread.sleep(20);
      }
    }
    assertThat(err.toString())
        .containsPattern("25% \\[=+ *\\] +2/10 \\(\\d+:\\d\\d:\\d\\d / \\d+:\\d\\d:\\d\\d\\)");
  }
}
