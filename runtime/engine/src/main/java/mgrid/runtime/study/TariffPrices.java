package mgrid.runtime.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Tariffs;
import mgrid.catalogue.model.Part;
import mgrid.runtime.config.CaseData;
import mgrid.runtime.tariff.Blocks;
import mgrid.runtime.tariff.Periodic;
import mgrid.runtime.tariff.RateRecord;
import mgrid.runtime.tariff.WrittenBlocks;

/** The prices of tariffs that move together, whether they are written, in blocks or in a record. */
enum TariffPrices {
  ENERGY("tariff energy prices", Tariffs.PRICE),
  DEMAND("tariff demand charges", Tariffs.DEMAND_CHARGE),
  FIXED("tariff fixed charges", Tariffs.FIXED_CHARGE, Tariffs.MINIMUM_CHARGE),
  SELLING("tariff sell prices", Tariffs.SELL_PRICE, Tariffs.TRUE_UP_PRICE);

  private final String words;

  @SuppressWarnings("ImmutableEnumChecker") // Stream.toList cannot be changed.
  private final List<String> properties;

  TariffPrices(String words, Property... properties) {
    this.words = words;
    this.properties = Stream.of(properties).map(Property::name).toList();
  }

  static boolean holdsSome(Part part) {
    return part.is(Tariffs.KIND) || Tariffs.KIND.children().contains(part.kind());
  }

  String words() {
    return words;
  }

  Part scaled(Part part, double factor) {
    return holdsSome(part)
        ? CaseEdits.withFormulas(part, properties::contains, formula -> formula.scaled(factor))
        : part;
  }

  CaseData scaled(CaseData data, double factor) {
    ToDoubleFunction<TariffPrices> on = prices -> prices == this ? factor : 1;
    Map<String, WrittenBlocks> blocks = new HashMap<>(data.blocks());
    blocks.replaceAll(
        (id, was) ->
            new WrittenBlocks(
                was.source(),
                was.blocks()
                    .times(
                        on.applyAsDouble(
                            was.blocks().bound() == Blocks.Bound.KW ? DEMAND : ENERGY))));
    Map<String, RateRecord> records = new HashMap<>(data.tariffs());
    records.replaceAll((id, was) -> scaled(was, on));
    return new CaseData(
        data.series(),
        data.weather(),
        data.sunClimates(),
        data.curves(),
        data.networks(),
        records,
        blocks,
        data.calendars());
  }

  private static RateRecord scaled(RateRecord was, ToDoubleFunction<TariffPrices> on) {
    double fixed = on.applyAsDouble(FIXED);
    return new RateRecord(
        was.source(),
        was.title(),
        scaled(was.energy(), on.applyAsDouble(ENERGY), on.applyAsDouble(SELLING)),
        scaled(was.demand(), on.applyAsDouble(DEMAND), 1),
        scaled(was.periodDemand(), on.applyAsDouble(DEMAND), 1),
        was.ratchet(),
        new Periodic(was.fixed().amount() * fixed, was.fixed().per()),
        new Periodic(was.minimum().amount() * fixed, was.minimum().per()),
        was.yearlyMinimum() * fixed,
        was.metering(),
        was.demandMinutes(),
        was.inDollars());
  }

  private static RateRecord.Schedule scaled(
      RateRecord.Schedule was, double buying, double selling) {
    return new RateRecord.Schedule(
        was.rates().stream()
            .map(
                rate ->
                    new RateRecord.Rate(
                        rate.price().times(buying), rate.sellPrice().map(price -> price * selling)))
            .toList(),
        was.weekdays(),
        was.weekends(),
        was.daily());
  }
}
