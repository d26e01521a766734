package mgrid.ide.completion;

import java.util.List;
import mgrid.catalogue.DataFunction;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.ValueType;
import mgrid.dsl.structure.Examples;
import mgrid.dsl.structure.Names;
import mgrid.dsl.structure.Scope;
import mgrid.dsl.structure.Types;

/** The text that is inserted for an entry of the catalogue. */
record Snippets(String currency) {

  /** With a name that is still free, and the properties that it must have. */
  Snippet declaration(Kind kind, Scope scope) {
    Snippet snippet = Snippet.of(kind.word() + " ");
    if (kind.naming() == Kind.Naming.NAMED) {
      snippet = snippet.field(freeName(Examples.nameOf(kind), scope)).then(" ");
    } else if (kind.naming() == Kind.Naming.VARIANT) {
      snippet = snippet.field(kind.variants().get(0)).then(" ");
    }
    snippet = snippet.then("{");
    List<Property> required = Examples.required(kind.properties());
    for (Property property : required) {
      snippet = snippet.then("\n  " + property.name() + " = ").then(example(property, scope));
    }
    return (required.isEmpty() ? snippet.then("\n  ").field("") : snippet).then("\n}");
  }

  /** With the arguments that it must have. A path needs no name. */
  Snippet call(DataFunction function, Scope scope) {
    Snippet snippet = Snippet.of(function.name() + "(");
    String separator = "";
    for (Property parameter : Examples.required(function.parameters())) {
      String name = parameter.type() == ValueType.Text.PATH ? "" : parameter.name() + " = ";
      snippet = snippet.then(separator + name).then(example(parameter, scope));
      separator = ", ";
    }
    boolean open = snippet.fields().isEmpty() && !function.parameters().isEmpty();
    return (open ? snippet.field("") : snippet).then(")");
  }

  /**
   * A name and its {@code =}, and the unit where there is no choice. It holds no number, since one
   * that is left in by mistake would pass every check.
   */
  Snippet key(Property property) {
    Snippet key = Snippet.of(property.name() + " = ");
    if (!(property.type() instanceof ValueType.Quantity type)
        || (type.units().size() > 1 && !type.isYearlyRate())
        || type.freedom() == ValueType.Freedom.SERIES) {
      return key;
    }
    String unit = Types.isShare(type) ? "%" : type.units().get(0).symbolIn(currency);
    return unit.isEmpty() ? key : key.field("").then(" " + unit);
  }

  /** The field is the number without its unit, or the place between two quotes. */
  private Snippet example(Property property, Scope scope) {
    String value = Examples.valueOf(property.type(), scope, currency);
    int quotes = value.indexOf("\"\"") + 1;
    if (quotes > 0) {
      return Snippet.of(value.substring(0, quotes)).field("").then(value.substring(quotes));
    }
    boolean keepsUnit =
        property.type() instanceof ValueType.Quantity type
            && type.freedom() != ValueType.Freedom.SERIES;
    int end = keepsUnit && value.contains(" ") ? value.indexOf(' ') : value.length();
    return Snippet.of("").field(value.substring(0, end)).then(value.substring(end));
  }

  private static String freeName(String wanted, Scope scope) {
    String name = wanted;
    for (int number = 2; Names.declared(name, scope).isPresent(); number++) {
      name = wanted + number;
    }
    return name;
  }
}
