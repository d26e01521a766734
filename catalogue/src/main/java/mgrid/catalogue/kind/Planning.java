package mgrid.catalogue.kind;

import static mgrid.catalogue.kind.Planning.Treatment.FOR_RULES;
import static mgrid.catalogue.kind.Planning.Treatment.GIVEN;
import static mgrid.catalogue.kind.Planning.Treatment.REFUSED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.problem.Severity;

/**
 * What the linear programme of optimal dispatch and of the lower bound does with each property. A
 * kind or a written property that is not listed in {@link Treatments} is refused by name.
 */
public final class Planning {
  /** How the programme treats a property. */
  public enum Treatment {
    /** It scales only limits and the cost of ownership, so a decision in it can be solved for. */
    SIZE,
    /** It enters exactly, at its value. A decision in it is left to the search. */
    GIVEN,
    /** The bound errs on the cheap side of it, and the simulated run enforces it. */
    RELAXED,
    /** Only dispatch rules read it. The bound holds for any control, so it has no need of it. */
    FOR_RULES,
    /** Optimal dispatch refuses it. It can only add cost, so the bound leaves it out. */
    REFUSED
  }

  /** The kinds that neither optimal dispatch nor the bound can take, with all that is in them. */
  public static final List<Kind> NEVER_PLANNED = List.of(Networks.KIND, Plant.KIND);

  /** Of one horizon under optimal dispatch. A year of 5-minute steps fits. */
  private static final int MOST_STEPS = 110_000;

  private static final String USE_A_RULE = "choose another strategy";

  private Planning() {}

  public static boolean isOptimal(Case model) {
    return model.single(Dispatch.KIND).settings().choice(Dispatch.STRATEGY, Dispatch.Strategy.class)
        == Dispatch.Strategy.OPTIMAL;
  }

  /** Empty for a property that the programme does not know. */
  public static Optional<Treatment> treatment(Kind kind, Property property) {
    return Treatments.of(kind, property);
  }

  /** What keeps any linear programme from being made of a case. */
  public static List<Problem> obstacles(Case model) {
    List<Problem> found = new ArrayList<>();
    for (Part outermost : model.parts()) {
      if (NEVER_PLANNED.contains(outermost.kind())) {
        found.add(
            refusal("the " + outermost.kind() + " " + outermost.name(), USE_A_RULE)
                .at(outermost.name()));
      } else {
        outermost.flatten().forEach(part -> unknownIn(part).forEach(found::add));
      }
    }
    Reliability.Method method = Reliability.methodOf(model);
    if (method == Reliability.Method.SAMPLED
        || (method == Reliability.Method.ENUMERATED
            && model.allParts().anyMatch(Reliability::canFail))) {
      String word = model.single(Reliability.KIND).settings().word(Reliability.METHOD);
      found.add(
          refusal(word + " outages", "write method = derated, or " + USE_A_RULE)
              .at(Reliability.KIND.word(), Reliability.METHOD.name()));
    }
    model.all(Tariffs.KIND).stream()
        .filter(tariff -> Tariffs.meteringOf(tariff) == Tariffs.Metering.BUY_ALL)
        .forEach(
            tariff ->
                found.add(
                    refusal("buy_all metering", USE_A_RULE)
                        .at(tariff.name(), Tariffs.METERING.name())));
    return found;
  }

  /** The first thing that optimal dispatch refuses in a case, if there is one. */
  public static Optional<Problem> firstRefusal(Case model) {
    return problemsOfOptimal(model).stream()
        .filter(problem -> problem.severity() == Severity.ERROR)
        .findFirst();
  }

  /** What optimal dispatch refuses in a case, and the settings that it does not read. */
  public static List<Problem> problemsOfOptimal(Case model) {
    List<Problem> found = new ArrayList<>(obstacles(model));
    for (Part islanding : model.all(Islanding.KIND)) {
      found.add(
          refusal(
                  "the islanding " + islanding.name() + ", which comes unforeseen",
                  "schedule it as an outage of the grid, or " + USE_A_RULE)
              .at(islanding.name()));
    }
    if (model.goals().size() > 1) {
      found.add(
          refusal("several goals", "keep one goal, and sweep a requirement on the other")
              .at(Dispatch.KIND.word()));
    }
    Settings project = model.single(Project.KIND).settings();
    if (project.number(Project.HORIZON) / project.number(Project.TIME_STEP) > MOST_STEPS) {
      found.add(
          refusal("more than " + MOST_STEPS + " steps", "shorten horizon or lengthen time_step")
              .at(Project.KIND.word()));
    }
    List<Part> grids = model.all(Grid.KIND);
    if (grids.size() > 1) {
      grids.stream()
          .filter(grid -> grid.settings().has(Grid.SELL_PRICE) || grid.settings().has(Tariffs.NAME))
          .forEach(
              grid ->
                  found.add(
                      refusal(
                              "several grids when " + grid.name() + " has a tariff or a sell_price",
                              "keep one grid, or " + USE_A_RULE)
                          .at(grid.name())));
    }
    model
        .allParts()
        .filter(part -> !part.is(Islanding.KIND))
        .forEach(
            part ->
                written(part)
                    .forEach(
                        property -> {
                          Treatment treatment = treatment(part.kind(), property).orElse(GIVEN);
                          if (treatment == REFUSED) {
                            found.add(
                                refusal(property.name(), "remove it, or " + USE_A_RULE)
                                    .at(placeOf(part), property.name()));
                          } else if (treatment == FOR_RULES) {
                            found.add(
                                Problem.note(
                                        "setting-for-rules",
                                        "optimal dispatch does not read "
                                            + property.name()
                                            + "; it applies to the rules that the result is compared with")
                                    .at(placeOf(part), property.name()));
                          }
                        }));
    return found;
  }

  private static Stream<Problem> unknownIn(Part part) {
    if (!Treatments.knows(part.kind())) {
      return Stream.of(
          refusal("the " + part.kind() + " " + part.name(), USE_A_RULE).at(placeOf(part)));
    }
    return written(part)
        .filter(property -> treatment(part.kind(), property).isEmpty())
        .map(
            property ->
                refusal(
                        "the " + property.name() + " of " + part.name(),
                        "remove it, or " + USE_A_RULE)
                    .at(placeOf(part), property.name()));
  }

  private static Stream<Property> written(Part part) {
    return part.kind().properties().stream().filter(part.settings()::isWritten);
  }

  private static String placeOf(Part part) {
    return part.kind().naming() == Kind.Naming.NAMED ? part.name() : part.kind().word();
  }

  private static Problem refusal(String what, String cure) {
    return Problem.error("cannot-plan", "optimal dispatch cannot plan " + what, cure);
  }
}
