package mgrid.runtime.table;

import org.jspecify.annotations.Nullable;

/**
 * A date, a time of day or both, as written. The order of day and month is left open where the text
 * does not show it.
 *
 * @param date packed by {@link #pack}, or {@link #ABSENT}
 * @param second of the day, 86400 for 24:00, or {@link #ABSENT}
 * @param offset the seconds ahead of UTC, or {@link #ABSENT}
 * @param range whether an end follows, as in 00:00 - 00:15
 */
public record StampText(int date, int second, int offset, boolean range) {
  public static final int ABSENT = Integer.MIN_VALUE;

  /** Stands in a packed date for a year that is not written. */
  public static final int NO_YEAR = 4095;

  /** Null for text that is no stamp. */
  public static @Nullable StampText parse(String text) {
    return new StampParser(text).parse();
  }

  /** A date's three fields in their written order, in an int so that millions stay small. */
  public static int pack(int first, int middle, int last) {
    boolean fits = (first | middle | last) >= 0 && (first | last) <= NO_YEAR && middle < 64;
    return fits ? first << 18 | middle << 12 | last : 0;
  }

  public static int first(int date) {
    return date >> 18;
  }

  public static int middle(int date) {
    return date >> 12 & 63;
  }

  public static int last(int date) {
    return date & NO_YEAR;
  }

  /** Years of two digits lie between 1960 and 2059. */
  public static int fullYear(int year) {
    return year >= 100 ? year : year + (year < 60 ? 2000 : 1900);
  }

  public boolean hasDate() {
    return date != ABSENT;
  }

  public boolean hasTime() {
    return second != ABSENT;
  }
}
