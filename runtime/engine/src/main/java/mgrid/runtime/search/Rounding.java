package mgrid.runtime.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mgrid.catalogue.model.Domain;

/**
 * Moves what a search found to the digits that a summary prints, without losing a requirement. A
 * winner lies on its binding limit, so plain rounding would put it past that half the time.
 */
public final class Rounding {
  /** From 10,000 up, every digit before the point is kept. */
  private static final int DIGITS = 5;

  /** Up to so many decisions, every way of rounding each up or down is tried. */
  private static final int MOST_CORNER_DECISIONS = 5;

  /** A design keeps all its digits rather than lose more than this share of a goal. */
  private static final double MOST_LOSS = 5e-4;

  private final Optimizer.Task task;
  private long evaluations;

  private Rounding(Optimizer.Task task) {
    this.task = task;
  }

  public static SearchOutcome of(SearchOutcome found, Optimizer.Task task) {
    Rounding rounding = new Rounding(task);
    List<Candidate> front =
        Pareto.undominated(found.front().stream().map(rounding::rounded).toList());
    Candidate best =
        front.isEmpty()
            ? rounding.rounded(found.best())
            : Collections.min(front, Comparator.comparing(Candidate::score, Ranking.byGoal(0)));
    return new SearchOutcome(
        best,
        found.evaluations() + rounding.evaluations,
        found.iterations(),
        found.stop(),
        found.convergence(),
        front);
  }

  private Candidate rounded(Candidate exact) {
    double[] nearest = round(exact.design(), decision -> RoundingMode.HALF_UP);
    if (Arrays.equals(nearest, exact.design())) {
      return exact;
    }
    return bestOf(List.of(nearest), exact)
        .or(() -> bestOf(corners(exact.design()), exact))
        .orElse(exact);
  }

  private Optional<Candidate> bestOf(List<double[]> designs, Candidate exact) {
    List<Score> scores = task.evaluator().evaluate(designs);
    evaluations += designs.size();
    return IntStream.range(0, designs.size())
        .mapToObj(i -> new Candidate(designs.get(i), scores.get(i)))
        .filter(each -> isAsGood(each.score(), exact.score()))
        .min(Comparator.comparing(Candidate::score, Ranking.byGoal(0)));
  }

  private static boolean isAsGood(Score rounded, Score exact) {
    return rounded.violation() <= exact.violation() * (1 + MOST_LOSS)
        && IntStream.range(0, exact.goals().length)
            .allMatch(
                i ->
                    rounded.goals()[i]
                        <= exact.goals()[i] + MOST_LOSS * Math.abs(exact.goals()[i]));
  }

  /** With many decisions: all up, all down, and either with one exception. */
  private List<double[]> corners(double[] design) {
    int[] open = IntStream.range(0, design.length).filter(this::isContinuous).toArray();
    List<IntPredicate> ways = new ArrayList<>();
    if (open.length <= MOST_CORNER_DECISIONS) {
      IntStream.range(0, 1 << open.length)
          .forEach(
              bits -> ways.add(decision -> (bits >> Arrays.binarySearch(open, decision)) % 2 == 1));
    } else {
      IntStream.concat(IntStream.of(-1), IntStream.of(open))
          .forEach(
              exception -> {
                ways.add(decision -> decision != exception);
                ways.add(decision -> decision == exception);
              });
    }
    return ways.stream()
        .map(
            up ->
                round(
                    design,
                    decision -> up.test(decision) ? RoundingMode.CEILING : RoundingMode.FLOOR))
        .toList();
  }

  private double[] round(double[] design, IntFunction<RoundingMode> modeOfDecision) {
    double[] rounded = design.clone();
    IntStream.range(0, design.length)
        .filter(this::isContinuous)
        .forEach(
            i -> {
              rounded[i] = printed(design[i], task.domains().get(i), modeOfDecision.apply(i));
            });
    return rounded;
  }

  /** A continuous decision's value to the digits that a summary prints, and within its range. */
  public static double printed(double value, Domain domain, RoundingMode mode) {
    if (!(domain instanceof Domain.Continuous)) {
      return value;
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int digits = Math.max(DIGITS, exact.precision() - exact.scale());
    double near = exact.round(new MathContext(digits, mode)).doubleValue();
    return Math.max(domain.low(), Math.min(domain.high(), near));
  }

  private boolean isContinuous(int decision) {
    return task.domains().get(decision) instanceof Domain.Continuous;
  }
}
