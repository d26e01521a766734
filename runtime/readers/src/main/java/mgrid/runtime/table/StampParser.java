package mgrid.runtime.table;

import static mgrid.runtime.table.StampText.ABSENT;
import static mgrid.runtime.table.StampText.NO_YEAR;

import java.util.Locale;
import mgrid.runtime.series.Year;
import org.jspecify.annotations.Nullable;

/** Reads one stamp from left to right, with no pattern to go by. */
final class StampParser {
  private static final int LONGEST = 80;
  private static final int NOON = 12 * Year.HOUR;

  private final String text;
  private int at;
  private final int[] fields = new int[3];
  private int fieldCount;
  private int namedMonth;
  private int second = ABSENT;
  private int offset = ABSENT;
  private boolean range;

  StampParser(String text) {
    this.text = text;
  }

  @Nullable StampText parse() {
    boolean fits = text.length() <= LONGEST;
    while (fits && !range && at < text.length()) {
      char c = text.charAt(at);
      if (isDigit(at)) {
        fits = number();
      } else if (Character.isLetter(c)) {
        fits = word();
      } else {
        fits = punctuation(c);
      }
    }
    if (!fits) {
      return null;
    }
    if (fieldCount == 0 && namedMonth == 0) {
      return second == ABSENT ? null : new StampText(ABSENT, second, offset, range);
    }
    int date = namedMonth > 0 ? dateWithName() : dateInFigures();
    return date == 0 ? null : new StampText(date, second, offset, range);
  }

  private int dateWithName() {
    if (fieldCount == 1) {
      return fields[0] > 31
          ? StampText.pack(StampText.fullYear(fields[0]), namedMonth, 1)
          : StampText.pack(NO_YEAR, namedMonth, fields[0]);
    }
    int year = fields[0] > 31 ? 0 : 1;
    return fieldCount == 2
        ? StampText.pack(StampText.fullYear(fields[year]), namedMonth, fields[1 - year])
        : 0;
  }

  private int dateInFigures() {
    if (fieldCount == 2 && fields[0] > 1000) {
      return fields[1] <= 12 ? StampText.pack(fields[0], fields[1], 1) : 0;
    }
    if (fieldCount == 2) {
      return fields[0] <= 31 ? StampText.pack(fields[0], fields[1], NO_YEAR) : 0;
    }
    return fieldCount == 3 ? StampText.pack(fields[0], fields[1], fields[2]) : 0;
  }

  private boolean dateIsWhole() {
    return fieldCount + (namedMonth > 0 ? 1 : 0) >= 3;
  }

  private boolean number() {
    int length = digitsAhead();
    if (length >= 8 && fieldCount == 0) {
      fields[0] = take(4);
      fields[1] = take(2);
      fields[2] = take(2);
      fieldCount = 3;
      return fields[0] > 1000;
    }
    if (second == ABSENT && (dateIsWhole() || (length <= 2 && isOneOf(at + length, ":h")))) {
      return time(length);
    }
    if (dateIsWhole() || length > 4 || length == 3) {
      return false;
    }
    fields[fieldCount++] = take(length);
    return true;
  }

  /** As 7:05, 07:05:30.25, 7h05, 07.05, 0705 or 7. */
  private boolean time(int length) {
    if (length > 6 || length == 5) {
      return false;
    }
    int hour = take(2 - length % 2);
    int minute = nextPart();
    int seconds = nextPart();
    second = hour * Year.HOUR + minute * 60 + seconds;
    if (isOneOf(at, ".,") && isDigit(at + 1)) {
      second += text.charAt(++at) >= '5' ? 1 : 0;
      at += digitsAhead();
    }
    return minute < 60 && seconds <= 60 && second <= 25 * Year.HOUR;
  }

  private int nextPart() {
    if (isOneOf(at, ":.h") && isDigit(at + 1)) {
      at++;
    }
    return take(Math.min(digitsAhead(), 2));
  }

  private boolean word() {
    int from = at;
    while (at < text.length() && Character.isLetter(text.charAt(at))) {
      at++;
    }
    if (at - from == 1 && text.charAt(from) == 'T') {
      return true;
    }
    String word = text.substring(from, at).toLowerCase(Locale.ROOT);
    if (second != ABSENT && afterTime(word)) {
      return true;
    }
    if (StampWords.isFiller(word)) {
      return true;
    }
    boolean first = namedMonth == 0;
    namedMonth = StampWords.month(word);
    return first && namedMonth > 0;
  }

  private boolean afterTime(String word) {
    Double zone = StampWords.zone(word);
    switch (word) {
      case "am", "a" -> second %= NOON;
      case "pm", "p" -> second = second % NOON + NOON;
      case "to", "bis" -> range = true;
      default -> {
        if (zone != null && offset == ABSENT) {
          offset = (int) (zone * Year.HOUR);
        }
        return zone != null;
      }
    }
    return true;
  }

  private boolean punctuation(char c) {
    at++;
    boolean dash = c == '-' || c == '\u2013';
    boolean timeIsLast = second != ABSENT && (dateIsWhole() || fieldCount == 0);
    if (timeIsLast && c == '/') {
      range = true;
      return true;
    }
    if (timeIsLast && (dash || c == '+')) {
      range = dash && !takesOffset();
      return range || offset(dash ? -1 : 1);
    }
    return dash || Character.isSpaceChar(c) || "/.,:_'()*".indexOf(c) >= 0;
  }

  /** Whether -05:00 is an offset here, and not the end of a range such as 04:00-05:00. */
  private boolean takesOffset() {
    boolean setApart = fieldCount > 0 && (text.charAt(at - 2) == ' ' || hasSeconds());
    return isDigit(at) && (offset != ABSENT || fields[0] > 1000 || setApart);
  }

  private boolean hasSeconds() {
    return at > 7 && text.charAt(at - 7) == ':';
  }

  private boolean offset(int sign) {
    int length = digitsAhead();
    int hours = take(Math.min(length, 2 - length % 2));
    offset = sign * (hours * Year.HOUR + nextPart() * 60);
    return length > 0 && hours <= 14;
  }

  private int digitsAhead() {
    int end = at;
    while (isDigit(end)) {
      end++;
    }
    return end - at;
  }

  private int take(int digits) {
    int value = 0;
    for (int i = 0; i < digits; i++) {
      value = 10 * value + text.charAt(at++) - '0';
    }
    return value;
  }

  private boolean isDigit(int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  private boolean isOneOf(int index, String characters) {
    return index < text.length() && characters.indexOf(text.charAt(index)) >= 0;
  }
}
