package mgrid.dsl.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.DataFunction;
import mgrid.catalogue.Default;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.index.Catalogue;
import mgrid.catalogue.unit.Unit;
import mgrid.dsl.diagnostic.Wording;

/** Questions about the catalogue's value types, and their descriptions for users. */
public final class Types {
  private static final Set<String> ALL_WORDS =
      Stream.concat(
              Catalogue.allKinds().stream().flatMap(kind -> kind.properties().stream()),
              Catalogue.FUNCTIONS.stream().flatMap(function -> function.parameters().stream()))
          .flatMap(property -> words(property.type()).stream())
          .collect(Collectors.toUnmodifiableSet());

  private Types() {}

  /** The alternatives of a type; itself where it has none. */
  public static List<ValueType> options(ValueType type) {
    return type instanceof ValueType.Either either
        ? either.options().stream().flatMap(option -> options(option).stream()).toList()
        : List.of(type);
  }

  /** What a value of this type, or an item of it, can be. */
  public static <T extends ValueType> List<T> leaves(ValueType type, Class<T> sort) {
    List<T> found = new ArrayList<>();
    for (ValueType option : options(type)) {
      if (option instanceof ValueType.ListOf list) {
        found.addAll(leaves(list.element(), sort));
      } else if (sort.isInstance(option)) {
        found.add(sort.cast(option));
      }
    }
    return found;
  }

  /** The words that a value of this type, or an item of it, can be. */
  public static List<String> words(ValueType type) {
    List<String> words = new ArrayList<>();
    leaves(type, ValueType.Choice.class).forEach(choice -> words.addAll(choice.words()));
    return words;
  }

  /** Whether any property or argument has this word among its choices. */
  public static boolean isChoice(String word) {
    return ALL_WORDS.contains(word);
  }

  /** Whether a value of this type, or an item of it, can name a declaration of a kind. */
  public static boolean refersTo(ValueType type, Kind kind) {
    return leaves(type, ValueType.Reference.class).stream()
        .anyMatch(each -> each.kinds().contains(kind.word()));
  }

  /** Whether a number, in one of a type's units, is in its range. Rounding errors are forgiven. */
  public static boolean allows(ValueType.Quantity type, double number, Unit unit) {
    Unit first = type.units().get(0);
    double value =
        unit.factor() == first.factor() ? number : number * unit.factor() / first.factor();
    Range range = type.range();
    return range.contains(value)
        || (Double.isFinite(value)
            && (range.contains(value * (1 - 1e-12)) || range.contains(value * (1 + 1e-12))));
  }

  /** A number of a type, with a share in per cent. */
  public static String amount(ValueType.Quantity type, double number, Unit unit, String currency) {
    return isShare(type)
        ? Wording.amount(100 * number, "%")
        : Wording.amount(number, unit.symbolIn(currency));
  }

  public static String rangeCure(ValueType.Quantity type, String currency) {
    String range = describeRange(type, currency);
    return "it must be " + (range.isEmpty() ? "finite" : range);
  }

  /** The default that holds, given which other properties are written. */
  public static Default effective(Default byDefault, Predicate<String> isWritten) {
    return byDefault instanceof Default.Depending depending
        ? effective(
            isWritten.test(depending.property()) ? depending.written() : depending.otherwise(),
            isWritten)
        : byDefault;
  }

  /** As in "a quantity in kW" or "ac or dc". */
  public static String describe(ValueType type, String currency) {
    if (type instanceof ValueType.Quantity quantity) {
      return describe(quantity, currency);
    } else if (type instanceof ValueType.Choice choice) {
      return Wording.anyOf(choice.words());
    } else if (type instanceof ValueType.Reference reference) {
      return "the name of " + Wording.withArticle(Wording.anyOf(reference.kinds()));
    } else if (type instanceof ValueType.ListOf list) {
      return "a list of " + length(list) + ", each " + describe(list.element(), currency);
    } else if (type instanceof ValueType.Text text) {
      return describe(text);
    } else if (type instanceof ValueType.Dataset dataset) {
      return Wording.anyOf(
          functionsGiving(dataset.content()).stream().map(each -> each.name() + "(...)").toList());
    } else if (type instanceof ValueType.Either either) {
      return either.options().stream()
          .map(option -> describe(option, currency))
          .collect(Collectors.joining(", or "));
    }
    return type instanceof ValueType.UnitName ? "a unit, such as kW" : "a quantity";
  }

  /** As in "from 0 to 100 %"; empty where any number will do. */
  public static String describeRange(ValueType.Quantity type, String currency) {
    Range range = type.range();
    boolean share = isShare(type);
    double scale = share ? 100 : 1;
    String unit = share ? "%" : type.units().get(0).symbolIn(currency);
    String low = Wording.number(range.low() * scale);
    if (range.high() == Double.POSITIVE_INFINITY) {
      String least = range.low() == 0 ? low : Wording.amount(range.low(), unit);
      return Double.isFinite(range.low())
          ? (range.lowIncluded() ? "at least " : "above ") + least
          : "";
    }
    String high = Wording.amount(range.high() * scale, unit);
    if (range.low() == Double.NEGATIVE_INFINITY) {
      return "at most " + high;
    }
    return range.lowIncluded()
        ? "from " + low + " to " + high
        : "above " + low + " and at most " + high;
  }

  /** Whether its values are best shown in per cent. */
  public static boolean isShare(ValueType.Quantity type) {
    return type.units().get(0).equals(Unit.NONE)
        && !type.whole()
        && type.range().low() >= -1
        && type.range().high() <= 1;
  }

  public static List<DataFunction> functionsGiving(ValueType.Content content) {
    return Catalogue.FUNCTIONS.stream().filter(each -> each.gives().contains(content)).toList();
  }

  public static String length(ValueType.ListOf list) {
    if (list.minLength() == list.maxLength()) {
      return list.minLength() + " values";
    }
    return list.maxLength() == Integer.MAX_VALUE
        ? list.minLength() + " or more values"
        : list.minLength() + " to " + list.maxLength() + " values";
  }

  private static String describe(ValueType.Quantity type, String currency) {
    if (type.isYearlyRate()) {
      return "a rate in % or %/yr";
    }
    if (type.units().equals(List.of(Unit.NONE))) {
      String plain = isShare(type) ? "a share" : "a plain number";
      return type.whole() ? "a whole number" : plain;
    }
    List<String> units =
        type.units().stream()
            .map(unit -> unit.symbol().isEmpty() ? "no unit" : unit.symbolIn(currency))
            .toList();
    return (type.whole() ? "a whole number of " : "a quantity in ") + Wording.anyOf(units);
  }

  private static String describe(ValueType.Text text) {
    return switch (text) {
      case PLAIN -> "text in quotes";
      case PATH -> "a path in quotes";
      case COLUMN -> "a column's name in quotes";
      case DAY_OF_YEAR -> "a month and day in quotes, as in \"07-01\"";
    };
  }
}
