package mgrid.runtime.stamp;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mgrid.runtime.series.Year;
import mgrid.runtime.table.NumberText;

/** Time zones as people write them. */
public final class Zones {
  private static final Pattern OFFSET =
      Pattern.compile("(?i)(?:UTC|GMT)? ?([-+]?) ?(\\d\\d?)(?::?(\\d\\d)|([.,]\\d+))?");
  private static final Pattern IN_HEADER =
      Pattern.compile("(?i)(?<![a-z])(?:UTC|GMT)(?![a-z/])(?: ?[-+] ?\\d\\d?(?::?\\d\\d)?)?");

  /** ENTSO-E's names for local time. Its older files say only "MTU (CET)", also in summer. */
  private static final Pattern EUROPEAN =
      Pattern.compile("\\b([CEW])ET\\b.*/ ?\\1EST\\b|MTU \\(([CEW])ET\\)");

  private static final Map<String, String> EUROPEAN_ZONES =
      Map.of("C", "Europe/Brussels", "E", "Europe/Helsinki", "W", "Europe/Lisbon");

  private Zones() {}

  /** Reads "UTC", "+05:30", "UTC-5" or "Europe/Paris". */
  public static Optional<ZoneId> parse(String written) {
    String text = written.strip();
    if (List.of("UTC", "GMT", "Z", "0").contains(text.toUpperCase(Locale.ROOT))) {
      return Optional.of(ZoneOffset.UTC);
    }
    Matcher offset = OFFSET.matcher(text);
    try {
      if (offset.matches()) {
        double hours =
            NumberText.valueOf(offset.group(2) + Objects.toString(offset.group(4), "") + "e0")
                + Integer.parseInt(Objects.toString(offset.group(3), "0")) / 60.0;
        int seconds = (int) Math.round(hours * Year.HOUR);
        return Optional.of(
            ZoneOffset.ofTotalSeconds(offset.group(1).equals("-") ? -seconds : seconds));
      }
      return ZoneId.getAvailableZoneIds().stream()
          .filter(text::equalsIgnoreCase)
          .findFirst()
          .map(ZoneId::of);
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** The zone in a header such as "time (UTC+1)" or "MTU (CET/CEST)". */
  static Optional<ZoneId> inHeader(String header) {
    Matcher european = EUROPEAN.matcher(header);
    if (european.find()) {
      return Optional.ofNullable(
              EUROPEAN_ZONES.get(european.group(european.group(1) != null ? 1 : 2)))
          .map(ZoneId::of);
    }
    Matcher found = IN_HEADER.matcher(header);
    return found.find() ? parse(found.group()) : Optional.empty();
  }

  /** As "UTC" or "UTC+05:30". */
  public static String name(double hours) {
    int seconds = (int) Math.round(hours * Year.HOUR);
    return seconds == 0 ? "UTC" : "UTC" + ZoneOffset.ofTotalSeconds(seconds);
  }

  /** The hours that a zone's standard time is ahead of UTC at some time. */
  public static double standardOffset(ZoneId zone, long time) {
    return DaylightSaving.standardOffset(zone, time) / (double) Year.HOUR;
  }
}
