package mgrid.catalogue.unit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import mgrid.catalogue.unit.Dimension.Base;

/** The known units, and compounds of them such as {@code USD/kW/yr}. */
public final class Units {
  /** Stands for the model's currency. */
  public static final String MONEY = "money";

  /** In m3. */
  private static final double CUBIC_FOOT = 0.028316846592;

  private static final Pattern CURRENCY = Pattern.compile("[A-Z]{3}");
  private static final Map<String, Unit> SIMPLE = new LinkedHashMap<>();

  static {
    Dimension power = Dimension.of(Base.POWER);
    Dimension time = Dimension.of(Base.TIME);
    Dimension length = Dimension.of(Base.LENGTH);
    define(power, List.of("kW", "W", "MW", "GW"), 1, 1e-3, 1e3, 1e6);
    define(power.times(time), List.of("kWh", "Wh", "MWh", "GWh"), 1, 1e-3, 1e3, 1e6);
    // A therm is 100,000 Btu of the International Table.
    define(
        power.times(time),
        List.of("J", "kJ", "MJ", "GJ", "therm"),
        1 / 3.6e6,
        1 / 3.6e3,
        1 / 3.6,
        1e3 / 3.6,
        105.505585262 / 3.6);
    define(time, List.of("h", "s", "min", "day"), 1, 1.0 / 3600, 1.0 / 60, 24);
    define(Dimension.of(Base.YEAR), List.of("yr", "month"), 1, 1.0 / 12);
    define(length, List.of("m", "km", "ft"), 1, 1e3, 0.3048);
    define(length.power(2), List.of("m2"), 1);
    define(length.power(3), List.of("m3", "L", "gal", "ft3"), 1, 1e-3, 3.785411784e-3, CUBIC_FOOT);
    define(length.power(3).per(time), List.of("cfs"), CUBIC_FOOT * 3600);
    define(Dimension.of(Base.MASS), List.of("kg", "g", "t"), 1, 1e-3, 1e3);
    define(Dimension.of(Base.ANGLE), List.of("deg"), 1);
    define(Dimension.of(Base.TEMPERATURE), List.of("degC"), 1);
    define(Dimension.of(Base.VOLTAGE), List.of("kV", "V"), 1, 1e-3);
    define(Dimension.of(Base.REACTIVE_POWER), List.of("kvar", "Mvar"), 1, 1e3);
    define(Dimension.of(Base.APPARENT_POWER), List.of("kVA", "MVA"), 1, 1e3);
    define(Dimension.of(Base.REACTIVE_POWER).times(time), List.of("kvarh"), 1);
    define(Dimension.of(Base.APPARENT_POWER).times(time), List.of("kVAh"), 1);
    define(Dimension.of(Base.RESISTANCE), List.of("ohm"), 1);
    define(time.power(-1), List.of("Hz"), 3600);
    define(Dimension.NONE, List.of("%", "pu"), 0.01, 1);
  }

  private Units() {}

  private static void define(Dimension dimension, List<String> symbols, double... factors) {
    for (int i = 0; i < factors.length; i++) {
      SIMPLE.put(symbols.get(i), new Unit(symbols.get(i), factors[i], dimension));
    }
  }

  /** Every unit that is not a compound or a currency. */
  public static List<Unit> simple() {
    return List.copyOf(SIMPLE.values());
  }

  /** Any three capitals, except a unit in the wrong case: {@code KWH} is a slip, not money. */
  public static boolean isCurrency(String word) {
    return CURRENCY.matcher(word).matches()
        && SIMPLE.keySet().stream().noneMatch(word::equalsIgnoreCase);
  }

  /** Reads a unit, or units joined by slashes. The empty symbol is that of a plain number. */
  public static Optional<Unit> parse(String symbol) {
    if (symbol.isEmpty()) {
      return Optional.of(Unit.NONE);
    }
    String[] terms = symbol.split("/", -1);
    Optional<Unit> unit = product(terms[0]);
    for (int i = 1; i < terms.length; i++) {
      Optional<Unit> divisor = term(terms[i]);
      unit = unit.flatMap(above -> divisor.map(below -> quotient(above, below)));
    }
    return unit;
  }

  /** Arithmetic can give units that no one writes, such as {@code kW*yr} and {@code 1/h}. */
  private static Optional<Unit> product(String symbol) {
    double factor = 1;
    Dimension dimension = Dimension.NONE;
    for (String word : symbol.equals("1") ? new String[0] : symbol.split("\\*", -1)) {
      Optional<Unit> term = term(word);
      if (term.isEmpty()) {
        return term;
      }
      factor *= term.get().factor();
      dimension = dimension.times(term.get().dimension());
    }
    return Optional.of(new Unit(symbol, factor, dimension));
  }

  private static Unit quotient(Unit above, Unit below) {
    return new Unit(
        above.symbol() + "/" + below.symbol(),
        above.factor() / below.factor(),
        above.dimension().per(below.dimension()));
  }

  private static Optional<Unit> term(String word) {
    if (word.equals(MONEY) || isCurrency(word)) {
      return Optional.of(new Unit(word, 1, Dimension.of(Base.MONEY)));
    }
    return Optional.ofNullable(SIMPLE.get(word));
  }
}
