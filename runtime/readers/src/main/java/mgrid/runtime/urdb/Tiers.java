package mgrid.runtime.urdb;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import mgrid.catalogue.function.BlocksFunction;
import mgrid.runtime.tariff.Blocks;
import mgrid.runtime.tariff.Blocks.Bound;
import mgrid.runtime.tariff.RateRecord;

/** Reads the tiers of one period of a rate structure. */
final class Tiers {
  static final String CHECK = "check it against the utility's tariff sheet";
  static final double KW_PER_HP = 0.745_699_872;

  /** A bound above this is how some records write "no limit". */
  private static final double NO_LIMIT = 1e9;

  private static final Set<String> KEYS = Set.of("rate", "adj", "max", "unit", "sell");

  private final Field period;
  private final List<Field> tiers;

  Tiers(Field period) {
    this.period = period;
    tiers = period.items(1, BlocksFunction.MOST_BLOCKS);
    for (Field tier : tiers) {
      if (!tier.json().isObject()) {
        throw tier.error("is " + tier.quoted(), "write a tier, as in {\"rate\": 0.12}");
      }
      tier.keys().stream()
          .filter(key -> !KEYS.contains(key.toLowerCase(Locale.ROOT)))
          .map(tier::get)
          .filter(Field::saysSomething)
          .forEach(field -> field.unbilled("is not billed", CHECK));
    }
  }

  RateRecord.Rate energy() {
    if (tiers.stream().noneMatch(Tiers::isPriced)) {
      throw tiers
          .get(0)
          .get("rate")
          .error("is missing", "add the price per kWh from the utility's tariff sheet");
    }
    List<Double> bounds = bounds();
    Field unit = tiers.get(0).get("unit");
    for (Field tier : tiers.subList(0, bounds.size())) {
      if (!spelling(tier.get("unit")).equals(spelling(unit))) {
        throw tier.get("unit")
            .error(
                "is " + tier.get("unit").quoted() + ", unlike that of the first tier",
                "blocks within blocks cannot be billed; write the tariff with blocks(...) at the site's usual peak");
      }
    }
    Bound bound = bounds.isEmpty() ? Bound.KWH : bound(unit);
    double perKw = spelling(unit).contains("/hp") ? 1 / KW_PER_HP : 1;
    return new RateRecord.Rate(
        new Blocks(
            prices(bounds.size()), bounds.stream().map(each -> each * perKw).toList(), bound),
        sellPrice());
  }

  /**
   * @param kwPerUnit the size of the unit that the record counts demand in
   */
  RateRecord.Rate demand(double kwPerUnit) {
    List<Double> bounds = bounds();
    List<Double> prices = prices(bounds.size());
    if (prices.stream().anyMatch(price -> price < 0)) {
      throw period.error("has a negative demand charge, which would reward a higher peak", CHECK);
    }
    tiers.stream()
        .map(tier -> tier.get("sell"))
        .filter(Field::saysSomething)
        .forEach(sell -> sell.unbilled("is not billed", CHECK));
    Blocks blocks =
        new Blocks(prices, bounds.stream().map(each -> each * kwPerUnit).toList(), Bound.KW);
    return new RateRecord.Rate(blocks.times(1 / kwPerUnit), Optional.empty());
  }

  private static boolean isPriced(Field tier) {
    return tier.get("rate").isPresent() || tier.get("adj").isPresent();
  }

  private List<Double> prices(int bounds) {
    List<Double> prices = new ArrayList<>();
    for (Field tier : tiers.subList(0, bounds + 1)) {
      if (!tier.get("rate").isPresent()) {
        tier.get("rate")
            .assume(
                "is missing, so the tier is taken to "
                    + (isPriced(tier) ? "cost only its adj" : "be free"),
                CHECK);
      }
      prices.add(
          tier.get("rate").optional(Field::number).orElse(0.0)
              + tier.get("adj").optional(Field::number).orElse(0.0));
    }
    return prices;
  }

  /** Of each tier but the last. */
  private List<Double> bounds() {
    List<Double> bounds = new ArrayList<>();
    double before = 0;
    for (int i = 0; i < tiers.size(); i++) {
      Field max = tiers.get(i).get("max");
      double bound = max.optional(Field::anyNumber).orElse(Double.POSITIVE_INFINITY);
      if (bound <= before) {
        throw max.error(
            "is " + max.quoted() + ", so the tier holds nothing",
            "remove max from a tier that has no limit, and make the others rise");
      }
      if (i == tiers.size() - 1) {
        if (bound < NO_LIMIT) {
          max.assume("ends the last tier, whose rate is taken to go on beyond it", CHECK);
        }
      } else if (Double.isInfinite(bound)) {
        throw max.error(
            "is missing, but another tier follows", "add the total at which this tier ends");
      } else {
        bounds.add(bound);
      }
      before = bound;
    }
    return bounds;
  }

  private Optional<Double> sellPrice() {
    List<Double> prices =
        tiers.stream()
            .flatMap(tier -> tier.get("sell").optional(Field::number).stream())
            .distinct()
            .toList();
    if (prices.size() > 1) {
      period.assume(
          "has a sell rate that differs by tier, and the first is taken for all",
          "write sell_price in the tariff");
    }
    return prices.stream().findFirst();
  }

  private static String spelling(Field unit) {
    return unit.isPresent() ? unit.text().toLowerCase(Locale.ROOT) : "kwh";
  }

  private static Bound bound(Field unit) {
    if (spelling(unit).contains("/kva")) {
      unit.assume("is " + unit.quoted() + ", and a kVA is taken to be a kW", CHECK);
    }
    return switch (spelling(unit)) {
      case "kwh" -> Bound.KWH;
      case "kwh daily" -> Bound.KWH_PER_DAY;
      case "kwh/kw", "kwh/kva", "kwh/hp" -> Bound.KWH_PER_KW;
      case "kwh/kw daily", "kwh/kva daily", "kwh/hp daily" -> Bound.KWH_PER_KW_AND_DAY;
      default ->
          throw unit.error("is " + unit.quoted(), "write kWh, kWh daily, kWh/kW or kWh/kW daily");
    };
  }
}
