package mgrid.runtime.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.unit.Dimension;
import mgrid.catalogue.unit.Dimension.Base;
import mgrid.catalogue.unit.Unit;
import mgrid.catalogue.unit.Units;

/** Finds the unit in a column's header: "Load (kW)", "Usage_kWh", or a row of units. */
public final class HeaderUnit {
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^()\\[\\]{}]*)[)\\]}]");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s_,:;()\\[\\]{}.-]+");
  private static final Pattern SLASH = Pattern.compile("\\s*/\\s*|[\\s_-]per[\\s_-]");
  private static final Pattern PER_INTERVAL =
      Pattern.compile("(?i)(?<=wh)/(\\d+ ?min\\w*|hh|half.hour|interval|step)");
  private static final Pattern SPACED_PREFIX =
      Pattern.compile("(?i)(?<![a-z])([kmg])[ _](?=wh?(?![a-z]))");
  private static final Pattern MULTIPLIER =
      Pattern.compile("(?i)[x×*']?(1?0+|10\\^?\\d|thousands?|millions?)");
  private static final Pattern GLUED = Pattern.compile("(?<=[a-z])([kKMG]Wh?)$");

  private static final Map<String, String> SPELLINGS = new HashMap<>();

  static {
    String[] table =
        ("w W watt W watts W kw kW kilowatt kW kilowatts kW mw MW megawatt MW megawatts MW gw GW"
                + " wh Wh kwh kWh mwh MWh gwh GWh kwp kW wp W mwp MW kwe kW mwe MW kva kVA mva MVA"
                + " kvar kvar mvar Mvar m3 m3 l L s s sec s h h hr h hour h min min day day d day"
                + " kg kg g g t t gco2 g kgco2 kg tco2 t m2 m2 m m km km % % pu pu € EUR £ GBP"
                + " $ USD us$ USD eur EUR euro EUR usd USD gbp GBP")
            .split(" ", -1);
    for (int i = 0; i < table.length; i += 2) {
      SPELLINGS.put(table[i], table[i + 1]);
    }
  }

  private HeaderUnit() {}

  /** The unit of a series, if the header names one that the language has. */
  public static Optional<Unit> of(Column column) {
    for (String text : candidates(column)) {
      Optional<Unit> unit = parse(text);
      if (unit.isPresent()) {
        return unit;
      }
    }
    return Optional.empty();
  }

  /** The pieces of a header that may be its unit, the likeliest first. */
  public static List<String> candidates(Column column) {
    List<String> found = new ArrayList<>();
    String name =
        SLASH.matcher(SPACED_PREFIX.matcher(column.name()).replaceAll("$1")).replaceAll("/");
    BRACKETS.matcher(name).results().forEach(match -> found.add(match.group(1).strip()));
    for (String label : column.labels()) {
      found.add(BRACKETS.matcher(label).replaceAll("$1").strip());
    }
    List<String> words = Arrays.asList(BETWEEN_WORDS.split(name, -1));
    for (int i = words.size() - 1; i >= 0; i--) {
      String word = words.get(i);
      String before = i > 0 ? words.get(i - 1) : "";
      if (isMultiplier(before)) {
        continue;
      }
      // In price_EUR_MWh the last word alone is not the unit.
      if (isMoney(before) || isCents(before)) {
        found.add(before + "/" + word);
      } else if (word.length() > 1 || (i > 0 && i == words.size() - 1)) {
        found.add(word);
      }
    }
    Matcher glued = GLUED.matcher(name);
    if (glued.find()) {
      found.add(glued.group(1));
    }
    int slash = name.indexOf('/');
    if (slash > 3 && name.substring(0, slash).matches("(?i)load|power|demand|energy|leistung")) {
      found.add(name.substring(slash + 1));
    }
    found.removeIf(String::isEmpty);
    return found;
  }

  /** Whether the header gives a price in hundredths, which no unit of the language stands for. */
  public static boolean isInCents(Column column) {
    return candidates(column).stream()
        .anyMatch(text -> text.contains("/") && isCents(text.substring(0, text.indexOf('/'))));
  }

  /** The name with its unit left out: "Usage_kWh" gives "Usage". */
  static String nameWithout(Column column) {
    return Arrays.stream(BETWEEN_WORDS.split(column.name(), -1))
        .filter(word -> parse(word).isEmpty() && !word.equals("in"))
        .collect(Collectors.joining(" "));
  }

  static boolean isOnlyUnit(String cell) {
    return BRACKETS.matcher(cell).matches() || parse(cell).isPresent();
  }

  /** In "x1000 kW" the last word alone is not the unit. */
  private static boolean isMultiplier(String word) {
    return MULTIPLIER.matcher(word).matches();
  }

  private static boolean isMoney(String word) {
    return List.of("EUR", "USD", "GBP").contains(spelling(word));
  }

  private static boolean isCents(String word) {
    return List.of("c", "ct", "cent", "cents", "p", "¢", "c€").contains(word);
  }

  private static String spelling(String term) {
    String plain = term.strip().replace("³", "3").replace("²", "2").replace("^", "");
    return SPELLINGS.getOrDefault(
        plain.toLowerCase(Locale.ROOT), Units.isCurrency(plain) ? plain : "?");
  }

  private static Optional<Unit> parse(String text) {
    String[] terms = PER_INTERVAL.matcher(text).replaceAll("").split("/", -1);
    Arrays.setAll(terms, i -> spelling(terms[i]));
    return Units.parse(String.join("/", terms)).filter(unit -> terms.length > 1 || isPlain(unit));
  }

  /** Alone, a word such as "t", "h" or "UTC" is more likely something else than a unit. */
  private static boolean isPlain(Unit unit) {
    Dimension dimension = unit.dimension();
    return dimension.equals(Dimension.NONE)
        || unit.symbol().equals("m3")
        || Stream.of(Base.POWER, Base.APPARENT_POWER, Base.REACTIVE_POWER)
            .anyMatch(base -> dimension.exponent(base) == 1);
  }
}
