package mgrid.dsl.diagnostic;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mgrid.dsl.source.Span;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
  private static final int LONGEST_WORD = 64;

  /** From this many letters, a word may have two slips. */
  private static final int LONG_WORD = 8;

  /** A word that has one of these is no slip for a word that has the other. */
  private static final List<List<String>> OPPOSITES =
      List.of(List.of("min", "max"), List.of("import", "export"), List.of("discharge", "recharge"));

  private Spelling() {}

  /** An error about an unknown word, whose cure is the nearest known one where any is near. */
  public static Diagnostic unknown(
      Code code, Span word, String cause, Collection<String> known, String otherwise) {
    // HOMER's unmet load is a share, unless it is compared with an energy.
    boolean isEnergy = word.source().line(word.line() - 1).contains("Wh");
    return Synonyms.of(word.text().toLowerCase(Locale.ROOT) + "_kwh")
        .filter(meant -> isEnergy && known.contains(meant))
        .findFirst()
        .or(() -> nearest(word.text(), known))
        .map(meant -> code.at(word, cause, "did you mean " + meant + "?").replacedBy(meant))
        .orElseGet(() -> code.at(word, cause, otherwise));
  }

  /** A synonym, or the closest of the close spellings, or the only word that this abbreviates. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    if (word.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String typed = word.toLowerCase(Locale.ROOT);
    Optional<String> synonym = Synonyms.of(typed).filter(known::contains).findFirst();
    if (synonym.isPresent()) {
      return synonym;
    }
    return known.stream()
        .filter(each -> !each.equals(word) && isClose(typed, each.toLowerCase(Locale.ROOT)))
        .min(Comparator.comparingInt(each -> distance(typed, each.toLowerCase(Locale.ROOT))))
        .or(() -> onlyOneAbbreviated(typed, known));
  }

  private static boolean isClose(String typed, String known) {
    if (Math.abs(typed.length() - known.length()) > 2 || areOpposed(typed, known)) {
      return false;
    }
    return switch (distance(typed, known)) {
      case 0 -> true;
      case 1 -> typed.length() > 2;
      case 2 ->
          undoubled(typed).equals(undoubled(known))
              || (typed.length() >= LONG_WORD && typed.charAt(0) == known.charAt(0));
      default -> false;
    };
  }

  private static boolean areOpposed(String one, String other) {
    return OPPOSITES.stream()
        .anyMatch(
            pair ->
                (one.contains(pair.get(0)) && other.contains(pair.get(1)))
                    || (one.contains(pair.get(1)) && other.contains(pair.get(0))));
  }

  private static String undoubled(String word) {
    return word.replaceAll("(.)\\1", "$1");
  }

  /** As "height" does hub_height, or "repl" does replacement. */
  private static Optional<String> onlyOneAbbreviated(String typed, Collection<String> known) {
    List<String> longer =
        known.stream()
            .filter(
                each ->
                    each.length() > typed.length()
                        && abbreviates(typed, each.toLowerCase(Locale.ROOT)))
            .toList();
    return typed.length() > 2 && longer.size() == 1 ? Optional.of(longer.get(0)) : Optional.empty();
  }

  private static boolean abbreviates(String typed, String known) {
    return (typed.length() > 3 && known.startsWith(typed))
        || List.of(known.split("[_. -]")).contains(typed);
  }

  /** Insertions, deletions, substitutions and swaps of neighbours. */
  private static int distance(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int substitution = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(substitution, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
