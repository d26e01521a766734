package mgrid.runtime.urdb;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.table.Origin;

/**
 * A value of a record, with the name that messages give it.
 *
 * @param name as in {@code energyratestructure[0][1].rate}
 */
record Field(Origin origin, String name, JsonNode json) {
  /** A record has no sum or size beyond this, but for bounds that stand for no limit. */
  private static final double LARGEST = 1e12;

  /** Null and empty values count as left out, as the database writes them for that. */
  boolean isPresent() {
    return !(json.isMissingNode()
        || json.isNull()
        || (json.isTextual() && json.asText().isBlank())
        || (json.isContainerNode() && json.isEmpty()));
  }

  /** Names are matched in any case: the database writes both lookbackMonths and lookbackmonths. */
  Field get(String key) {
    JsonNode value =
        json.propertyStream()
            .filter(each -> each.getKey().equalsIgnoreCase(key))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(MissingNode.getInstance());
    return new Field(origin, name.isEmpty() ? key : name + "." + key, value);
  }

  List<String> keys() {
    return json.propertyStream().map(Map.Entry::getKey).toList();
  }

  List<Field> items(int least, int most) {
    if (!json.isArray() || json.size() < least || json.size() > most) {
      throw error(
          json.isArray() ? "has " + Origin.count(json.size(), "value") : "is not a list",
          "make it a list of " + (least == most ? least : least + " to " + most));
    }
    return IntStream.range(0, json.size())
        .mapToObj(i -> new Field(origin, name + "[" + i + "]", json.get(i)))
        .toList();
  }

  String text() {
    return isPresent() ? json.asText().strip() : "";
  }

  /** A number of any size, also in quotes. */
  double anyNumber() {
    try {
      return json.isNumber() ? json.doubleValue() : new BigDecimal(text()).doubleValue();
    } catch (NumberFormatException e) {
      throw error(
          "is " + quoted() + ", which is not a number", "write a plain number, as in 0.125");
    }
  }

  double number() {
    return numberFrom(-LARGEST, LARGEST);
  }

  double amount() {
    return numberFrom(0, LARGEST);
  }

  double numberFrom(double least, double most) {
    double number = anyNumber();
    if (!(number >= least && number <= most)) {
      throw error(
          "is " + quoted(),
          String.format(Locale.ROOT, "write a number from %.0f to %.0f", least, most));
    }
    return number;
  }

  <T> Optional<T> optional(Function<Field, T> reading) {
    return isPresent() ? Optional.of(reading.apply(this)) : Optional.empty();
  }

  boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "1", "1.0" -> true;
      case "false", "0", "0.0", "" -> false;
      default -> throw error("is " + quoted(), "write true or false");
    };
  }

  /** Whether it holds anything but zeros, false and empty values. */
  boolean saysSomething() {
    if (json.isContainerNode()) {
      return json.valueStream().anyMatch(value -> new Field(origin, name, value).saysSomething());
    }
    return !text().matches("|false|0+(\\.0*)?");
  }

  String quoted() {
    return Origin.quote(json.isTextual() ? json.asText() : json.toString());
  }

  BadInputException error(String cause, String cure) {
    return new BadInputException(
        "bad-tariff-record", origin.name() + ": " + name + " " + cause, cure);
  }

  /** Warns that it is billed on an assumption. */
  void assume(String cause, String cure) {
    warn("tariff-field-assumed", cause, cure);
  }

  void unbilled(String cause, String cure) {
    warn("tariff-field-unbilled", cause, cure);
  }

  private void warn(String code, String cause, String cure) {
    String safe = name.matches("[\\w.\\[\\]]{1,80}") ? name : Origin.quote(name);
    origin
        .problems()
        .accept(Problem.warning(code, origin.name() + ": " + safe + " " + cause, cure));
  }
}
