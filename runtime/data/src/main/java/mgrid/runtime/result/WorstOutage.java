package mgrid.runtime.result;

import java.util.List;
import java.util.Optional;

/**
 * The outage with the most unmet energy, or else the most demand, and its dispatch.
 *
 * @param startMinute counted from 00:00 on 1 January, in standard time
 * @param year of the project, where the years differ
 * @param loee its unmet energy in kWh
 * @param survivedHours before any load goes unmet
 * @param intervalHours that each value of a channel covers; the last may cover less
 */
public record WorstOutage(
    int startMinute,
    Optional<Integer> year,
    Optional<Integer> weatherYear,
    double loee,
    double survivedHours,
    double intervalHours,
    List<Channel> channels) {
  /** As a {@link Trace.Channel}, over the outage. */
  public record Channel(
      String name, String part, Trace.Role role, String unit, List<Double> values) {}

  public WorstOutage inWeatherOf(int calendarYear) {
    return new WorstOutage(
        startMinute, year, Optional.of(calendarYear), loee, survivedHours, intervalHours, channels);
  }
}
