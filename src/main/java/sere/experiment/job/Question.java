package sere.experiment.job;

import java.io.Serializable;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import sere.experiment.Study;
import sere.experiment.ensemble.EnsembleStudy;
import sere.experiment.extinction.DirectStudy;
import sere.experiment.extinction.Watched;
import sere.experiment.splitting.SplittingStudy;
import sere.io.Entry;

/**
 * Which study is wanted, in a form that can be stored and sent.
 *
 * @param species the watched species of an extinction study; none means all
 * @param persistence the chance of persisting for which the smallest habitat is sought
 */
public record Question(Kind kind, List<String> species, double persistence)
    implements Serializable {
  public static final double USUAL_PERSISTENCE = 0.95;
  public static final Question ENSEMBLE = new Question(Kind.ENSEMBLE, List.of(), USUAL_PERSISTENCE);

  /** {@code sere run}, and the two methods of {@code sere extinction}. */
  public enum Kind {
    ENSEMBLE,
    DIRECT,
    SPLITTING
  }

  public Question {
    species = List.copyOf(new TreeSet<>(species));
  }

  public Study study() {
    return switch (kind) {
      case ENSEMBLE -> new EnsembleStudy();
      case DIRECT -> new DirectStudy(new Watched(species), persistence);
      case SPLITTING -> new SplittingStudy(new Watched(species));
    };
  }

  /** The command that asks it. Two questions with the same command have the same replicates. */
  public String command() {
    return kind == Kind.ENSEMBLE
        ? "run"
        : "extinction --method "
            + Entry.word(kind)
            + species.stream().map(name -> " --species " + name).collect(Collectors.joining());
  }
}
