package mgrid.report;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Money;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Site;
import mgrid.catalogue.kind.Tariffs;
import mgrid.catalogue.kind.Wind;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.runtime.series.Year;
import mgrid.runtime.tariff.Periodic;
import mgrid.runtime.tariff.Ratchet;
import mgrid.runtime.tariff.RateRecord;
import mgrid.runtime.weather.Location;
import mgrid.runtime.weather.Sunlight;
import mgrid.runtime.wind.PowerCurve;

/** What the properties that a part leaves out come to, where a file or other inputs settle them. */
record ImpliedValues(ChosenValues values, Part part) {

  Optional<String> of(Property property) {
    if (part.is(Project.KIND)) {
      return discountRate(property).map(ShownUnit.PERCENT::brief);
    } else if (Equipment.is(part) && property.equals(Equipment.LIFETIME)) {
      return Optional.of(
          part.settings().has(Battery.CYCLE_LIFE) || part.settings().has(Generator.RUNNING_LIFE)
              ? "until its use wears it out"
              : Project.years(values.model()) + " yr");
    } else if (part.is(Site.KIND) && property.quantity().isPresent()) {
      return Optional.of(
          location(property)
              .map(value -> Amounts.of(value, property.firstUnit().symbol()))
              .orElse("not given"));
    } else if (part.is(Tariffs.KIND)) {
      return tariff(
          property,
          dataset(Tariffs.SOURCE, values.configuration().data().tariffs())
              .orElse(RateRecord.EMPTY));
    } else if (part.is(Pv.KIND) && property.equals(Pv.TILT)) {
      return tilt();
    } else if (part.is(Wind.KIND)
        && (property.equals(Wind.CUT_IN) || property.equals(Wind.CUT_OUT))) {
      return dataset(Wind.CURVE, values.configuration().data().curves())
          .map(PowerCurve::speeds)
          .map(
              speeds ->
                  Amounts.of(speeds[property.equals(Wind.CUT_IN) ? 0 : speeds.length - 1], "m/s"));
    }
    return Optional.empty();
  }

  /** The real one from the nominal one, or the other way round. */
  private Optional<Double> discountRate(Property property) {
    double inflated = 1 + values.number(part, Money.INFLATION).orElse(0.0);
    if (property.equals(Project.DISCOUNT_RATE)) {
      return values
          .number(part, Money.NOMINAL_DISCOUNT_RATE)
          .map(rate -> (1 + rate) / inflated - 1);
    }
    return values
        .number(part, Project.DISCOUNT_RATE)
        .filter(any -> property.equals(Money.NOMINAL_DISCOUNT_RATE))
        .map(rate -> (1 + rate) * inflated - 1);
  }

  private Optional<Double> location(Property property) {
    Location place = values.site().location();
    if (property.equals(Site.UTC_OFFSET)) {
      return place.standardOffset().stream().boxed().findFirst();
    } else if (property.equals(Site.LATITUDE)) {
      return Optional.ofNullable(place.latitude());
    }
    return Optional.ofNullable(
        property.equals(Site.LONGITUDE) ? place.longitude() : place.elevation());
  }

  private Optional<String> tilt() {
    Pv.Tracking tracking = part.settings().choice(Pv.TRACKING, Pv.Tracking.class);
    if (part.settings().has(Pv.PROFILE) || tracking == Pv.Tracking.TWO_AXIS) {
      return Optional.of("not used");
    }
    Optional<Double> degrees =
        tracking == Pv.Tracking.ONE_AXIS
            ? Optional.of(0.0)
            : values
                .site()
                .weather(Site.WEATHER)
                .flatMap(weather -> Optional.ofNullable(weather.sun().plane()))
                .map(Sunlight.Plane::tilt)
                .or(() -> location(Site.LATITUDE).map(Math::abs));
    return degrees.map(each -> Amounts.of(each, "deg"));
  }

  private Optional<String> tariff(Property property, RateRecord record) {
    Ratchet ratchet = record.ratchet();
    Map<Property, String> ofRecord =
        Map.of(
            Tariffs.PRICE, rates(prices(record.energy()), "/kWh"),
            Tariffs.SELL_PRICE,
                rates(
                    record.energy().rates().stream().flatMap(rate -> rate.sellPrice().stream()),
                    "/kWh"),
            Tariffs.DEMAND_CHARGE,
                rates(prices(record.demand()), record.demand().daily() ? "/kW/day" : "/kW"),
            Tariffs.FIXED_CHARGE, periodic(record.fixed()),
            Tariffs.MINIMUM_CHARGE, periodic(record.minimum()),
            Tariffs.RATCHET, range(ratchet.shares().stream(), ShownUnit.PERCENT),
            Tariffs.RATCHET_LOOKBACK, Amounts.count(ratchet.lookback(), "month"),
            Tariffs.RATCHET_MONTHS,
                ratchet.months().size() == Year.MONTHS
                    ? "all"
                    : ratchet.months().stream()
                        .map(Calendar365.MONTHS::get)
                        .collect(Collectors.joining(", ")));
    return Optional.ofNullable(ofRecord.get(property));
  }

  private static Stream<Double> prices(RateRecord.Schedule schedule) {
    return schedule.rates().stream().flatMap(rate -> rate.price().prices().stream());
  }

  private String periodic(Periodic charge) {
    return rates(Stream.of(charge.amount()), "/" + charge.per().name().toLowerCase(Locale.ROOT));
  }

  private String rates(Stream<Double> rates, String per) {
    return range(rates, ShownUnit.of(values.tables().currency() + per));
  }

  private static String range(Stream<Double> all, ShownUnit unit) {
    DoubleSummaryStatistics range = all.mapToDouble(Double::doubleValue).summaryStatistics();
    if (range.getCount() == 0 || (range.getMin() == 0 && range.getMax() == 0)) {
      return "none";
    }
    String from =
        range.getMin() < range.getMax()
            ? Amounts.number(unit.factor() * range.getMin()) + " to "
            : "";
    return from + unit.full(range.getMax());
  }

  private <T> Optional<T> dataset(Property property, Map<String, T> byId) {
    return part.settings().find(property, Value.Dataset.class).map(set -> byId.get(set.id()));
  }
}
