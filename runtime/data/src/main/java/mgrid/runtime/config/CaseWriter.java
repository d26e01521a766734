package mgrid.runtime.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;
import java.util.function.Function;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Goal;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Requirement;
import mgrid.catalogue.model.Value;

/** A case as JSON. {@link CaseReader} is its inverse. */
final class CaseWriter {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private CaseWriter() {}

  static JsonNode write(Case model) {
    ObjectNode json = NODES.objectNode().put("name", model.name());
    json.set("swept", each(model.swept(), CaseWriter::swept));
    json.set("decisions", each(model.decisions(), CaseWriter::decision));
    json.set("goals", each(model.goals(), CaseWriter::goal));
    json.set("requirements", each(model.requirements(), CaseWriter::requirement));
    model.baseline().ifPresent(baseline -> json.set("baseline", write(baseline)));
    if (!model.weatherYears().isEmpty()) {
      json.set("weather_years", each(model.weatherYears(), CaseWriter::weatherYear));
    }
    return json.set("parts", each(model.parts(), CaseWriter::part));
  }

  private static JsonNode weatherYear(Case.WeatherYear year) {
    return NODES
        .objectNode()
        .put("year", year.year())
        .set("parts", each(year.parts(), CaseWriter::part));
  }

  private static JsonNode swept(Case.Swept swept) {
    return NODES
        .objectNode()
        .put("name", swept.name())
        .put("value", swept.value())
        .put("unit", swept.unit().symbol());
  }

  private static JsonNode decision(Decision decision) {
    ObjectNode json =
        NODES.objectNode().put("name", decision.name()).put("unit", decision.unit().symbol());
    Domain domain = decision.domain();
    if (domain instanceof Domain.OneOf listed) {
      return json.set("one_of", each(listed.values(), NODES::numberNode));
    }
    json.put("low", domain.low()).put("high", domain.high());
    return domain instanceof Domain.Stepped stepped ? json.put("step", stepped.step()) : json;
  }

  private static JsonNode goal(Goal goal) {
    return NODES
        .objectNode()
        .put("label", goal.label())
        .put("direction", word(goal.direction()))
        .put("unit", goal.unit().symbol())
        .set("formula", formula(goal.formula()));
  }

  private static JsonNode requirement(Requirement requirement) {
    ObjectNode json =
        NODES
            .objectNode()
            .put("label", requirement.label())
            .put("unit", requirement.unit().symbol());
    json.set("left", formula(requirement.left()));
    return json.put("comparison", requirement.comparison().symbol())
        .set("right", formula(requirement.right()));
  }

  private static JsonNode part(Part part) {
    ObjectNode json = NODES.objectNode().put("kind", part.kind().word()).put("name", part.name());
    json.set("written", each(new TreeSet<>(part.settings().written()), NODES::textNode));
    ObjectNode values = json.putObject("values");
    part.settings().values().forEach((name, value) -> values.set(name, value(value)));
    return json.set("parts", each(part.children(), CaseWriter::part));
  }

  private static JsonNode value(Value value) {
    ObjectNode json = NODES.objectNode();
    if (value instanceof Value.Quantity quantity) {
      json.set("value", formula(quantity.formula()));
      return json.put("unit", quantity.unit().symbol());
    } else if (value instanceof Value.Word word) {
      return json.put("word", word.word());
    } else if (value instanceof Value.Text text) {
      return json.put("text", text.text());
    } else if (value instanceof Value.Reference reference) {
      return json.put("part", reference.name());
    } else if (value instanceof Value.Dataset dataset) {
      return json.put("dataset", dataset.id());
    }
    return json.set("items", each(((Value.Items) value).items(), CaseWriter::value));
  }

  private static JsonNode formula(Formula formula) {
    if (formula instanceof Formula.Operation operation) {
      return NODES
          .arrayNode()
          .add(word(operation.operator()))
          .add(formula(operation.left()))
          .add(formula(operation.right()));
    }
    return formula instanceof Formula.Variable variable
        ? NODES.objectNode().put(word(variable.source()), variable.name())
        : NODES.numberNode(formula.constant().orElseThrow());
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static <T> ArrayNode each(Collection<T> items, Function<T, JsonNode> write) {
    return NODES.arrayNode().addAll(items.stream().map(write).toList());
  }
}
