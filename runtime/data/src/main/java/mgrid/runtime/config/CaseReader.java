package mgrid.runtime.config;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.index.Catalogue;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Goal;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Requirement;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.unit.Unit;

/** A case from its JSON. What it does not know is an {@link IllegalArgumentException}. */
final class CaseReader {
  private CaseReader() {}

  static Case read(JsonNode json) {
    return new Case(
        text(json, "name"),
        each(
            json,
            "swept",
            swept -> new Case.Swept(text(swept, "name"), number(swept, "value"), unit(swept))),
        each(json, "parts", CaseReader::part),
        each(json, "decisions", each -> new Decision(text(each, "name"), domain(each), unit(each))),
        each(json, "goals", CaseReader::goal),
        each(json, "requirements", CaseReader::requirement),
        json.optional("baseline").map(CaseReader::read),
        json.path("weather_years").valueStream().map(CaseReader::weatherYear).toList());
  }

  private static Case.WeatherYear weatherYear(JsonNode json) {
    return new Case.WeatherYear(
        json.required("year").intValue(), each(json, "parts", CaseReader::part));
  }

  private static Domain domain(JsonNode json) {
    if (json.has("one_of")) {
      return new Domain.OneOf(each(json, "one_of", JsonNode::doubleValue));
    }
    return json.has("step")
        ? new Domain.Stepped(number(json, "low"), number(json, "high"), number(json, "step"))
        : new Domain.Continuous(number(json, "low"), number(json, "high"));
  }

  private static Goal goal(JsonNode json) {
    return new Goal(
        text(json, "label"),
        constant(Goal.Direction.class, text(json, "direction")),
        formula(json.required("formula")),
        unit(json));
  }

  private static Requirement requirement(JsonNode json) {
    String symbol = text(json, "comparison");
    Requirement.Comparison comparison =
        Stream.of(Requirement.Comparison.values())
            .filter(each -> each.symbol().equals(symbol))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("the comparison " + symbol));
    return new Requirement(
        text(json, "label"),
        formula(json.required("left")),
        comparison,
        formula(json.required("right")),
        unit(json));
  }

  private static Part part(JsonNode json) {
    String word = text(json, "kind");
    Kind kind =
        Catalogue.kind(word).orElseThrow(() -> new IllegalArgumentException("the kind " + word));
    return new Part(
        kind, text(json, "name"), settings(json, kind), each(json, "parts", CaseReader::part));
  }

  /** The stored defaults hold. A property that is newer than the file takes today's. */
  private static Settings settings(JsonNode json, Kind kind) {
    Map<String, Value> stored = new HashMap<>();
    for (Map.Entry<String, JsonNode> field : json.required("values").properties()) {
      if (kind.property(field.getKey()).isEmpty()) {
        throw new IllegalArgumentException("the property " + field.getKey() + " of " + kind.word());
      }
      stored.put(field.getKey(), value(field.getValue()));
    }
    Map<String, Value> written = new HashMap<>(stored);
    written.keySet().retainAll(each(json, "written", JsonNode::asText));
    Settings today = Settings.withDefaults(kind.properties(), written);
    Map<String, Value> values = new LinkedHashMap<>();
    for (Property property : kind.properties()) {
      Optional.ofNullable(stored.getOrDefault(property.name(), today.values().get(property.name())))
          .ifPresent(value -> values.put(property.name(), value));
    }
    return new Settings(Collections.unmodifiableMap(values), today.written());
  }

  private static Value value(JsonNode json) {
    if (json.has("word")) {
      return new Value.Word(text(json, "word"));
    } else if (json.has("text")) {
      return new Value.Text(text(json, "text"));
    } else if (json.has("part")) {
      return new Value.Reference(text(json, "part"));
    } else if (json.has("dataset")) {
      return new Value.Dataset(text(json, "dataset"));
    } else if (json.has("items")) {
      return new Value.Items(each(json, "items", CaseReader::value));
    }
    return new Value.Quantity(formula(json.required("value")), unit(json));
  }

  private static Formula formula(JsonNode json) {
    if (json.isNumber()) {
      return new Formula.Constant(json.doubleValue());
    }
    if (json.isArray()) {
      return new Formula.Operation(
          constant(Formula.Operator.class, json.required(0).asText()),
          formula(json.required(1)),
          formula(json.required(2)));
    }
    String source = json.isEmpty() ? "" : json.fieldNames().next();
    return new Formula.Variable(constant(Formula.Source.class, source), text(json, source));
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String word) {
    return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
  }

  private static Unit unit(JsonNode json) {
    return Unit.of(text(json, "unit"));
  }

  private static String text(JsonNode json, String field) {
    return json.required(field).asText();
  }

  private static double number(JsonNode json, String field) {
    return json.required(field).doubleValue();
  }

  private static <T> List<T> each(JsonNode json, String field, Function<JsonNode, T> read) {
    return json.required(field).valueStream().map(read).toList();
  }
}
