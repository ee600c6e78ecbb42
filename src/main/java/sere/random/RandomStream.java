package sere.random;

import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A SplittableRandom and the distributions drawn from it. Only its raw bits are used, because the
 * JDK's own samplers change between releases and a seed must give the same run on all of them.
 */
public final class RandomStream implements UniformRandomProvider {
  private final SplittableRandom source;
  private final ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(this);
  private final ZigguratSampler.NormalizedGaussian normal =
      ZigguratSampler.NormalizedGaussian.of(this);

  RandomStream(SplittableRandom source) {
    this.source = source;
  }

  @Override
  public long nextLong() {
    return source.nextLong();
  }

  /** Exponential with mean 1. */
  public double exponential() {
    return exponential.sample();
  }

  /** Normal with mean 0 and variance 1. */
  public double normal() {
    return normal.sample();
  }

  /** Gamma with scale 1. */
  public double gamma(double shape) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(this, shape, 1).sample();
  }

  public double beta(double a, double b) {
    double first = gamma(a);
    return first / (first + gamma(b));
  }

  public long binomial(long trials, double chance) {
    return Binomial.sample(this, trials, chance);
  }
}
