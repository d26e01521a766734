package mgrid.runtime.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.config.IdleDecisions;

/**
 * Splits the designs of a case by the parts that they build. A switch is a decision that may be 0,
 * and then leaves a part out. Each setting of the switches is a case of its own.
 */
final class Architectures {
  private static final int MOST_SWITCHES = 7;

  /** The least size of a part that is built from a continuous range, as a share of the most. */
  private static final double TOKEN = 1e-4;

  /** Sizes within this share of a design's can make up for its token parts. */
  private static final double NEAR = 0.01;

  /**
   * One setting of the switches.
   *
   * @param pinned the decisions that {@code model} no longer has
   */
  record Variant(Case model, Map<String, Double> pinned) {}

  private final Case model;
  private final List<Decision> switches;

  /** Refuses a case that has too many architectures, or some that no switch tells apart. */
  Architectures(Case model) {
    this.model = model;
    switches = model.decisions().stream().filter(this::isSwitch).toList();
    if (switches.size() > MOST_SWITCHES) {
      throw new BadInputException(
          "too-many-alternatives",
          switches.size()
              + " sizes may be 0, and --alternatives takes at most "
              + MOST_SWITCHES
              + ", which give "
              + (1 << MOST_SWITCHES)
              + " architectures",
          "start the range of each part that is always built above 0");
    }
    Case allOn = variant(0).model();
    for (Part part : model.allParts().toList()) {
      if (sizes(part)
          .anyMatch(size -> allOn.highest(size) > 0 && allOn.highest(size.scaled(-1)) >= 0)) {
        throw new BadInputException(
            Problem.error(
                    "no-alternatives",
                    "--alternatives cannot tell when "
                        + part.name()
                        + " is built, as its size can be 0 while no decision is",
                    "give its size a range of its own that starts at 0")
                .at(part.name()));
      }
    }
  }

  /** The names of the equipment that a design builds. */
  static List<String> builtParts(Case model, Map<String, Double> design) {
    return model
        .allParts()
        .filter(part -> Equipment.is(part) && IdleDecisions.zeroSizes(part, design).isEmpty())
        .map(Part::name)
        .toList();
  }

  boolean hasChoice() {
    return !switches.isEmpty();
  }

  /** Where a count and a rating may both be 0, the ways to leave that part out are one variant. */
  List<Variant> variants() {
    Map<Map<String, Double>, Variant> distinct = new LinkedHashMap<>();
    IntStream.range(0, 1 << switches.size())
        .mapToObj(this::variant)
        .forEach(each -> distinct.putIfAbsent(each.pinned(), each));
    return List.copyOf(distinct.values());
  }

  /** The parts whose size is all but 0, and that would be left out if it were. */
  List<String> tokenParts(Map<String, Double> design) {
    List<String> kept = builtParts(model, withoutTokens(design));
    return builtParts(model, design).stream().filter(part -> !kept.contains(part)).toList();
  }

  /** The designs near one, with its token parts left out. */
  Variant around(Map<String, Double> design) {
    Map<String, Double> centre = IdleDecisions.filledIn(withoutTokens(design), model);
    Set<String> inUse = IdleDecisions.removedFrom(centre, model).keySet();
    Map<String, Double> pinned = new HashMap<>();
    Case narrowed = model;
    for (Decision each : model.decisions()) {
      double value = Objects.requireNonNull(centre.get(each.name()));
      double low =
          Math.max(
              each.domain().low(), rounded(value - NEAR * Math.abs(value), RoundingMode.FLOOR));
      double high =
          Math.min(
              each.domain().high(), rounded(value + NEAR * Math.abs(value), RoundingMode.CEILING));
      if (each.domain() instanceof Domain.Continuous && low < high && inUse.contains(each.name())) {
        narrowed = CaseEdits.narrowing(narrowed, each.name(), low, high);
      } else {
        pinned.put(each.name(), value);
      }
    }
    return new Variant(CaseEdits.pinning(narrowed, pinned), pinned);
  }

  /** A design may end on the bound, and should not take odd digits from it. */
  private static double rounded(double bound, RoundingMode outwards) {
    return BigDecimal.valueOf(bound).round(new MathContext(3, outwards)).doubleValue();
  }

  Map<String, Double> withoutTokens(Map<String, Double> design) {
    Map<String, Double> without = new HashMap<>(design);
    switches.stream()
        .filter(
            each ->
                each.domain() instanceof Domain.Continuous
                    && design.getOrDefault(each.name(), 0.0) <= 2 * leastAboveZero(each.domain()))
        .forEach(each -> without.put(each.name(), 0.0));
    return without;
  }

  /** Each bit that is set turns a switch off. */
  private Variant variant(int off) {
    Map<String, Double> largest = largest();
    Map<String, Double> pinned = new HashMap<>();
    Case narrowed = model;
    for (int i = 0; i < switches.size(); i++) {
      Decision each = switches.get(i);
      if ((off >> i) % 2 == 1) {
        pinned.put(each.name(), 0.0);
      } else {
        narrowed =
            CaseEdits.narrowing(
                narrowed, each.name(), leastAboveZero(each.domain()), each.domain().high());
      }
    }
    largest.putAll(pinned);
    Set<String> inUse = IdleDecisions.removedFrom(largest, model).keySet();
    model.decisions().stream()
        .filter(each -> !inUse.contains(each.name()))
        .forEach(idle -> pinned.put(idle.name(), idle.domain().low()));
    return new Variant(CaseEdits.pinning(narrowed, pinned), pinned);
  }

  private boolean isSwitch(Decision decision) {
    Map<String, Double> zeroed = largest();
    model.decisions().stream()
        .filter(Architectures::mayBeZero)
        .forEach(each -> zeroed.put(each.name(), 0.0));
    return mayBeZero(decision)
        && model
            .allParts()
            .flatMap(part -> IdleDecisions.zeroSizes(part, zeroed).stream())
            .flatMap(size -> size.names(Formula.Source.DECISION))
            .anyMatch(decision.name()::equals);
  }

  private static boolean mayBeZero(Decision decision) {
    return decision.domain().low() == 0
        && leastAboveZero(decision.domain()) > 0
        && leastAboveZero(decision.domain()) <= decision.domain().high();
  }

  private static double leastAboveZero(Domain domain) {
    if (domain instanceof Domain.OneOf listed) {
      return listed.values().stream().filter(value -> value > 0).findFirst().orElse(0.0);
    }
    return domain instanceof Domain.Stepped stepped
        ? stepped.step()
        : BigDecimal.valueOf(TOKEN * domain.high()).round(new MathContext(2)).doubleValue();
  }

  private Map<String, Double> largest() {
    Map<String, Double> largest = new HashMap<>();
    model.decisions().forEach(each -> largest.put(each.name(), each.domain().high()));
    return largest;
  }

  /** Those that hang on a decision which is still open when every switch is on. */
  private Stream<Formula> sizes(Part part) {
    Set<String> open = IdleDecisions.removedFrom(largest(), model).keySet();
    return Equipment.is(part)
        ? Stream.of(Equipment.COUNT, Equipment.mainSize(part))
            .map(size -> part.settings().quantity(size).formula())
            .filter(size -> size.names(Formula.Source.DECISION).allMatch(open::contains))
        : Stream.empty();
  }
}
