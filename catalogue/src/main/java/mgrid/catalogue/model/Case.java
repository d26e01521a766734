package mgrid.catalogue.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.unit.Unit;

/**
 * One case of a study: the whole model, with one scenario and one value of each sweep applied.
 *
 * @param swept the value of each sweep in this case, in the order the sweeps are written
 * @param parts the outermost declarations, in the order they are written
 * @param goals never empty: {@code npc} is minimized where the model names no goal
 * @param baseline what it is compared with: the same case, with the baseline's lines applied
 * @param weatherYears the case under each year of its files, where they are read with {@code year =
 *     all}. Its own parts are then those of the first.
 */
public record Case(
    String name,
    List<Swept> swept,
    List<Part> parts,
    List<Decision> decisions,
    List<Goal> goals,
    List<Requirement> requirements,
    Optional<Case> baseline,
    List<WeatherYear> weatherYears) {

  private static final int MOST_CORNER_DECISIONS = 12;

  /** A case with no baseline, on one year of data. */
  public Case(
      String name,
      List<Swept> swept,
      List<Part> parts,
      List<Decision> decisions,
      List<Goal> goals,
      List<Requirement> requirements) {
    this(name, swept, parts, decisions, goals, requirements, Optional.empty(), List.of());
  }

  /** A case's parts, with the data of one calendar year. */
  public record WeatherYear(int year, List<Part> parts) {}

  public Case against(Case other) {
    return new Case(
        name, swept, parts, decisions, goals, requirements, Optional.of(other), weatherYears);
  }

  /** The case with other parts, and these weather years. */
  public Case with(List<Part> otherParts, List<WeatherYear> years) {
    return new Case(name, swept, otherParts, decisions, goals, requirements, baseline, years);
  }

  /** The case as it is in each weather year; itself where it has none. */
  public List<Case> inEachWeather() {
    return weatherYears.isEmpty()
        ? List.of(this)
        : weatherYears.stream().map(each -> with(each.parts(), List.of())).toList();
  }

  /** The highest value of a formula, with each decision that it names at one of its bounds. */
  public double highest(Formula formula) {
    List<String> named = formula.names(Formula.Source.DECISION).distinct().toList();
    Map<String, Domain> domains =
        decisions.stream().collect(Collectors.toMap(Decision::name, Decision::domain));
    return IntStream.range(0, 1 << Math.min(named.size(), MOST_CORNER_DECISIONS))
        .mapToDouble(
            corner ->
                formula.evaluate(
                    variable -> {
                      Domain domain = Objects.requireNonNull(domains.get(variable.name()));
                      int bit = named.indexOf(variable.name()) % MOST_CORNER_DECISIONS;
                      return (corner >> bit) % 2 == 0 ? domain.high() : domain.low();
                    }))
        .max()
        .orElseThrow();
  }

  /** The value that a sweep gives to a param or a property. */
  public record Swept(String name, double value, Unit unit) {}

  /** Every part, nested ones too. */
  public Stream<Part> allParts() {
    return parts.stream().flatMap(Part::flatten);
  }

  public List<Part> all(Kind kind) {
    return allParts().filter(part -> part.is(kind)).toList();
  }

  /** The outermost declaration of a single kind, or its defaults where the model has none. */
  public Part single(Kind kind) {
    return parts.stream()
        .filter(part -> part.is(kind))
        .findFirst()
        .orElseGet(() -> Part.of(kind, kind.word()));
  }

  /** The parts declared in the same place as this one, itself included. */
  public List<Part> beside(Part part) {
    return allParts()
        .map(Part::children)
        .filter(children -> children.contains(part))
        .findFirst()
        .orElse(parts);
  }

  /** The part that a property of another part names. */
  public Optional<Part> referredBy(Part part, Property property) {
    return part.settings().reference(property).map(this::part);
  }

  /** A part that the user named. */
  public Part part(String qualifiedName) {
    return find(qualifiedName, parts)
        .orElseThrow(() -> new IllegalArgumentException("no part " + qualifiedName));
  }

  /** A plain loop, as each line of a large network looks up its nodes. */
  private static Optional<Part> find(String name, List<Part> among) {
    for (Part part : among) {
      if (part.name().equals(name) && part.kind().naming() == Kind.Naming.NAMED) {
        return Optional.of(part);
      }
      Optional<Part> inside =
          part.children().isEmpty() ? Optional.empty() : find(name, part.children());
      if (inside.isPresent()) {
        return inside;
      }
    }
    return Optional.empty();
  }

  /** The formulas of the goals, and both sides of each requirement. */
  public Stream<Formula> aims() {
    return Stream.concat(
        goals.stream().map(Goal::formula),
        requirements.stream().flatMap(each -> Stream.of(each.left(), each.right())));
  }

  /** The metrics that the goals and the requirements name. */
  public Set<String> metricsInUse() {
    return aims()
        .flatMap(formula -> formula.names(Formula.Source.METRIC))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
