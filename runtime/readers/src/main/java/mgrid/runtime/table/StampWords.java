package mgrid.runtime.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words that stand in dates and times. All are in lower case. */
final class StampWords {
  /** How months begin in English, German, French, Spanish, Italian, Portuguese and Dutch. */
  private static final List<List<String>> MONTHS =
      List.of(
          List.of("jan", "jän", "ene", "gen"),
          List.of("feb", "fév", "fev"),
          List.of("mar", "mär", "mrz", "mrt", "maa"),
          List.of("apr", "avr", "abr"),
          List.of("may", "mai", "mag", "mei"),
          List.of("jun", "juin", "giu"),
          List.of("jul", "juil", "lug"),
          List.of("aug", "aoû", "aou", "ago"),
          List.of("sep", "set"),
          List.of("oct", "okt", "ott", "out"),
          List.of("nov"),
          List.of("dec", "dez", "déc", "dic"));

  private static final Set<String> FILLERS =
      Set.of(
          ("t dst h hr hrs hour he uhr at of de st nd rd th m 年 月 日 时 時 mon monday tue tues tuesday"
                  + " wed wednesday thu thur thurs thursday fri friday sat saturday sun sunday")
              .split(" "));

  /** Only names that mean one offset nearly everywhere; IST, say, does not. */
  private static final Map<String, Double> ZONES = new HashMap<>();

  static {
    String[] table =
        ("z 0 utc 0 gmt 0 wet 0 bst 1 west 1 cet 1 mez 1 cest 2 mesz 2 eet 2 eest 3 est -5 edt -4"
                + " cst -6 cdt -5 mst -7 mdt -6 pst -8 pdt -7 akst -9 akdt -8 hst -10 jst 9"
                + " awst 8 acst 9.5 acdt 10.5 aest 10 aedt 11 nzst 12 nzdt 13")
            .split(" ", -1);
    for (int i = 0; i < table.length; i += 2) {
      ZONES.put(table[i], Double.valueOf(table[i + 1]));
    }
  }

  private StampWords() {}

  /** From 1; 0 for a word that is no month. */
  static int month(String word) {
    for (int month = 0; month < MONTHS.size(); month++) {
      for (String start : MONTHS.get(month)) {
        if (word.startsWith(start)) {
          return month + 1;
        }
      }
    }
    return 0;
  }

  static boolean isFiller(String word) {
    return FILLERS.contains(word);
  }

  /** The hours ahead of UTC. */
  static @Nullable Double zone(String word) {
    return ZONES.get(word);
  }
}
