package mgrid.catalogue;

import java.util.List;
import java.util.stream.Stream;
import mgrid.catalogue.unit.Unit;

/** What a property, or a function's argument, accepts. */
public sealed interface ValueType {

  /** What a quantity may depend on. Each constant allows all that those before it do. */
  enum Freedom {
    FIXED,
    DECISION,
    SERIES
  }

  /** What a call such as {@code file(...)} can stand for. */
  enum Content {
    SERIES,
    WEATHER,
    POWER_CURVE,
    NETWORK,
    TARIFF,
    ENERGY_BLOCKS,
    DEMAND_BLOCKS
  }

  /**
   * A number with a unit. A value is stored in the listed unit that it was written in, or else in
   * the first listed unit of its dimension. A share lists {@link Unit#NONE}.
   */
  record Quantity(List<Unit> units, Range range, boolean whole, Freedom freedom)
      implements ValueType {

    public static Quantity of(Range range, String... units) {
      List<Unit> parsed =
          units.length == 0 ? List.of(Unit.NONE) : Stream.of(units).map(Unit::of).toList();
      return new Quantity(parsed, range, false, Freedom.DECISION);
    }

    public static Quantity whole(double low, double high) {
      return new Quantity(List.of(Unit.NONE), Range.between(low, high), true, Freedom.DECISION);
    }

    /** A fixed share a year, which may be written as 5 % or as 5 %/yr. It is stored as a share. */
    public static Quantity yearlyRate(double low, double high) {
      return of(Range.between(low, high), "", "1/yr").fixed();
    }

    public boolean isYearlyRate() {
      return units.equals(List.of(Unit.NONE, Unit.of("1/yr")));
    }

    public Quantity in(String unit) {
      return new Quantity(List.of(Unit.of(unit)), range, whole, freedom);
    }

    public Quantity fixed() {
      return new Quantity(units, range, whole, Freedom.FIXED);
    }

    public Quantity series() {
      return new Quantity(units, range, whole, Freedom.SERIES);
    }
  }

  /** A fixed quantity of any dimension, stored in the unit it was written in. */
  record AnyQuantity() implements ValueType {}

  /** A list of fixed values of one type and unit. */
  record ListOf(ValueType element, int minLength, int maxLength) implements ValueType {}

  /** One of some words. A flag is the choice of {@code true} and {@code false}. */
  record Choice(List<String> words) implements ValueType {
    public static final Choice FLAG = of("true", "false");

    public static Choice of(String... words) {
      return new Choice(List.of(words));
    }
  }

  /** The name of a declaration of one of these kinds. */
  record Reference(List<String> kinds) implements ValueType {
    public static Reference to(String... kinds) {
      return new Reference(List.of(kinds));
    }
  }

  /** A string. */
  enum Text implements ValueType {
    PLAIN,
    /** Relative to the file that names it. */
    PATH,
    /** A column of the data file that the same call names. */
    COLUMN,
    /** Month and day, as "07-01". */
    DAY_OF_YEAR
  }

  /** A bare unit, as in {@code unit = kW}. It is stored as text. */
  record UnitName() implements ValueType {}

  /** A call that gives something other than a series. */
  record Dataset(Content content) implements ValueType {}

  /** The first of these that fits. */
  record Either(List<ValueType> options) implements ValueType {
    public static Either of(ValueType... options) {
      return new Either(List.of(options));
    }
  }
}
