package mgrid.runtime.inspect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mgrid.catalogue.Property;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.unit.Unit;
import mgrid.catalogue.unit.Units;
import mgrid.runtime.table.Origin;

/** The arguments of {@code file(...)}, from plain words such as a command line gives. */
public final class FileArguments {
  private static final Pattern QUANTITY = Pattern.compile("([-+]?\\d*\\.?\\d+) *(\\S*)");

  private FileArguments() {}

  /** Every argument but the path. */
  public static List<Property> all() {
    return FileFunction.FILE.parameters().stream()
        .filter(each -> !each.equals(FileFunction.PATH))
        .toList();
  }

  /**
   * Checks each text against its argument's type.
   *
   * @param texts by the argument's name, as "step" and "15 min"
   */
  public static Settings parse(Map<String, String> texts) {
    Map<String, Value> values = new HashMap<>();
    texts.forEach(
        (name, text) -> {
          Property argument = named(name);
          values.put(
              name,
              value(argument.type(), text)
                  .orElseThrow(
                      () ->
                          new BadInputException(
                              "bad-argument",
                              name + " cannot be " + Origin.quote(text),
                              "give " + expected(argument.type()))));
        });
    return Settings.withDefaults(FileFunction.FILE.parameters(), values);
  }

  private static Property named(String name) {
    return FileFunction.FILE.parameters().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "bad-argument",
                    "file has no argument " + Origin.quote(name),
                    "check its spelling"));
  }

  private static Optional<Value> value(ValueType type, String text) {
    if (type instanceof ValueType.Either either) {
      // A column's number comes before its name, which any text could be.
      return value(either.options().get(1), text).or(() -> value(either.options().get(0), text));
    }
    if (type instanceof ValueType.Choice choice) {
      return choice.words().stream()
          .filter(text::equalsIgnoreCase)
          .findFirst()
          .map(Value.Word::new);
    }
    if (type instanceof ValueType.UnitName) {
      return Units.parse(text).map(unit -> new Value.Text(text));
    }
    return type instanceof ValueType.Quantity quantity
        ? quantity(quantity, text)
        : Optional.of(new Value.Text(text));
  }

  private static Optional<Value> quantity(ValueType.Quantity type, String text) {
    Matcher written = QUANTITY.matcher(text.strip());
    if (!written.matches()) {
      return Optional.empty();
    }
    Unit wanted = type.units().get(0);
    return Units.parse(written.group(2))
        .filter(unit -> unit.dimension().equals(wanted.dimension()))
        .map(unit -> unit.convert(Double.parseDouble(written.group(1)), wanted))
        .filter(
            number ->
                type.range().contains(number) && (!type.whole() || number == Math.rint(number)))
        .map(number -> Value.of(number, wanted));
  }

  private static String expected(ValueType type) {
    if (type instanceof ValueType.Either either) {
      return either.options().stream()
          .map(FileArguments::expected)
          .collect(Collectors.joining(" or "));
    }
    if (type instanceof ValueType.Choice choice) {
      return String.join(" or ", choice.words());
    }
    if (type instanceof ValueType.Quantity quantity) {
      String unit = quantity.units().get(0).symbol();
      double high = quantity.range().high();
      return (unit.isEmpty() ? "a number" : "a number with a unit such as " + unit)
          + (Double.isFinite(high) ? (", up to " + (long) high + " " + unit).stripTrailing() : "");
    }
    return "a unit such as kW, kWh or EUR/MWh";
  }
}
