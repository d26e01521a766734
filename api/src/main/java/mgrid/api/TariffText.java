package mgrid.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.report.Amounts;
import mgrid.report.Table;
import mgrid.runtime.series.Year;
import mgrid.runtime.tariff.Periodic;
import mgrid.runtime.tariff.Ratchet;
import mgrid.runtime.tariff.RateRecord;
import mgrid.runtime.tariff.RateRecord.Schedule;

/** A URDB record as a schedule, for a terminal. */
final class TariffText {
  private static final int HOURS = 24;

  private TariffText() {}

  static String of(RateRecord record) {
    return Stream.of(
            facts(record),
            rates("Energy charges, per kWh", record.energy()),
            rates("Demand charges on the month's peak, per kW", record.demand()),
            rates("Demand charges on each period's peak, per kW", record.periodDemand()))
        .filter(table -> !table.isEmpty())
        .map(Table::asText)
        .collect(Collectors.joining("\n"))
        .replaceAll("[\\p{Cc}&&[^\\n]]", "?");
  }

  private static Table facts(RateRecord record) {
    List<List<String>> rows =
        Stream.of(
                List.of("Format", "URDB (JSON)"),
                List.of("Read as", "tariff"),
                List.of("Name", record.title().replace('\n', ' ')),
                List.of("Fixed charge", periodic(record.fixed())),
                List.of("Minimum charge", periodic(record.minimum())),
                List.of(
                    "Yearly minimum",
                    periodic(new Periodic(record.yearlyMinimum(), Periodic.Per.YEAR))),
                List.of("Ratchet", ratchet(record.ratchet())),
                List.of(
                    "Demand interval",
                    record.demandMinutes().map(minutes -> Amounts.of(minutes, "min")).orElse("")),
                List.of(
                    "Metering",
                    record
                        .metering()
                        .map(each -> each.word() + " is offered; a tariff must write it to use it")
                        .orElse("")))
            .filter(row -> !row.get(1).isEmpty())
            .toList();
    return new Table(record.source(), List.of(), rows, 2);
  }

  private static String periodic(Periodic charge) {
    return charge.amount() == 0
        ? ""
        : Amounts.exact(charge.amount()) + " per " + charge.per().name().toLowerCase(Locale.ROOT);
  }

  private static String ratchet(Ratchet ratchet) {
    if (!ratchet.applies()) {
      return "";
    }
    List<Double> shares =
        Set.copyOf(ratchet.shares()).size() == 1
            ? ratchet.shares().subList(0, 1)
            : ratchet.shares();
    return shares.stream().map(Amounts::percent).collect(Collectors.joining(", "))
        + " of the highest peak of the "
        + Amounts.count(ratchet.lookback(), "month")
        + " before"
        + (ratchet.months().size() < Year.MONTHS ? ", counting " + months(ratchet.months()) : "");
  }

  /** One row for each period and each group of months in which its hours are the same. */
  private static Table rates(String title, Schedule schedule) {
    List<List<String>> rows = new ArrayList<>();
    for (int period = 0; period < schedule.rates().size(); period++) {
      Map<List<String>, List<Integer>> monthsByHours = new LinkedHashMap<>();
      for (int month = 0; month < Year.MONTHS; month++) {
        List<String> hours =
            List.of(
                hours(schedule.weekdays().get(month), period),
                hours(schedule.weekends().get(month), period));
        monthsByHours.computeIfAbsent(hours, first -> new ArrayList<>()).add(month);
      }
      monthsByHours.remove(List.of("", ""));
      RateRecord.Rate rate = schedule.rates().get(period);
      String number = String.valueOf(period);
      String price =
          rate.price().inWords()
              + rate.sellPrice().map(sell -> "; sells at " + Amounts.exact(sell)).orElse("");
      monthsByHours.forEach(
          (hours, months) ->
              rows.add(List.of(number, months(months), hours.get(0), hours.get(1), price)));
    }
    List<String> header = List.of("Period", "Months", "Weekdays", "Weekends", "Rate");
    return new Table(title + (schedule.daily() ? " and day" : ""), header, rows, header.size());
  }

  private static String hours(List<Integer> day, int period) {
    String runs =
        runs(HOURS, hour -> day.get(hour) == period, (first, last) -> first + "-" + (last + 1));
    return runs.isEmpty() ? "" : runs + " h";
  }

  private static String months(List<Integer> months) {
    IntFunction<String> name = month -> Year.monthName(month).substring(0, 3);
    return runs(
        Year.MONTHS,
        months::contains,
        (first, last) -> name.apply(first) + (first.equals(last) ? "" : "-" + name.apply(last)));
  }

  /** The runs of consecutive numbers below a count that pass a test. */
  private static String runs(
      int count, IntPredicate holds, BiFunction<Integer, Integer, String> words) {
    StringJoiner runs = new StringJoiner(", ");
    int first = 0;
    for (int i = 0; i < count; i++) {
      if (!holds.test(i)) {
        first = i + 1;
      } else if (i == count - 1 || !holds.test(i + 1)) {
        runs.add(words.apply(first, i));
      }
    }
    return runs.toString();
  }
}
