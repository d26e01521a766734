package mgrid.catalogue;

import java.util.List;
import java.util.Optional;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.unit.Unit;

/**
 * A property of a kind, or an argument of a function.
 *
 * @param meaning one line, shown in hovers and in the reference
 * @param label what a report calls it, such as "Capital cost"
 */
public record Property(
    String name, ValueType type, Default byDefault, String meaning, String label) {

  /** A property whose name is its label. */
  public Property(String name, ValueType type, Default byDefault, String meaning) {
    this(name, type, byDefault, meaning, Labels.of(name));
  }

  /** A required property. The {@code or} methods give it a default. */
  public static Property of(String name, ValueType type, String meaning) {
    return new Property(name, type, new Default.Required(), meaning);
  }

  public Property or(Default other) {
    return new Property(name, type, other, meaning, label);
  }

  public Property or(double value) {
    return or(new Default.Fixed(Value.of(value, firstUnit())));
  }

  public Property orWord(String word) {
    return or(new Default.Fixed(new Value.Word(word)));
  }

  public Property orSameAs(Property other) {
    return or(new Default.SameAs(other.name));
  }

  public Property orAbsent(String consequence) {
    return or(new Default.Absent(consequence));
  }

  public Property withType(ValueType other) {
    return new Property(name, other, byDefault, meaning, label);
  }

  public Property labelled(String words) {
    return new Property(name, type, byDefault, meaning, words);
  }

  /** The numeric side of the type, if it has one. */
  public Optional<ValueType.Quantity> quantity() {
    List<ValueType> options =
        type instanceof ValueType.Either either ? either.options() : List.of(type);
    return options.stream()
        .filter(ValueType.Quantity.class::isInstance)
        .map(ValueType.Quantity.class::cast)
        .findFirst();
  }

  public Unit firstUnit() {
    return quantity().map(quantity -> quantity.units().get(0)).orElse(Unit.NONE);
  }
}
