package sere.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sere.Sere;
import sere.scenario.Meadow;

class MergeTest {
  @TempDir Path folder;

  private Path scenario() {
    return Meadow.write(
        folder, "sweep: {species.oak.mortality: [0.1, 2]}\noutput: {trajectories: true, maps: 3}");
  }

  private Path shard(String command, String name, String share, Object... options) {
    Stream<Object> words =
        Stream.of(command, scenario(), "--shard", share, "--out", folder.resolve(name));
    Sere.ok(Stream.concat(words, Stream.of(options)).toArray());
    return folder.resolve(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "extinction"})
  void mergedShardsAreTheWholeRun(String command) {
    Path whole = shard(command, "whole", "1/1");
    shard(command, "b", "2/3", "--replicates", 4);
    Path merged = folder.resolve("merged");
    Sere.ok(
        "merge",
        shard(command, "c", "3/3"),
        shard(command, "a", "1/3"),
        shard(command, "b", "2/3", "--resume"),
        "--out",
        merged);
    assertThat(Sere.results(merged)).isNotEmpty().isEqualTo(Sere.results(whole));
    assertThat(Sere.ok(command, scenario(), "--out", merged, "--resume").err())
        .contains("24 done before");
  }

  @Test
  void eachFaultyShardIsNamed() throws IOException {
    Path first = shard("run", "a", "1/6");
    Path cut = shard("run", "d", "4/6", "--threads", 1);
    Files.write(cut.resolve("journal/part-1.bin"), new byte[3]);
    Path merged = folder.resolve("merged");
    String message =
        Sere.refusal(
            "merge",
            first,
            shard("run", "again", "1/6"),
            shard("run", "b", "2/6", "--seed", 9),
            shard("run", "c", "3/6", "--replicates", 7),
            cut,
            folder.resolve("nothing"),
            "--out",
            merged);
    assertThat(message.lines())
        .hasSize(6)
        .anyMatch(line -> line.contains("again: repeats shard 1/6"))
        .anyMatch(line -> line.contains("b: does not match") && line.contains("seed"))
        .anyMatch(line -> line.contains("c: does not match") && line.contains("--replicates 7"))
        .anyMatch(line -> line.contains("d: shard 4/6 is unfinished"))
        .anyMatch(line -> line.contains("nothing: is not a result folder"))
        .contains("missing shards: 5/6, 6/6");
    assertThat(merged).doesNotExist();
  }

  @Test
  void aShardIsNeverTheTargetAndNeedsASeed() throws IOException {
    Path first = shard("run", "a", "1/2");
    assertThat(
            Sere.refusal("merge", first, shard("run", "b", "2/2"), "--out", first, "--overwrite"))
        .contains("one of the shards");
    Path unseeded =
        Files.writeString(folder.resolve("unseeded.yaml"), Meadow.YAML.replace("seed: 1", ""));
    assertThat(Sere.refusal("run", unseeded, "--shard", "1/2")).contains("--seed");
  }
}
