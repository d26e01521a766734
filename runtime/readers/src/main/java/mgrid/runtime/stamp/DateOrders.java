package mgrid.runtime.stamp;

import static mgrid.runtime.table.StampText.NO_YEAR;

import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mgrid.catalogue.function.FileFunction.DateOrder;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.table.Origin;
import mgrid.runtime.table.StampText;

/** Settles whether 01/02/03 begins with its day, its month or its year. */
final class DateOrders {
  /** A leap year, for dates that have no year. */
  private static final int ANY_YEAR = 2000;

  private static final int INVALID = Integer.MIN_VALUE;

  private final Origin origin;
  private final int[] dates;
  private final int[] lines;

  DateOrders(Origin origin, int[] dates, int[] lines) {
    this.origin = origin;
    this.dates = dates;
    this.lines = lines;
  }

  static boolean hasYear(int date) {
    return StampText.first(date) != NO_YEAR && StampText.last(date) != NO_YEAR;
  }

  /** Replaces each row's date by its day since 1970. */
  void toDays(Optional<DateOrder> stated) {
    int[] distinct = runs();
    List<DateOrder> orders = stated.map(List::of).orElse(List.of(DateOrder.values()));
    List<DateOrder> valid =
        orders.stream().filter(order -> validDates(distinct, order) == distinct.length).toList();
    if (valid.isEmpty()) {
      throw invalid(Collections.max(orders, Comparator.comparing(o -> validDates(distinct, o))));
    }
    DateOrder order = choose(distinct, valid);
    refuseSwapped(days(distinct, order));
    int date = 0;
    int day = INVALID;
    for (int row = 0; row < dates.length; row++) {
      day = row > 0 && dates[row] == date ? day : day(dates[row], order);
      date = dates[row];
      dates[row] = day;
    }
  }

  /** The dates, without those that repeat the row before. */
  private int[] runs() {
    IntStream.Builder runs = IntStream.builder();
    for (int row = 0; row < dates.length; row++) {
      if (row == 0 || dates[row] != dates[row - 1]) {
        runs.add(dates[row]);
      }
    }
    return runs.build().toArray();
  }

  /** Where several orders give dates, the right one gives days that follow each other. */
  private DateOrder choose(int[] distinct, List<DateOrder> valid) {
    int[] first = days(distinct, valid.get(0));
    if (valid.stream().allMatch(order -> Arrays.equals(days(distinct, order), first))) {
      return valid.get(0);
    }
    List<DateOrder> dense = valid.stream().filter(o -> isDense(days(distinct, o))).toList();
    boolean monthly = dates.length == distinct.length && dates.length <= 12;
    if (dense.isEmpty()
        || monthly
        || !dense.stream()
            .allMatch(o -> Arrays.equals(days(distinct, o), days(distinct, dense.get(0))))) {
      throw origin.error(
          "date-order",
          lines[0],
          "the date " + written(dates[0]) + " and all others can be read in more than one order",
          "add "
              + valid.stream()
                  .map(order -> "date_order = " + order.name().toLowerCase(Locale.ROOT))
                  .collect(Collectors.joining(" or ")));
    }
    return dense.get(0);
  }

  private static boolean isDense(int[] days) {
    int[] sorted = IntStream.of(days).sorted().distinct().toArray();
    long adjoining =
        IntStream.range(1, sorted.length).filter(i -> sorted[i] == sorted[i - 1] + 1).count();
    return adjoining >= 0.8 * (sorted.length - 1);
  }

  /**
   * A spreadsheet in another locale swaps day and month wherever it can. A whole year still has
   * each date once, so sorting it would pass unnoticed.
   */
  private void refuseSwapped(int[] days) {
    int asWritten = 0;
    int swapped = 0;
    for (int i = 1; i < days.length; i++) {
      asWritten += Math.abs(days[i] - days[i - 1]) == 1 ? 1 : 0;
      swapped += Math.abs(swap(days[i]) - swap(days[i - 1])) == 1 ? 1 : 0;
    }
    if (days.length > 31 && swapped > asWritten + 10 && swapped > 0.9 * days.length) {
      throw origin.error(
          "date-order",
          "has day and month swapped in the first twelve days of each month",
          "export it again from its source, without opening it in a spreadsheet");
    }
  }

  private static long swap(int day) {
    LocalDate date = LocalDate.ofEpochDay(day);
    return date.getDayOfMonth() > 12
        ? day
        : LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue()).toEpochDay();
  }

  private static int validDates(int[] dates, DateOrder order) {
    int count = 0;
    while (count < dates.length && day(dates[count], order) != INVALID) {
      count++;
    }
    return count;
  }

  private static int[] days(int[] dates, DateOrder order) {
    return IntStream.of(dates).map(date -> day(date, order)).toArray();
  }

  private static int day(int date, DateOrder order) {
    int first = StampText.first(date);
    int middle = StampText.middle(date);
    int last = StampText.last(date);
    if (first > 99) {
      return day(first, middle, last);
    }
    return switch (order) {
      case DMY -> day(last, middle, first);
      case MDY -> day(last, first, middle);
      case YMD -> day(first, middle, last);
    };
  }

  private static int day(int written, int month, int day) {
    int year = written == NO_YEAR ? ANY_YEAR : StampText.fullYear(written);
    boolean valid =
        month >= 1
            && month <= 12
            && day >= 1
            && day <= Month.of(month).length(java.time.Year.isLeap(year));
    return valid ? (int) LocalDate.of(year, month, day).toEpochDay() : INVALID;
  }

  private BadInputException invalid(DateOrder order) {
    int row = validDates(dates, order);
    boolean open = StampText.first(dates[row]) <= 99;
    return origin.error(
        "bad-stamp",
        lines[row],
        written(dates[row])
            + " is not a date"
            + (open ? " in the order " + order.name().toLowerCase(Locale.ROOT) : ""),
        open ? "write every date in one order, and check date_order" : "correct the date");
  }

  private static String written(int date) {
    return IntStream.of(StampText.first(date), StampText.middle(date), StampText.last(date))
        .filter(field -> field != NO_YEAR)
        .mapToObj(field -> (field < 10 ? "0" : "") + field)
        .collect(Collectors.joining("/"));
  }
}
