package mgrid.runtime.sites;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mgrid.runtime.table.Origin;

/**
 * A column of a table of sites, which sets a param or a property.
 *
 * @param index from 0
 * @param heading as it is written, such as {@code daily_energy (kWh/day)}
 * @param unit of its numbers; empty where the heading gives none
 */
public record SiteColumn(int index, String heading, String name, String unit) {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*?)\\s*[(\\[]\\s*([^()\\[\\]]*?)\\s*[)\\]]");

  static SiteColumn of(int index, String heading) {
    Matcher parts = WITH_UNIT.matcher(heading);
    return parts.matches()
        ? new SiteColumn(
            index, heading, parts.group(1), parts.group(2).equals("-") ? "" : parts.group(2))
        : new SiteColumn(index, heading, heading, "");
  }

  /** As in {@code column "fuel_price (USD/L)"}, for messages. */
  public String title() {
    return "column " + Origin.quote(heading);
  }
}
