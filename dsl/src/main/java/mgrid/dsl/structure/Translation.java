package mgrid.dsl.structure;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.unit.Unit;
import mgrid.catalogue.unit.Units;

/**
 * How the language says what another tool calls a property. translations.txt explains each field.
 */
record Translation(
    List<String> kinds, List<String> words, String unit, String form, String remark) {
  static final List<Translation> ALL = read();

  private static final Pattern PROPERTY = Pattern.compile("@(\\w+)");
  private static final Pattern TARGET = Pattern.compile("@(\\w+) =");

  static Optional<Translation> of(String word, Kind kind) {
    String lower = word.toLowerCase(Locale.ROOT);
    return ALL.stream()
        .filter(each -> each.words.contains(word) || each.words.contains(lower))
        .filter(each -> each.suits(kind))
        .findFirst();
  }

  boolean suits(Kind kind) {
    return (kinds.isEmpty() || kinds.contains(kind.word()))
        && PROPERTY
            .matcher(form)
            .results()
            .allMatch(each -> kind.property(each.group(1)).isPresent())
        && (!isRename() || takesUnit(kind.property(targets().get(0)).orElseThrow()));
  }

  private boolean takesUnit(Property target) {
    return Types.leaves(target.type(), ValueType.Quantity.class).stream()
        .flatMap(quantity -> quantity.units().stream())
        .anyMatch(
            own -> own.dimension().equals(Unit.of(unit.replace("USD", Units.MONEY)).dimension()));
  }

  /** The properties that it sets; none for a statement of its own. */
  List<String> targets() {
    return TARGET.matcher(form).results().map(each -> each.group(1)).toList();
  }

  /** Whether the value goes over as it is, so that it may be a range too. */
  boolean isRename() {
    return form.matches("@\\w+ = \\{}");
  }

  private static List<Translation> read() {
    try (InputStream in =
        Objects.requireNonNull(Translation.class.getResourceAsStream("translations.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(" *\\| *", -1))
          .map(
              cells ->
                  new Translation(listOf(cells[0]), listOf(cells[1]), cells[2], cells[3], cells[4]))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> listOf(String words) {
    return words.isEmpty() ? List.of() : List.of(words.split(" "));
  }
}
