package mgrid.catalogue.kind;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;

/** The search for the best design. */
public final class Search {
  public static final long MAX_SEED = 999_999_999_999_999L;

  public static final Property POPULATION =
      whole("population", 4, 100_000, "The number of designs evaluated in each iteration.").or(256);
  public static final Property ITERATIONS =
      whole(
              "iterations",
              1,
              1e7,
              "The number of iterations. Writing it turns off the defaults of stall"
                  + " and time_limit.")
          .orAbsent("grows with the number of decisions");
  public static final Property SEED =
      whole("seed", 0, (double) MAX_SEED, "The same seed gives the same result.").or(1);
  public static final Property STALL =
      whole(
              "stall",
              1,
              1e7,
              "Stop after this many iterations in which the best design improves by"
                  + " less than one part in a million.")
          .orAbsent("a third of the iterations; none where iterations is written");
  public static final Property TIME_LIMIT =
      Property.of(
              "time_limit",
              Quantity.of(new Range(0, false, 8760), "h").fixed(),
              "Stop each search after this long. The result then depends on the machine.")
          .orAbsent("1 h; none where iterations is written");
  public static final Property FRONT_SIZE =
      whole(
              "front_size",
              3,
              500,
              "The maximum number of designs on the Pareto front, when there are"
                  + " several goals.")
          .or(40);

  public static final Property INERTIA_START =
      number("inertia_start", 2, "pso: the inertia weight in the first iteration.").or(1);
  public static final Property INERTIA_END =
      number("inertia_end", 2, "pso: the inertia weight in the last iteration.").or(0.5);
  public static final Property COGNITIVE_START =
      number(
              "cognitive_start",
              5,
              "pso: the attraction to a particle's own best design, in the first iteration.")
          .or(2.5);
  public static final Property COGNITIVE_END =
      number(
              "cognitive_end",
              5,
              "pso: the attraction to a particle's own best design, in the last iteration.")
          .or(1.5);
  public static final Property SOCIAL_START =
      number(
              "social_start",
              5,
              "pso: the attraction to its neighbours' best design, in the first iteration.")
          .or(1.5);
  public static final Property SOCIAL_END =
      number(
              "social_end",
              5,
              "pso: the attraction to its neighbours' best design, in the last iteration.")
          .or(2.5);
  public static final Property CONSTRICTION =
      number("constriction", 1, "pso: the constriction factor, which multiplies every velocity.")
          .or(0.7);
  public static final Property MUTATION =
      number("mutation", 1, "pso, ga: the probability that a decision is changed at random.")
          .or(0.05);
  public static final Property CROSSOVER =
      number("crossover", 1, "ga: the probability that a child is bred from two parents.").or(0.9);
  public static final Property ELITE =
      number(
              "elite",
              1,
              "ga: the elite share of the population."
                  + " An elite design is replaced only by a child that is at least as good.")
          .or(0.9);
  public static final Property LIMIT =
      whole(
              "limit",
              1,
              1e7,
              "abc: the number of visits without improvement after which a food"
                  + " source is abandoned.")
          .or(200);
  public static final Property MODIFICATION =
      number("modification", 1, "abc: the probability that a visit changes any one decision.")
          .or(0.8);
  public static final Property ATTRACTION =
      number("attraction", 5, "abc: the attraction to the best food source. 0 turns it off.")
          .or(0.25);

  private static final Map<String, List<Property>> OWN_SETTINGS =
      Map.of(
          "pso",
          List.of(
              INERTIA_START,
              INERTIA_END,
              COGNITIVE_START,
              COGNITIVE_END,
              SOCIAL_START,
              SOCIAL_END,
              CONSTRICTION,
              MUTATION),
          "ga",
          List.of(CROSSOVER, MUTATION, ELITE),
          "abc",
          List.of(LIMIT, MODIFICATION, ATTRACTION));

  public static final Kind KIND =
      Kind.withVariants(
              "search",
              List.of("auto", "pso", "ga", "abc"),
              "The search algorithm and its settings.")
          .with(POPULATION, ITERATIONS, SEED, STALL, TIME_LIMIT, FRONT_SIZE)
          .with(INERTIA_START, INERTIA_END, COGNITIVE_START, COGNITIVE_END)
          .with(SOCIAL_START, SOCIAL_END, CONSTRICTION, MUTATION)
          .with(CROSSOVER, ELITE, LIMIT, MODIFICATION, ATTRACTION)
          .checking(Search::settingsApply);

  private Search() {}

  /** Whether an algorithm reads a property. */
  public static boolean reads(String algorithm, Property property) {
    return OWN_SETTINGS.getOrDefault(algorithm, List.of()).contains(property)
        || OWN_SETTINGS.values().stream().noneMatch(own -> own.contains(property));
  }

  private static void settingsApply(Part search, Case model, Consumer<Problem> problems) {
    for (Property property : search.kind().properties()) {
      if (search.settings().isWritten(property) && !reads(search.name(), property)) {
        problems.accept(
            Problem.warning(
                    "unused-setting",
                    "search " + search.name() + " does not use " + property.name(),
                    "remove it, or choose the algorithm that it belongs to")
                .at(search.kind().word(), property.name()));
      }
    }
  }

  private static Property whole(String name, double low, double high, String meaning) {
    return Property.of(name, Quantity.whole(low, high).fixed(), meaning);
  }

  private static Property number(String name, double high, String meaning) {
    return Property.of(name, Quantity.of(Range.between(0, high)).fixed(), meaning);
  }
}
