package mgrid.runtime.result;

import java.util.List;
import java.util.Map;

/**
 * A design under each year of its weather or load files.
 *
 * @param worst the year with the most unmet energy; of equals, the dearest
 * @param p90 for each metric, the value that 90 % of the years exceed; and so for the other two
 */
public record WeatherYears(
    List<YearResult> years,
    int worst,
    Map<String, Double> p10,
    Map<String, Double> p50,
    Map<String, Double> p90) {}
