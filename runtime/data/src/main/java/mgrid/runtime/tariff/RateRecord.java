package mgrid.runtime.tariff;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Tariffs;

/**
 * What is billed of a record of OpenEI's Utility Rate Database (URDB).
 *
 * @param source the file's name
 * @param title its utility and its name
 * @param demand on each month's peak; a month has one period
 * @param periodDemand on the month's peak in each period
 * @param minimum the floor on each month's bill
 * @param metering what the record says of exports, which a model must confirm
 * @param demandMinutes the interval over which the utility averages demand
 * @param inDollars false where the record names a country other than the USA
 */
public record RateRecord(
    String source,
    String title,
    Schedule energy,
    Schedule demand,
    Schedule periodDemand,
    Ratchet ratchet,
    Periodic fixed,
    Periodic minimum,
    double yearlyMinimum,
    Optional<Tariffs.Metering> metering,
    Optional<Double> demandMinutes,
    boolean inDollars) {

  /** The record of a tariff that has none. */
  public static final RateRecord EMPTY =
      new RateRecord(
          "",
          "",
          Schedule.NONE,
          Schedule.NONE,
          Schedule.NONE,
          Ratchet.NONE,
          Periodic.NONE,
          Periodic.NONE,
          0,
          Optional.empty(),
          Optional.empty(),
          false);

  /** The prices of one period. Only energy has a selling price. */
  public record Rate(Blocks price, Optional<Double> sellPrice) {}

  /**
   * Rates, and the one that holds at each time.
   *
   * @param weekdays by month, then by hour: a place in {@code rates}
   * @param daily whether a demand rate is for each day of the month
   */
  public record Schedule(
      List<Rate> rates, List<List<Integer>> weekdays, List<List<Integer>> weekends, boolean daily) {
    public static final Schedule NONE = new Schedule(List.of(), List.of(), List.of(), false);

    public boolean isEmpty() {
      return rates.isEmpty();
    }

    public int periodAt(int month, boolean weekend, int hour) {
      return (weekend ? weekends : weekdays).get(month).get(hour);
    }

    public boolean followsWeekdays() {
      return !weekdays.equals(weekends);
    }

    public boolean changesWithinADay() {
      return Stream.concat(weekdays.stream(), weekends.stream())
          .anyMatch(day -> Set.copyOf(day).size() > 1);
    }
  }
}
