package mgrid.dsl.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Formula;
import mgrid.dsl.diagnostic.Wording;

/**
 * Looks for a design at which a formula goes wrong. It tries the corners of the decisions' box,
 * then halves the box wherever interval arithmetic cannot clear it. So {@code x / (x + y)} is not
 * blamed for values that it never takes.
 */
final class FailingDesign {
  private static final int MOST_CORNERS = 1024;
  private static final int MOST_BOXES = 4000;

  /** The share of a range below which it counts as one point. */
  private static final double RESOLUTION = 1e-13;

  private final Formula formula;
  private final List<Decision> decisions;
  private final Map<String, Integer> indices = new HashMap<>();
  private final Predicate<Interval> mayFail;
  private int boxes;

  /** A design, and the formula's value there. */
  record Found(Map<Decision, Double> design, double value) {
    /** As in " when Array.rating is 0 kW"; empty for a constant. */
    String when(String currency) {
      List<String> values = new ArrayList<>();
      design.forEach(
          (decision, at) ->
              values.add(
                  decision.name()
                      + " is "
                      + Wording.amount(at, decision.unit().symbolIn(currency))));
      return values.isEmpty() ? "" : " when " + Wording.allOf(values);
    }
  }

  private FailingDesign(Formula formula, Map<String, Decision> all, Predicate<Interval> mayFail) {
    this.formula = formula;
    this.mayFail = mayFail;
    decisions = formula.names(Formula.Source.DECISION).distinct().map(all::get).toList();
    decisions.forEach(decision -> indices.put(decision.name(), indices.size()));
  }

  /** Finds none for a formula over series or metrics, whose values are not known yet. */
  static Optional<Found> find(
      Formula formula, Map<String, Decision> decisions, Predicate<Interval> mayFail) {
    if (formula instanceof Formula.Constant constant) {
      return mayFail.test(Interval.at(constant.value()))
          ? Optional.of(new Found(Map.of(), constant.value()))
          : Optional.empty();
    }
    if (formula.uses(Formula.Source.SERIES) || formula.uses(Formula.Source.METRIC)) {
      return Optional.empty();
    }
    return new FailingDesign(formula, decisions, mayFail).search();
  }

  private Optional<Found> search() {
    double[] low = new double[decisions.size()];
    double[] high = decisions.stream().mapToDouble(each -> lastPlace(each.domain())).toArray();
    if (!mayFail(low, high)) {
      return Optional.empty();
    }
    for (int corner = 0; corner < Math.min(MOST_CORNERS, Math.pow(2, low.length)); corner++) {
      double[] point = low.clone();
      for (int i = 0; i < point.length && corner >> i > 0; i++) {
        point[i] = (corner >> i & 1) == 0 ? low[i] : high[i];
      }
      if (mayFail(point, point)) {
        return Optional.of(foundAt(point));
      }
    }
    return mayFail(high, high) ? Optional.of(foundAt(high)) : inside(low, high);
  }

  private Optional<Found> inside(double[] low, double[] high) {
    if (++boxes > MOST_BOXES || !mayFail(low, high)) {
      return Optional.empty();
    }
    int widest = 0;
    for (int i = 1; i < low.length; i++) {
      widest = width(i, low, high) > width(widest, low, high) ? i : widest;
    }
    if (mayFail(low, low)) {
      return Optional.of(foundAt(low));
    }
    if (width(widest, low, high) < RESOLUTION) {
      // No double need fall on a zero, so for a divisor it is enough to close in on one.
      return mayFail.test(Interval.at(0)) ? Optional.of(foundAt(low)) : Optional.empty();
    }
    boolean continuous = decisions.get(widest).domain() instanceof Domain.Continuous;
    double middle = (low[widest] + high[widest]) / 2;
    double[] lowerEnd = high.clone();
    double[] upperStart = low.clone();
    lowerEnd[widest] = continuous ? middle : Math.floor(middle);
    upperStart[widest] = continuous ? middle : Math.floor(middle) + 1;
    return inside(low, lowerEnd).or(() -> inside(upperStart, high));
  }

  private double width(int index, double[] low, double[] high) {
    return (high[index] - low[index]) / Math.max(1, lastPlace(decisions.get(index).domain()));
  }

  private boolean mayFail(double[] low, double[] high) {
    return mayFail.test(
        Interval.of(formula, name -> new Interval(valueOf(name, low), valueOf(name, high))));
  }

  private Found foundAt(double[] point) {
    Map<Decision, Double> design = new LinkedHashMap<>();
    decisions.forEach(decision -> design.put(decision, valueOf(decision.name(), point)));
    return new Found(design, formula.evaluate(variable -> valueOf(variable.name(), point)));
  }

  private double valueOf(String decision, double[] point) {
    int index = Objects.requireNonNull(indices.get(decision));
    return valueAt(decisions.get(index).domain(), point[index]);
  }

  /** Places run from 0: to 1 over a continuous range, and else over the indices of the values. */
  static double lastPlace(Domain domain) {
    if (domain instanceof Domain.Stepped stepped) {
      return Math.floor((stepped.high() - stepped.low()) / stepped.step() + 1e-9);
    }
    return domain instanceof Domain.OneOf listed ? listed.values().size() - 1 : 1;
  }

  static double valueAt(Domain domain, double place) {
    if (domain instanceof Domain.Stepped stepped) {
      double value = stepped.low() + place * stepped.step();
      return Math.abs(value) < 1e-9 * stepped.step() ? 0 : UnitAlgebra.tidy(value);
    }
    if (domain instanceof Domain.OneOf listed) {
      return listed.values().get((int) place);
    }
    return place == 1 ? domain.high() : domain.low() + place * (domain.high() - domain.low());
  }
}
