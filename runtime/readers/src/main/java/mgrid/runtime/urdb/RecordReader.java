package mgrid.runtime.urdb;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Tariffs.Metering;
import mgrid.runtime.series.Year;
import mgrid.runtime.table.Origin;
import mgrid.runtime.tariff.Blocks;
import mgrid.runtime.tariff.Periodic;
import mgrid.runtime.tariff.Ratchet;
import mgrid.runtime.tariff.RateRecord;
import mgrid.runtime.tariff.RateRecord.Schedule;

/**
 * Reads the fields of one record, in the names of every version of the database since the third.
 */
final class RecordReader {
  private static final int HOURS = 24;
  private static final int MOST_PERIODS = 288;

  /** Fields that describe a rate, or say who may take it. They change no bill. */
  private static final Pattern DESCRIPTIVE =
      Pattern.compile(
          "label|_id|uri|name|utility|eiaid|country|sector|servicetype|description|source(parent)?|approved"
              + "|is_default|(start|end)date|latest_update|super[sc]edes|revisions|\\w*comments|phasewiring"
              + "|peakkw(capacity|husage)(min|max|history)|voltage(minimum|maximum|category)|demandunits"
              + "|coincidentrateunit|coincident(rate)?schedule");

  /** Free text is worth a warning only where it seems to hold a price. */
  private static final Pattern PRICE = Pattern.compile("[$¢%]|\\d\\.\\d");

  private final Field record;
  private final Set<String> read = new HashSet<>();

  RecordReader(Field record) {
    this.record = record;
  }

  RateRecord read() {
    Schedule energy = hourly("energy", Tiers::energy, false);
    Schedule demand = flatDemand();
    DemandUnit unit = demandUnit("demandrateunit", "demandratestructure");
    Schedule periodDemand = hourly("demand", tiers -> tiers.demand(unit.kw()), unit.daily());
    Periodic fixed = periodic("fixedchargefirstmeter", "fixedchargeunits", "fixedmonthlycharge");
    if (energy.isEmpty()) {
      requireAnyCharge(!demand.isEmpty() || !periodDemand.isEmpty() || fixed.amount() > 0);
    }
    Periodic minimum = periodic("mincharge", "minchargeunits", "minmonthlycharge");
    boolean yearly = minimum.per() == Periodic.Per.YEAR;
    double yearlyMinimum = field("annualmincharge").optional(Field::amount).orElse(0.0);
    String title =
        Stream.of("utility", "name")
            .map(key -> field(key).text())
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(": "));
    RateRecord found =
        new RateRecord(
            record.origin().name(),
            title,
            energy,
            demand,
            periodDemand,
            ratchet(),
            fixed,
            yearly ? Periodic.NONE : minimum,
            yearly ? minimum.amount() : yearlyMinimum,
            metering(),
            field("demandwindow").optional(Field::amount).filter(minutes -> minutes > 0),
            field("country").text().matches("(?i)|USA?|United States.*"));
    warnOfTheRest();
    return found;
  }

  private Field field(String key) {
    read.add(key);
    return record.get(key);
  }

  private void requireAnyCharge(boolean hasOthers) {
    Field structure = field("energyratestructure");
    if (!hasOthers || record.get("energyratestrux").isPresent()) {
      throw structure.error(
          "is missing",
          "download the record as JSON from OpenEI's utility_rates API, with detail=full");
    }
    structure.assume("is missing, so energy is taken to be free", "write price in the tariff");
  }

  private Schedule hourly(String prefix, Function<Tiers, RateRecord.Rate> rate, boolean daily) {
    Field structure = field(prefix + "ratestructure");
    Field weekdays = field(prefix + "weekdayschedule");
    Field weekends = field(prefix + "weekendschedule");
    if (!structure.isPresent()) {
      return Schedule.NONE;
    }
    Function<Field, List<List<Integer>>> table =
        schedule ->
            byMonth(
                schedule,
                structure,
                month ->
                    month.items(HOURS, HOURS).stream()
                        .map(hour -> period(hour, structure))
                        .toList());
    return schedule(structure, rate, table.apply(weekdays), table.apply(weekends), daily);
  }

  private Schedule flatDemand() {
    Field structure = field("flatdemandstructure");
    Field months = field("flatdemandmonths");
    DemandUnit unit = demandUnit("flatdemandunit", "flatdemandstructure");
    if (!structure.isPresent()) {
      return Schedule.NONE;
    }
    List<List<Integer>> table =
        byMonth(months, structure, month -> Collections.nCopies(HOURS, period(month, structure)));
    return schedule(structure, tiers -> tiers.demand(unit.kw()), table, table, unit.daily());
  }

  /** A period that no hour names is not read, so a fault in it does no harm. */
  private static Schedule schedule(
      Field structure,
      Function<Tiers, RateRecord.Rate> rate,
      List<List<Integer>> weekdays,
      List<List<Integer>> weekends,
      boolean daily) {
    Set<Integer> used =
        Stream.concat(weekdays.stream(), weekends.stream())
            .flatMap(List::stream)
            .collect(Collectors.toSet());
    List<RateRecord.Rate> rates = new ArrayList<>();
    for (Field period : structure.items(1, MOST_PERIODS)) {
      rates.add(
          used.contains(rates.size())
              ? rate.apply(new Tiers(period))
              : new RateRecord.Rate(Blocks.FREE, Optional.empty()));
    }
    return new Schedule(List.copyOf(rates), weekdays, weekends, daily);
  }

  /** A structure of one period needs no schedule. */
  private static List<List<Integer>> byMonth(
      Field schedule, Field structure, Function<Field, List<Integer>> hours) {
    int periods = structure.items(1, MOST_PERIODS).size();
    if (schedule.isPresent()) {
      return schedule.items(Year.MONTHS, Year.MONTHS).stream().map(hours).toList();
    }
    if (periods > 1) {
      throw schedule.error(
          "is missing, but " + structure.name() + " has " + periods + " periods",
          "add it, to say when each holds");
    }
    return Collections.nCopies(Year.MONTHS, Collections.nCopies(HOURS, 0));
  }

  private static int period(Field entry, Field structure) {
    double period = entry.anyNumber();
    int periods = structure.json().size();
    if (period < 0 || period >= periods || period != Math.rint(period)) {
      throw entry.error(
          "names period "
              + entry.json()
              + ", but "
              + structure.name()
              + " has "
              + Origin.count(periods, "period")
              + ", counted from 0",
          "add that period's rates, or correct the schedule");
    }
    return (int) period;
  }

  private record DemandUnit(double kw, boolean daily) {}

  private DemandUnit demandUnit(String key, String structure) {
    Field unit = field(key);
    String spelling = unit.text().toLowerCase(Locale.ROOT);
    if (!record.get(structure).isPresent() || spelling.isEmpty()) {
      return new DemandUnit(1, false);
    }
    if (!spelling.matches("(kw|kva|hp)( daily)?")) {
      throw unit.error(
          "is " + unit.quoted(), "write kW, kVA or hp, with daily after it for a rate per day");
    }
    if (spelling.startsWith("kva")) {
      unit.assume(
          "is " + unit.quoted() + ", and a kVA is taken to be a kW",
          "divide the rates by the site's power factor");
    }
    return new DemandUnit(
        spelling.startsWith("hp") ? Tiers.KW_PER_HP : 1, spelling.endsWith("daily"));
  }

  /** The old field is for a month, and counts only where the new one is absent. */
  private Periodic periodic(String key, String unitKey, String oldKey) {
    Field amount = field(key);
    Field unit = field(unitKey);
    Field old = field(oldKey);
    if (!amount.isPresent()) {
      return new Periodic(old.optional(Field::amount).orElse(0.0), Periodic.Per.MONTH);
    }
    if (!unit.isPresent() && amount.saysSomething()) {
      unit.assume("is missing, so " + key + " is taken to be per month", Tiers.CHECK);
    }
    return new Periodic(
        amount.amount(),
        switch (unit.text().toLowerCase(Locale.ROOT)) {
          case "$/day" -> Periodic.Per.DAY;
          case "$/month", "" -> Periodic.Per.MONTH;
          case "$/year" -> Periodic.Per.YEAR;
          default -> throw unit.error("is " + unit.quoted(), "write $/day, $/month or $/year");
        });
  }

  private Ratchet ratchet() {
    Field percent = field("lookbackpercent");
    Field old = field("demandratchetpercentage");
    int range = field("lookbackrange").optional(Field::amount).orElse(0.0).intValue();
    List<Field> flags =
        field("lookbackmonths")
            .optional(list -> list.items(Year.MONTHS, Year.MONTHS))
            .orElse(List.of());
    List<Integer> months =
        IntStream.range(0, flags.size()).filter(month -> flags.get(month).flag()).boxed().toList();
    Field given = percent.saysSomething() ? percent : old;
    if (!given.saysSomething()) {
      return Ratchet.NONE;
    }
    if (range == 0 && months.isEmpty()) {
      given.assume(
          "names no months, so the ratchet is taken to look at the 11 before",
          "write ratchet_lookback or ratchet_months in the tariff if that is wrong");
    }
    return new Ratchet(
        given.json().isArray()
            ? given.items(Year.MONTHS, Year.MONTHS).stream().map(RecordReader::share).toList()
            : Ratchet.of(share(given)).shares(),
        range == 0 ? Ratchet.NONE.lookback() : Math.min(range, Year.MONTHS),
        months.isEmpty() ? Ratchet.NONE.months() : months);
  }

  /** Records write a ratchet both as 0.5 and as 50. */
  private static double share(Field field) {
    double number = field.optional(each -> each.numberFrom(0, 100)).orElse(0.0);
    return number > 1 ? number / 100 : number;
  }

  private Optional<Metering> metering() {
    Field rules = field("dgrules");
    boolean nets = field("usenetmetering").flag();
    return switch (rules.text().toLowerCase(Locale.ROOT)) {
      case "" -> nets ? Optional.of(Metering.NET_METERING) : Optional.empty();
      case "net metering" -> Optional.of(Metering.NET_METERING);
      case "net billing instantaneous", "net billing hourly" -> Optional.of(Metering.NET_BILLING);
      case "buy all sell all" -> Optional.of(Metering.BUY_ALL);
      default -> {
        rules.unbilled(
            "is " + rules.quoted() + ", which is not known", "write metering in the tariff");
        yield Optional.empty();
      }
    };
  }

  private void warnOfTheRest() {
    for (String key : record.keys()) {
      String lower = key.toLowerCase(Locale.ROOT);
      Field field = record.get(key);
      if (read.contains(lower) || DESCRIPTIVE.matcher(lower).matches() || !field.saysSomething()) {
        continue;
      }
      boolean isNote = lower.endsWith("attrs");
      if (!isNote || PRICE.matcher(field.json().toString()).find()) {
        field.unbilled(
            isNote ? "is a note with further prices, which are not billed" : "is not billed",
            "if it applies to the site, write its effect into the tariff");
      }
    }
  }
}
