package mgrid.dsl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.DataFunction;
import mgrid.catalogue.Default;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.index.Catalogue;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.unit.Dimension;
import mgrid.catalogue.unit.Unit;
import mgrid.catalogue.unit.Units;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.structure.Types;

/** Writes {@code docs/reference.md} from the catalogue. */
final class ReferencePage {
  private static final String CURRENCY = "USD";
  private static final List<Property> OF_ALL_EQUIPMENT =
      List.of(
          Equipment.COUNT,
          Equipment.CAPITAL,
          Equipment.REPLACEMENT,
          Equipment.SALVAGE_BASE,
          Equipment.MAINTENANCE,
          Equipment.LIFETIME,
          Equipment.AVAILABILITY,
          Equipment.REPAIR_TIME,
          Equipment.BUS,
          Equipment.VIA);
  private static final List<Metric> METRICS_OF_EQUIPMENT = List.of(Equipment.NPC, Equipment.OUTPUT);

  private final List<String> blocks = new ArrayList<>();

  static String text() {
    ReferencePage page = new ReferencePage();
    page.addIntroduction();
    page.addKinds();
    page.addFunctions();
    page.addUnits();
    return String.join("\n\n", page.blocks) + "\n";
  }

  private void addIntroduction() {
    blocks.add(
        """
        # Reference

        Every kind, property, metric, function and unit. [language.md](language.md) gives the syntax.

        A value may be in any unit of the dimension shown, and `USD` stands for the model's currency. A number may be
        left to the search unless it is marked *fixed*; one marked *series* may also vary over time.

        This page is generated from the catalogue. To rewrite it:

        ```sh
        %s
        ```"""
            .formatted(ReferenceTest.REWRITE));
    blocks.add("Kinds: " + links(Catalogue.allKinds().stream().map(Kind::word)) + ".");
    blocks.add("Functions: " + links(Catalogue.FUNCTIONS.stream().map(DataFunction::name)) + ".");
    blocks.add("## Metrics of the system");
    addMetrics(Catalogue.SYSTEM_METRICS);
    blocks.add("## All equipment");
    blocks.add("A price may also be per unit of size; each kind says of which.");
    addProperties("Property", OF_ALL_EQUIPMENT, true);
    addMetrics(METRICS_OF_EQUIPMENT);
  }

  private void addKinds() {
    blocks.add("## Kinds");
    for (Kind kind : Catalogue.allKinds()) {
      blocks.add("### " + kind.word());
      blocks.add(String.join(" ", sentences(kind)));
      boolean equipment = kind.property(Equipment.CAPITAL.name()).isPresent();
      Set<String> shared =
          equipment
              ? OF_ALL_EQUIPMENT.stream().map(Property::name).collect(Collectors.toSet())
              : Set.of();
      addProperties(
          "Property",
          kind.properties().stream().filter(each -> !shared.contains(each.name())).toList(),
          true);
      addMetrics(
          kind.metrics().stream()
              .filter(each -> !(equipment && METRICS_OF_EQUIPMENT.contains(each)))
              .filter(each -> !Metrics.OF_DEMAND.contains(each))
              .toList());
    }
  }

  private static List<String> sentences(Kind kind) {
    List<String> sentences = new ArrayList<>(List.of(kind.meaning()));
    if (kind.naming() == Kind.Naming.SINGLE) {
      sentences.add("It takes no name.");
    } else if (kind.naming() == Kind.Naming.VARIANT) {
      sentences.add("It is followed by " + Wording.anyOf(code(kind.variants().stream())) + ".");
    }
    if (!Catalogue.KINDS.contains(kind)) {
      Stream<String> homes =
          Catalogue.allKinds().stream()
              .filter(each -> each.children().contains(kind))
              .map(Kind::word);
      sentences.add("It stands inside a " + Wording.anyOf(code(homes)) + ".");
    }
    if (!kind.children().isEmpty()) {
      sentences.add("It may hold " + links(kind.children().stream().map(Kind::word)) + ".");
    }
    kind.property(Equipment.CAPITAL.name())
        .flatMap(Property::quantity)
        .ifPresent(
            price ->
                sentences.add(
                    "It is [equipment](#all-equipment), priced in "
                        + Wording.anyOf(
                            price.units().stream().map(unit -> unit.symbolIn(CURRENCY)).toList())
                        + "."));
    if (kind.metrics().containsAll(Metrics.OF_DEMAND)) {
      sentences.add(
          "Like [the system](#metrics-of-the-system) it has "
              + Wording.allOf(code(Metrics.OF_DEMAND.stream().map(Metric::name)))
              + ".");
    }
    return sentences;
  }

  private void addFunctions() {
    blocks.add("## Functions");
    blocks.add("The first argument may go without its name. All arguments are fixed.");
    for (DataFunction function : Catalogue.FUNCTIONS) {
      blocks.add("### " + function.name());
      List<String> gives =
          function.gives().stream()
              .sorted()
              .map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', ' '))
              .toList();
      blocks.add(function.meaning() + " Gives: " + Wording.anyOf(gives) + ".");
      addProperties("Argument", function.parameters(), false);
    }
  }

  private void addUnits() {
    Map<Dimension, List<Unit>> alike =
        Units.simple().stream()
            .collect(
                Collectors.groupingBy(Unit::dimension, LinkedHashMap::new, Collectors.toList()));
    blocks.add("## Units");
    blocks.add(
        "Units on one line convert to one another. Join units with `/`. Any three capitals are a currency.");
    blocks.add(
        alike.values().stream()
            .map(units -> "- " + String.join(", ", code(units.stream().map(Unit::symbol))))
            .collect(Collectors.joining("\n")));
  }

  private void addProperties(String noun, List<Property> properties, boolean withFreedom) {
    addTable(
        List.of(noun, "Value", "Default", "Meaning"),
        properties.stream()
            .map(
                each ->
                    List.of(
                        "`" + each.name() + "`",
                        value(each, withFreedom),
                        byDefault(each, each.byDefault()),
                        each.meaning()))
            .toList());
  }

  private void addMetrics(List<Metric> metrics) {
    addTable(
        List.of("Metric", "Unit", "Meaning"),
        metrics.stream()
            .map(
                each ->
                    List.of(
                        "`" + each.name() + "`",
                        each.share() ? "share" : each.unit().symbolIn(CURRENCY),
                        each.meaning()))
            .toList());
  }

  private static String value(Property property, boolean withFreedom) {
    List<String> parts =
        new ArrayList<>(
            List.of(Types.describe(property.type(), CURRENCY).replace("a quantity in ", "")));
    for (ValueType.Quantity number : Types.leaves(property.type(), ValueType.Quantity.class)) {
      parts.add(Types.describeRange(number, CURRENCY));
      if (withFreedom && number.freedom() != ValueType.Freedom.DECISION) {
        parts.add("*" + number.freedom().name().toLowerCase(Locale.ROOT) + "*");
      }
    }
    parts.removeIf(String::isEmpty);
    return String.join(", ", parts);
  }

  private static String byDefault(Property property, Default byDefault) {
    if (byDefault instanceof Default.Absent absent) {
      return absent.meaning();
    } else if (byDefault instanceof Default.SameAs same) {
      return "as `" + same.property() + "`";
    } else if (byDefault instanceof Default.Depending each) {
      return byDefault(property, each.written())
          + " with `"
          + each.property()
          + "`, else "
          + byDefault(property, each.otherwise());
    } else if (byDefault instanceof Default.Fixed fixed) {
      if (fixed.value() instanceof Value.Quantity number) {
        return Types.amount(
            property.quantity().orElseThrow(),
            number.formula().constant().orElseThrow(),
            number.unit(),
            CURRENCY);
      }
      return fixed.value() instanceof Value.Word word
          ? word.word()
          : '"' + ((Value.Text) fixed.value()).text() + '"';
    }
    return "**required**";
  }

  private void addTable(List<String> header, List<List<String>> rows) {
    if (!rows.isEmpty()) {
      blocks.add(
          Stream.concat(Stream.of(header, Collections.nCopies(header.size(), "---")), rows.stream())
              .map(cells -> "| " + String.join(" | ", cells) + " |")
              .collect(Collectors.joining("\n")));
    }
  }

  private static List<String> code(Stream<String> words) {
    return words.map(word -> "`" + word + "`").toList();
  }

  private static String links(Stream<String> words) {
    return words.map(word -> "[" + word + "](#" + word + ")").collect(Collectors.joining(", "));
  }
}
