package mgrid.runtime.economics;

import java.util.Map;
import java.util.Optional;
import mgrid.catalogue.problem.Problem;

/** A figure that only a detailed run gathers, and what to tell the user of its value. */
public record Caution(Figure figure, Judge judge) {
  /** Decides whether a value is worth a warning. */
  @FunctionalInterface
  public interface Judge {
    Optional<Problem> of(double value, Map<String, Double> metrics);
  }

  /** One that holds for every design. */
  public static Caution always(Problem problem) {
    return new Caution(Figure.ZERO, (value, metrics) -> Optional.of(problem));
  }
}
