package mgrid.runtime.reliability;

import java.util.SplittableRandom;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.model.Case;

/**
 * Seeds that depend only on what they are for: the model's seed, a part's name, a sample, a unit.
 * Adding a part or a lane therefore leaves every other history as it was.
 */
record RandomStreams(long seed) {

  static RandomStreams of(Case model) {
    return new RandomStreams(
        (long) model.single(Reliability.KIND).settings().number(Reliability.SEED));
  }

  RandomStreams branch(long key) {
    long mixed = new SplittableRandom(seed).nextLong();
    return new RandomStreams(new SplittableRandom(mixed + key).nextLong());
  }

  RandomStreams branch(String key) {
    RandomStreams streams = this;
    for (int i = 0; i < key.length(); i++) {
      streams = streams.branch(key.charAt(i));
    }
    return streams;
  }

  SplittableRandom generator() {
    return new SplittableRandom(seed);
  }
}
