package mgrid.runtime.result;

import java.util.List;
import java.util.Map;

/**
 * How a design fares in an islanding that starts in every step of the year. Shares are means over
 * the years of the project and the weather years.
 *
 * @param starts how many were tried in each year
 * @param histories of generator failures, for each start
 * @param metrics the islanding's, over these starts; the case's own are over 12 if it is monthly
 * @param byDuration the share of the outages with no unmet load in their first so many hours
 * @param byMonth the share that is survived to the end, by the month of the start; January is 1
 * @param byHour the same, by the hour of the day, from 0
 */
public record Survival(
    String islanding,
    int starts,
    int histories,
    Map<String, Double> metrics,
    List<Point> byDuration,
    List<Point> byMonth,
    List<Point> byHour,
    WorstOutage worst) {
  /** A share of the outages, at a duration, a month or an hour. */
  public record Point(double at, double survival) {}
}
