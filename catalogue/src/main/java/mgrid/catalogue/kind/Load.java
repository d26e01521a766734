package mgrid.catalogue.kind;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.Rule;
import mgrid.catalogue.Trait;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;

/** A demand for electricity, whole or in tiers of different worth. */
public final class Load {
  public static final Property DEMAND =
      Property.of("demand", Quantity.of(Range.NOT_NEGATIVE, "kW").series(), "The power demanded.");
  public static final Property PENALTY =
      Property.of(
              "penalty",
              Quantity.of(Range.NOT_NEGATIVE, "money/kWh").fixed(),
              "The cost of each kWh of unmet load (the value of lost load)."
                  + " The load with the lowest penalty is shed first.")
          .or(0)
          .labelled("Penalty on unmet load");
  public static final Property SHARE =
      Property.of("share", Quantity.of(Range.SHARE), "Its share of the load's demand.");
  public static final Property TIER_PENALTY = PENALTY.orAbsent("the load's penalty");

  /** Of an islanding, or a grid's outage. */
  public static final Property SERVES =
      Property.of(
              "serves",
              ValueType.Reference.to("load", "tier"),
              "The only load or tier that stays on during the outage. All others are switched off, and count as unmet.")
          .orAbsent("every load stays on");

  public static final Kind TIER =
      Kind.named("tier", "A priority class within a load. It has its own penalty for unmet load.")
          .with(SHARE, TIER_PENALTY, Money.PRICE.orAbsent("the load's"))
          .measuring(Metrics.OF_DEMAND.toArray(Metric[]::new));

  public static final Kind KIND =
      Kind.named("load", "A demand for electricity.")
          .with(
              DEMAND,
              PENALTY,
              Equipment.BUS,
              Equipment.NOISE,
              Money.PRICE,
              Money.ESCALATION,
              Years.GROWTH)
          .measuring(Metrics.OF_DEMAND.toArray(Metric[]::new))
          .containing(TIER)
          .checking(Wiring::isConnected, Load::sharesAddUp, Years::growthCoversTheProject)
          .having(Trait.ON_A_BUS);

  private Load() {}

  /** What shedding a kWh of a load, or of one of its tiers, costs. */
  public static double penalty(Part load, Part loadOrTier) {
    return loadOrTier.settings().constant(PENALTY).orElse(load.settings().number(PENALTY));
  }

  /** Warns of an outage in which lesser loads would use up what a protected one depends on. */
  static void warnOfDrain(Part outage, Part protectedLoad, Case model, Consumer<Problem> problems) {
    boolean hasOthers =
        Networks.of(model).isPresent()
            || slices(model).anyMatch(slice -> protectedLoad.flatten().noneMatch(slice::equals));
    if (hasOthers
        && !outage.settings().has(SERVES)
        && model.allParts().anyMatch(Reliability::stores)) {
      problems.accept(
          Problem.warning(
                  "lesser-load-drains-store",
                  "during "
                      + outage.name()
                      + ", other loads drain the storage that "
                      + protectedLoad.name()
                      + " depends on",
                  "to switch them off, add serves = " + protectedLoad.name())
              .at(outage.name()));
    }
  }

  /** Refuses a decision in a series that dispatch looks ahead in. */
  static Rule knownBeforehand(Property series) {
    return (load, model, problems) -> {
      if (load.settings().quantity(series).formula().uses(Formula.Source.DECISION)) {
        problems.accept(
            Problem.error(
                    "decision-in-look-ahead",
                    "the "
                        + series.name()
                        + " of "
                        + load.name()
                        + " cannot depend on a decision, because dispatch looks ahead in it",
                    "try several values with a sweep")
                .at(load.name(), series.name()));
      }
    };
  }

  /** Every tier, and every load that has none. */
  static Stream<Part> slices(Case model) {
    return model.all(KIND).stream()
        .flatMap(load -> load.children().isEmpty() ? Stream.of(load) : load.children().stream());
  }

  /** Shares that hang on decisions are tried with each decision at its two bounds. */
  private static void sharesAddUp(Part load, Case model, Consumer<Problem> problems) {
    Formula sum =
        load.children().stream()
            .map(tier -> tier.settings().quantity(SHARE).formula())
            .reduce((left, right) -> left.combine(Formula.Operator.ADD, right))
            .orElse(new Formula.Constant(1));
    Map<String, Domain> domains =
        model.decisions().stream().collect(Collectors.toMap(Decision::name, Decision::domain));
    Stream.concat(Stream.of(""), sum.names(Formula.Source.DECISION))
        .mapToDouble(
            raised ->
                sum.evaluate(
                    variable -> {
                      Domain domain = Objects.requireNonNull(domains.get(variable.name()));
                      return variable.name().equals(raised) ? domain.high() : domain.low();
                    }))
        .filter(total -> Math.abs(total - 1) > 1e-9)
        .findFirst()
        .ifPresent(total -> problems.accept(wrongSum(load, total)));
  }

  private static Problem wrongSum(Part load, double total) {
    String percent =
        new BigDecimal(100 * total, new MathContext(10)).stripTrailingZeros().toPlainString();
    return Problem.error(
            "tier-shares",
            "the shares of " + load.name() + "'s tiers add up to " + percent + " %",
            "make them add up to 100 %")
        .at(load.name());
  }
}
