package mgrid.runtime.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.unit.Dimension;
import mgrid.catalogue.unit.Unit;

/** Finds the unit in a column's header: "Load (kW)", "Usage_kWh", or a row of units. */
public final class HeaderUnit {
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^()\\[\\]{}]*)[)\\]}]");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s_,:;()\\[\\]{}.-]+");
  private static final Pattern MULTIPLIER =
      Pattern.compile("(?i)[x×*']?(1?0+|10\\^?\\d|thousands?|millions?)");
  private static final Pattern GLUED = Pattern.compile("(?<=[a-z])([kKMG]Wh?)$");

  /** Words that are units or multiples wherever they stand. */
  private static final Pattern UNIT_WORD =
      Pattern.compile(
          "[kMG]W\\w+|(?i:twh?|(tera|milli)watt\\w*|watt(minute|second|day|year)s?|\\w*(joules?|btuh?s?)"
              + "|kcal|b?hp|horsepower|[cm]cf|dth|gpm|mgd|amps|amperes?|volts|langleys?|tons|tonnes"
              + "|gallons|lit(er|re)s|cusecs?|cents|pence|thousands|millions|[x×*']1?000+s?)");

  /** In brackets, these are more likely a unit than a name. */
  private static final Pattern UNIT_SHAPE =
      Pattern.compile(
          "(?!(?i:avg|mean|min|max|net|raw|sum|all|est|new|old|norm|real|east|west|site|peak)$)"
              + "([A-Z]{1,2}|°?[\\p{L}]?\\p{Ll}\\p{L}{0,2}\\d?|°\\p{L}|\\p{Ll}+s"
              + "|(\\p{L}{1,5}\\d?|[\\p{Ll} -]+)/.+)");

  private HeaderUnit() {}

  /** The unit of a series, if the header names one that the language has. */
  public static Optional<Unit> of(Column column) {
    return candidates(column).stream().flatMap(text -> UnitWords.parse(text).stream()).findFirst();
  }

  /** The unit that a text gives in brackets, as "Import (kWh)" does. */
  public static Optional<Unit> inBrackets(String text) {
    return bracketed(UnitWords.joined(text))
        .flatMap(each -> UnitWords.parse(each).stream())
        .findFirst();
  }

  /** The pieces of a header that may be its unit, the likeliest first. */
  public static List<String> candidates(Column column) {
    String name = UnitWords.joined(column.name());
    List<String> found = new ArrayList<>(bracketed(name).toList());
    for (String label : column.labels()) {
      found.add(BRACKETS.matcher(UnitWords.joined(label)).replaceAll("$1").strip());
    }
    List<String> words = Arrays.asList(BETWEEN_WORDS.split(name, -1));
    for (int i = words.size() - 1; i >= 0; i--) {
      String word = words.get(i);
      String before = i > 0 ? words.get(i - 1) : "";
      // In "x1000 kW" and in price_EUR_MWh, the last word alone is not the unit.
      if (MULTIPLIER.matcher(before).matches()) {
        continue;
      }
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

  /**
   * A piece of the header that looks like a unit or a multiple, but that {@link #of} passes over.
   */
  public static Optional<String> unread(Column column) {
    String name = UnitWords.joined(column.name());
    Stream<String> suspects = BETWEEN_WORDS.splitAsStream(name).filter(HeaderUnit::isUnitWord);
    if (of(column).isEmpty()) {
      suspects =
          Stream.of(
                  bracketed(name)
                      .filter(text -> UNIT_SHAPE.matcher(text).matches() || hasUnit(text)),
                  suspects,
                  candidates(column).stream()
                      .filter(text -> isUnitWord(text) || (text.contains("/") && hasUnit(text))),
                  BETWEEN_WORDS
                      .splitAsStream(name)
                      .filter(word -> word.length() > 1 && hasUnit(word))
                      .map(word -> name))
              .flatMap(texts -> texts);
    }
    return suspects.filter(text -> UnitWords.parse(text).isEmpty()).findFirst();
  }

  /** Whether the header gives a price in hundredths, which no unit of the language stands for. */
  public static boolean isInCents(Column column) {
    return candidates(column).stream()
        .anyMatch(text -> text.contains("/") && isCents(text.substring(0, text.indexOf('/'))));
  }

  /** Whether a value in this unit is the energy or the volume of one interval, and not a rate. */
  public static boolean isPerInterval(Unit unit) {
    return unit.symbol().matches("([kMG]?(Wh|J)|therm|kvarh|kVAh)(/m2|/[kM]?W)?")
        || unit.dimension().equals(Dimension.of(Dimension.Base.LENGTH).power(3));
  }

  /** The name with its unit left out: "Usage_kWh" gives "Usage". */
  static String nameWithout(Column column) {
    return BETWEEN_WORDS
        .splitAsStream(UnitWords.joined(column.name()))
        .filter(word -> UnitWords.parse(word).isEmpty() && !word.equals("in"))
        .collect(Collectors.joining(" "));
  }

  static boolean isOnlyUnit(String cell) {
    return BRACKETS.matcher(cell).matches() || UnitWords.parse(cell).isPresent();
  }

  private static Stream<String> bracketed(String text) {
    return BRACKETS.matcher(text).results().map(match -> match.group(1).strip());
  }

  private static boolean isUnitWord(String word) {
    return UNIT_WORD.matcher(word.split("/", 2)[0]).matches();
  }

  private static boolean hasUnit(String text) {
    return Stream.of(text.split("[/\\s]")).anyMatch(term -> UnitWords.parse(term).isPresent());
  }

  private static boolean isMoney(String word) {
    return List.of("EUR", "USD", "GBP").contains(UnitWords.symbol(word));
  }

  private static boolean isCents(String word) {
    return List.of("c", "ct", "cent", "cents", "p", "¢", "c€").contains(word);
  }
}
