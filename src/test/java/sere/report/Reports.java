package sere.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import sere.Sere;

/** Small studies, and their reports. */
final class Reports {
  static final String MEADOW =
      """
      model: competition-colonization
      title: Meadow
      seed: 1
      replicates: 20
      time: {end: 40, every: 2}
      habitat: {sites: 1e6}
      defaults: {mortality: 0.1, initial: 0.1}
      species:
        - {name: grass, colonization: 0.2}
        - {name: weed, colonization: 0.8}
      """;

  private Reports() {}

  /** Runs a command on a scenario, into a new folder within this one, and gives the page. */
  static Path of(Path folder, String yaml, String command, String... options) throws IOException {
    Path own = Files.createTempDirectory(folder, "study");
    Path file = Files.writeString(own.resolve("study.yaml"), yaml);
    Sere.ok(
        Stream.concat(
                Stream.of(command, file, "--out", own.resolve("out"), "--quiet"),
                Stream.of(options))
            .toArray());
    return own.resolve("out").resolve("report.html");
  }

  static String finding(Path page) throws IOException {
    String html = Files.readString(page);
    return html.substring(html.indexOf("<section id=finding"), html.indexOf("</section>"));
  }

  /** A validation in which one check fails. */
  static Path validation(Path folder) throws IOException {
    Path out = Files.createTempDirectory(folder, "validation");
    Files.writeString(
        out.resolve("verdicts.csv"),
        """
        result,case,title,variant,check,role,change,replicates,methods,comparisons,worst,limit,rejected,passed
        1,meadow,A <b>meadow</b>,counts,mean-field,test,,100,direct,2,1.2,4,0,1
        2,meadow,A <b>meadow</b>,counts,mean-field,control,rate x 1.05,25,direct,2,12,4,1,1
        3,wood,A wood,,theory,test,,100,,3,9,4,1,0
        """);
    Files.writeString(
        out.resolve("comparisons.csv"),
        """
        result,point,statistic,variable,series,time,setting,observed,se,expected,allowance,deviation,limit
        1,1,mean,occupancy,grass,0,,0.1,0,0.1,0,0,4
        1,1,mean,occupancy,grass,1,,0.2,0.01,0.212,0,1.2,4
        2,1,mean,occupancy,grass,1,,0.33,0.01,0.212,0,12,4
        3,1,mean,canopy_cover,oak,,,0.5,0.01,0.41,0,9,4
        3,1,distance,canopy_cover,oak,,100,0.1,0.01,0.1,0,,
        3,2,distance,canopy_cover,oak,,10000,0.01,0.001,0.01,0,,
        """);
    ValidationReport.write(out);
    return out.resolve(ValidationReport.FILE);
  }
}
