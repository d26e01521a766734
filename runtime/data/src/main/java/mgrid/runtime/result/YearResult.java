package mgrid.runtime.result;

import java.util.Map;

/**
 * A design's figures in one year.
 *
 * @param year of the project, from 1; or for a weather year, of the calendar
 */
public record YearResult(int year, Map<String, Double> metrics) {}
