package mgrid.runtime.search;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways to search. */
public enum Algorithm {
  /** Every design of a small space; otherwise differential evolution, then a local polish. */
  AUTO,
  /** Particle swarm optimisation. */
  PSO,
  /** A real-coded genetic algorithm. */
  GA,
  /** An artificial bee colony. */
  ABC;

  public static Optional<Algorithm> named(String word) {
    return Stream.of(values()).filter(each -> each.word().equals(word)).findFirst();
  }

  /** Its name in the language and in the result. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
