package mgrid.catalogue.function;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import mgrid.catalogue.DataFunction;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.unit.Unit;

/** Parameters and types that several functions share. */
public final class Parameters {
  public static final Property SEED =
      Property.of(
              "seed",
              Quantity.whole(0, 2e9).fixed(),
              "The random seed. The same seed gives the same year.")
          .or(1);
  private static final ValueType WEEKDAY =
      ValueType.Choice.of(
          "monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday");

  public static final Property FIRST_DAY =
      Property.of("first_day", WEEKDAY, "The day of the week of 1 January, for this series alone.")
          .orAbsent("the project's calendar");

  /** Some days of the week. {@link #daysOf} reads them. */
  public static final ValueType DAYS =
      ValueType.Either.of(
          ValueType.Choice.of("all", "weekdays", "weekends"), new ValueType.ListOf(WEEKDAY, 1, 7));

  public static final ValueType MONTH_NUMBERS =
      new ValueType.ListOf(Quantity.whole(1, 12).fixed(), 1, 12);

  private Parameters() {}

  /** The days that a property of the type {@link #DAYS} names. */
  public static Set<DayOfWeek> daysOf(Settings settings, Property days) {
    if (settings.find(days, Value.Word.class).isEmpty()) {
      return settings.items(days, Value.Word.class).stream()
          .map(day -> DayOfWeek.valueOf(day.word().toUpperCase(Locale.ROOT)))
          .collect(Collectors.toUnmodifiableSet());
    }
    return switch (settings.word(days)) {
      case "weekdays" -> EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
      case "weekends" -> EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
      default -> EnumSet.allOf(DayOfWeek.class);
    };
  }

  static Quantity fixed(double low, double high, String... units) {
    return Quantity.of(Range.between(low, high), units).fixed();
  }

  static ValueType twelve(ValueType element) {
    return new ValueType.ListOf(element, 12, 12);
  }

  /** A function whose series is in the unit of the list that is its first parameter. */
  static DataFunction inUnitOfList(String name, String meaning, Property... parameters) {
    return new DataFunction(
        name,
        meaning,
        List.of(parameters),
        Set.of(ValueType.Content.SERIES),
        arguments ->
            arguments.items(parameters[0], Value.Quantity.class).stream()
                .findFirst()
                .map(Value.Quantity::unit));
  }

  static DataFunction ofPower(String name, String meaning, Property... parameters) {
    return new DataFunction(
        name,
        meaning,
        List.of(parameters),
        Set.of(ValueType.Content.SERIES),
        arguments -> Optional.of(Unit.of("kW")));
  }

  static DataFunction ofWeather(String name, String meaning, Property... parameters) {
    return new DataFunction(
        name,
        meaning,
        List.of(parameters),
        Set.of(ValueType.Content.WEATHER),
        arguments -> Optional.empty());
  }
}
