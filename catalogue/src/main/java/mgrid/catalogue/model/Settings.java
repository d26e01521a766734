package mgrid.catalogue.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import mgrid.catalogue.Default;
import mgrid.catalogue.Property;

/**
 * The values of a declaration's properties, or of a call's arguments. They are read through the
 * catalogue's {@link Property} constants; asking for a value of the wrong type is a bug.
 *
 * @param values by property name, in the catalogue's order, defaults included
 * @param written the names of those that the model gives itself
 */
public record Settings(Map<String, Value> values, Set<String> written) {

  /** The written values, and the default of each other property that has one. */
  public static Settings withDefaults(List<Property> properties, Map<String, Value> written) {
    Map<String, Value> values = new LinkedHashMap<>();
    for (Property property : properties) {
      Optional.ofNullable(written.get(property.name()))
          .or(() -> resolve(property.byDefault(), written, values))
          .ifPresent(value -> values.put(property.name(), value));
    }
    return new Settings(
        Collections.unmodifiableMap(values),
        Collections.unmodifiableSet(new TreeSet<>(written.keySet())));
  }

  private static Optional<Value> resolve(
      Default byDefault, Map<String, Value> written, Map<String, Value> earlier) {
    if (byDefault instanceof Default.Depending depending) {
      boolean isWritten = written.containsKey(depending.property());
      return resolve(isWritten ? depending.written() : depending.otherwise(), written, earlier);
    }
    if (byDefault instanceof Default.SameAs same) {
      return Optional.ofNullable(earlier.get(same.property()));
    }
    return byDefault instanceof Default.Fixed fixed ? Optional.of(fixed.value()) : Optional.empty();
  }

  public boolean has(Property property) {
    return values.containsKey(property.name());
  }

  public boolean isWritten(Property property) {
    return written.contains(property.name());
  }

  /** The value, if there is one and it is of this type. */
  public <T extends Value> Optional<T> find(Property property, Class<T> type) {
    return Optional.ofNullable(values.get(property.name()))
        .filter(type::isInstance)
        .map(type::cast);
  }

  public Value.Quantity quantity(Property property) {
    return get(property, Value.Quantity.class);
  }

  /** The number, if there is one and it depends on no decision or series. */
  public OptionalDouble constant(Property property) {
    return find(property, Value.Quantity.class)
        .map(quantity -> quantity.formula().constant())
        .orElse(OptionalDouble.empty());
  }

  /** The number of a fixed property. */
  public double number(Property property) {
    return constant(property).orElseThrow(() -> missing(property));
  }

  public String word(Property property) {
    return get(property, Value.Word.class).word();
  }

  /** The word of a choice, as the enum constant of the same name. */
  public <E extends Enum<E>> E choice(Property property, Class<E> type) {
    return Enum.valueOf(type, word(property).toUpperCase(Locale.ROOT));
  }

  public boolean flag(Property property) {
    return Boolean.parseBoolean(word(property));
  }

  public Optional<String> text(Property property) {
    return find(property, Value.Text.class).map(Value.Text::text);
  }

  public Optional<String> reference(Property property) {
    return find(property, Value.Reference.class).map(Value.Reference::name);
  }

  /** The items of a list that are of this type; none when the property is absent. */
  public <T extends Value> List<T> items(Property property, Class<T> type) {
    return find(property, Value.Items.class).stream()
        .flatMap(list -> list.items().stream())
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** The numbers of a list, each in the unit it is stored in. */
  public double[] numbers(Property property) {
    return items(property, Value.Quantity.class).stream()
        .mapToDouble(item -> item.formula().constant().orElseThrow())
        .toArray();
  }

  /** The formula of every number among the values. */
  public Stream<Formula> formulas() {
    return values.values().stream()
        .flatMap(
            value ->
                value instanceof Value.Quantity quantity
                    ? Stream.of(quantity.formula())
                    : Stream.empty());
  }

  private <T extends Value> T get(Property property, Class<T> type) {
    return find(property, type).orElseThrow(() -> missing(property));
  }

  private static IllegalStateException missing(Property property) {
    return new IllegalStateException("no value of that type for " + property.name());
  }
}
