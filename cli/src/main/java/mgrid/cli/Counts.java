package mgrid.cli;

import java.util.Locale;

/** Numbers of things, in words. */
final class Counts {
  private Counts() {}

  /** As in "1 file" or "12,000 designs". */
  static String of(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
