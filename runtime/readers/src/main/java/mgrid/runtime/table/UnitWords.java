package mgrid.runtime.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mgrid.catalogue.unit.Dimension;
import mgrid.catalogue.unit.Unit;
import mgrid.catalogue.unit.Units;

/** Units as headers spell them: "kilowatt-hours", "kW h", "cubic feet per second", "W m-2". */
final class UnitWords {
  private static final String START = "(?i)(?<!\\p{L})";
  private static final String END = "(?!\\p{L})";
  private static final String JOIN = "[ _.*·⋅\\u2010-\\u2013-]{0,3}";

  /** Each rewrites a spelling of several words as one word. They apply in this order. */
  private static final List<Respelling> RESPELLINGS =
      List.of(
          new Respelling("([kmg])(?:ilo|ega|iga)" + JOIN + "watt(?:s(?![et]))?", "$1W", false),
          new Respelling(
              "watts?(?=" + JOIN + "(?:hours?|hrs?|h|stunden?|heures?)" + END + ")", "W", false),
          new Respelling("([kmg])[ _](wh?)", "$1$2", true),
          new Respelling(
              "([kmg]?(?:w|va|var))"
                  + JOIN
                  + "(?:hours?|hrs?|hs?|stunden?|heures?)(?![ _](?:end|begin|start))",
              "$1h",
              true),
          // These are energies too, so their first word must not pass for a power.
          new Respelling("([kmg]w|watt)" + JOIN + "(minutes?|seconds?|days|years?)", "$1$2", true),
          new Respelling("(?:cubic|cu\\.?)[ _]?(?:feet|foot|ft)", "ft3", true),
          new Respelling("cubic[ _]met(?:er|re)s?", "m3", true),
          new Respelling("square[ _]met(?:er|re)s?", "m2", true),
          new Respelling("(m[3³]?|ft[3³])[ .]s(?:\\^|\\*\\*)?(?:-1|⁻¹)", "$1/s", true),
          new Respelling("([km]?(?:wh?|j))[ .]m(?:\\^|\\*\\*)?(?:-2|⁻²)", "$1/m2", true));

  private static final Pattern SLASH = Pattern.compile("\\s*/\\s*|[\\s_-]per[\\s_-]");
  private static final Pattern PER_INTERVAL =
      Pattern.compile("(?i)(?<=wh)/(\\d+ ?min\\w*|hh|half.hour|interval|step)");
  private static final Map<String, String> SYMBOLS = new HashMap<>();

  static {
    String[] table =
        ("w W watt W watts W kw kW mw MW gw GW wh Wh kwh kWh mwh MWh gwh GWh kwp kW wp W mwp MW"
                + " kwe kW mwe MW kva kVA mva MVA kvar kvar mvar Mvar kvah kVAh kvarh kvarh"
                + " j J kj kJ mj MJ gj GJ therm therm therms therm m3 m3 ft3 ft3 l L gal gal"
                + " cfs ft3/s cumec m3/s cumecs m3/s s s sec s second s h h hr h hour h min min"
                + " day day d day kg kg g g t t gco2 g kgco2 kg tco2 t m2 m2 m m km km % %"
                + " percent % pu pu € EUR £ GBP $ USD us$ USD eur EUR euro EUR usd USD gbp GBP")
            .split(" ", -1);
    for (int i = 0; i < table.length; i += 2) {
      SYMBOLS.put(table[i], table[i + 1]);
    }
  }

  private record Respelling(Pattern words, String word) {
    Respelling(String words, String word, boolean whole) {
      this(Pattern.compile(START + words + (whole ? END : "")), word);
    }
  }

  private UnitWords() {}

  /** The text with each unit in it written as one word. */
  static String joined(String text) {
    String joined = text;
    for (Respelling each : RESPELLINGS) {
      joined = each.words().matcher(joined).replaceAll(each.word());
    }
    return SLASH.matcher(joined).replaceAll("/");
  }

  /** The language's symbol for one term of a unit; "?" if it has none. */
  static String symbol(String term) {
    String plain = term.strip().replace("³", "3").replace("²", "2").replace("^", "");
    return SYMBOLS.getOrDefault(
        plain.toLowerCase(Locale.ROOT), Units.isCurrency(plain) ? plain : "?");
  }

  /** Reads a unit that has been {@link #joined}. */
  static Optional<Unit> parse(String text) {
    String[] terms = PER_INTERVAL.matcher(text).replaceAll("").split("/", -1);
    Arrays.setAll(terms, i -> symbol(terms[i]));
    String symbol = String.join("/", terms);
    return Units.parse(symbol).filter(unit -> symbol.contains("/") || standsAlone(unit));
  }

  /** Alone, a word such as "t", "h" or "UTC" is more likely something else than a unit. */
  private static boolean standsAlone(Unit unit) {
    Dimension dimension = unit.dimension();
    return dimension.equals(Dimension.NONE)
        || List.of("m3", "ft3").contains(unit.symbol())
        || (!unit.symbol().equals("J")
            && Stream.of(
                    Dimension.Base.POWER,
                    Dimension.Base.APPARENT_POWER,
                    Dimension.Base.REACTIVE_POWER)
                .anyMatch(base -> dimension.exponent(base) == 1));
  }
}
