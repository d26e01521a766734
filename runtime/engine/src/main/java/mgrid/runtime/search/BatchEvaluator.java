package mgrid.runtime.search;

import java.util.List;

/** Scores designs, many at a time. It is called from the searching thread alone. */
@FunctionalInterface
public interface BatchEvaluator {
  /**
   * One score for each design, in order. The same design must always get the same score.
   *
   * @param designs never empty; each holds a value of every domain, and must not be changed
   */
  List<Score> evaluate(List<double[]> designs);

  /** Says about how many designs are to come. It changes no score. */
  default void expect(long designs) {}
}
