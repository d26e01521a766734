package mgrid.runtime.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.DottedName;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Requirement;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.unit.Dimension;
import mgrid.runtime.result.RequirementResult;
import mgrid.runtime.result.Sensitivity;

/** Searches a case again with one limit moved, for each limit that holds its design back. */
final class RequirementCosts {
  /** The share by which a limit moves where it has no ideal to be measured from. */
  private static final double PLAIN_MOVE = 0.1;

  /** The first step away from a share that is required to be perfect. */
  private static final double FROM_PERFECT = 0.001;

  /** A requirement, by its place among the case's, under a new limit. */
  private record Move(int place, Sides sides, double newLimit, boolean tighter) {}

  /**
   * A requirement, read as a figure and its limit even where it is written as {@code 1 % >= lpsp}.
   *
   * @param upper whether the limit is the most that the figure may be
   */
  private record Sides(
      Requirement written, boolean swapped, boolean upper, double value, double limit) {
    static Sides of(Requirement written, RequirementResult result) {
      boolean swapped = written.left().constant().isPresent();
      boolean less =
          written.comparison() == Requirement.Comparison.LESS
              || written.comparison() == Requirement.Comparison.AT_MOST;
      return new Sides(
          written,
          swapped,
          less != swapped,
          swapped ? result.limit() : result.value(),
          swapped ? result.value() : result.limit());
    }

    /** 0 for what is unmet or emitted, and 1 for a share or a voltage that should be whole. */
    OptionalDouble ideal() {
      Set<String> metrics =
          (swapped ? written.right() : written.left())
              .names(Formula.Source.METRIC)
              .map(name -> DottedName.of(name).member())
              .collect(Collectors.toSet());
      if (upper
          && Stream.concat(
                  Metrics.OF_SHEDDING.stream(),
                  Stream.of(Metrics.RESERVE_SHORTFALL, Metrics.CO2, Islanding.WORST_LOEE))
              .map(Metric::name)
              .anyMatch(metrics::contains)) {
        return OptionalDouble.of(0);
      }
      boolean whole =
          upper
              ? metrics.contains(Networks.HIGHEST_VOLTAGE.name()) && limit > 1
              : isPlain() && limit >= 0.5 && limit <= 1;
      return whole ? OptionalDouble.of(1) : OptionalDouble.empty();
    }

    /** Half as far from its ideal. */
    double tighter() {
      return ideal().isPresent()
          ? (limit + ideal().getAsDouble()) / 2
          : loosenedBy(-PLAIN_MOVE * Math.abs(limit));
    }

    /** Twice as far from it. */
    double looser() {
      double slack =
          ideal().isPresent()
              ? Math.abs(limit - ideal().getAsDouble())
              : PLAIN_MOVE * Math.abs(limit);
      return loosenedBy(slack == 0 && isPlain() ? FROM_PERFECT : slack);
    }

    boolean breaks(double other) {
      return upper ? value > other : value < other;
    }

    Requirement under(double other) {
      Formula was = swapped ? written.left() : written.right();
      Formula moved =
          was.constant().isPresent()
              ? new Formula.Constant(other)
              : was.combine(Formula.Operator.ADD, new Formula.Constant(other - limit));
      return new Requirement(
          written.label(),
          swapped ? moved : written.left(),
          written.comparison(),
          swapped ? written.right() : moved,
          written.unit());
    }

    private boolean isPlain() {
      return written.unit().dimension().equals(Dimension.NONE);
    }

    private double loosenedBy(double amount) {
      return upper ? limit + amount : limit - amount;
    }
  }

  private RequirementCosts() {}

  static List<Sensitivity.RequirementCost> of(
      Assessment winner, Explainer.Searches searches, Consumer<Problem> remarks) {
    Case model = winner.model();
    List<Move> moves =
        IntStream.range(0, model.requirements().size())
            .boxed()
            .flatMap(place -> moves(winner, place, remarks).stream())
            .toList();
    List<Assessment> found = searches.of(moves.stream().map(move -> moved(model, move)).toList());
    return IntStream.range(0, moves.size())
        .mapToObj(i -> cost(winner, moves.get(i), found.get(i)))
        .toList();
  }

  /** Whole units leave a margin, so a limit that the design misses once tightened counts too. */
  private static List<Move> moves(Assessment winner, int place, Consumer<Problem> remarks) {
    Requirement written = winner.model().requirements().get(place);
    RequirementResult result = winner.requirements().get(place);
    Sides sides = Sides.of(written, result);
    boolean holdsBack = result.binding() || sides.breaks(sides.tighter());
    List<Move> moves =
        Stream.of(
                new Move(place, sides, tidy(sides.tighter()), true),
                new Move(place, sides, tidy(sides.looser()), false))
            .filter(
                move ->
                    holdsBack
                        && move.newLimit() != tidy(sides.limit())
                        && written.comparison() != Requirement.Comparison.EQUAL)
            .toList();
    if (result.binding() && moves.isEmpty()) {
      remarks.accept(
          Problem.warning(
              "requirement-not-priced",
              "--sensitivity cannot move "
                  + written.label()
                  + ", as it is an equality or its limit is 0",
              "sweep its limit to see what it costs"));
    }
    return moves;
  }

  private static Case moved(Case model, Move move) {
    List<Requirement> requirements = new ArrayList<>(model.requirements());
    requirements.set(move.place(), move.sides().under(move.newLimit()));
    return CaseEdits.aiming(model, model.goals(), requirements);
  }

  private static Sensitivity.RequirementCost cost(Assessment winner, Move move, Assessment found) {
    boolean winnerStands = !move.sides().breaks(move.newLimit()) && !found.beats(winner);
    Optional<Assessment> best =
        Optional.of(winnerStands ? winner : found).filter(each -> each.score().feasible());
    RequirementResult was = winner.requirements().get(move.place());
    return new Sensitivity.RequirementCost(
        was.requirement(),
        move.sides().limit(),
        move.newLimit(),
        was.unit(),
        move.tighter(),
        best.flatMap(Assessment::finiteGoal),
        best.map(Assessment::design).orElse(Map.of()));
  }

  /** Without the last digits that arithmetic disturbs. */
  private static double tidy(double limit) {
    return BigDecimal.valueOf(limit).round(new MathContext(12)).doubleValue();
  }
}
