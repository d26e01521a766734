package mgrid.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Removes the single quotes that Windows' cmd leaves. It hands {@code --set 'Array.rating=3 kW'} on
 * as three words, with the quotes still in them.
 */
final class SingleQuotes {
  private static final Pattern OPENING = Pattern.compile("(--[a-z-]+=)?'(.*)");

  private SingleQuotes() {}

  static String[] removedFrom(String... words) {
    List<String> arguments = new ArrayList<>();
    int next = 0;
    while (next < words.length) {
      int last = endOfQuoted(words, next);
      if (last < 0) {
        arguments.add(words[next++]);
      } else {
        String joined = String.join(" ", Arrays.copyOfRange(words, next, last + 1));
        arguments.add(joined.substring(0, joined.length() - 1).replaceFirst("'", ""));
        next = last + 1;
      }
    }
    return arguments.toArray(String[]::new);
  }

  /** The last word of an option's quoted value that starts at this word, or -1. */
  private static int endOfQuoted(String[] words, int first) {
    Matcher opening = OPENING.matcher(words[first]);
    if (first == 0 || !opening.matches()) {
      return -1;
    }
    String option = opening.group(1) == null ? words[first - 1] : opening.group(1);
    if (opening.group(2).endsWith("'")) {
      // One word in quotes could be a column's true name, but never an override.
      return option.matches("--set=?") ? first : -1;
    }
    return IntStream.range(first + 1, words.length)
        .filter(i -> option.startsWith("--") && words[i].endsWith("'"))
        .findFirst()
        .orElse(-1);
  }
}
