package mgrid.runtime.search;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Search;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;

/**
 * How to search. The catalogue's {@link Search} says what each setting means.
 *
 * @param iterations when present, {@code stall} and {@code timeLimit} have no default
 */
public record SearchSettings(
    Algorithm algorithm,
    long seed,
    int population,
    OptionalInt iterations,
    OptionalInt stall,
    Optional<Duration> timeLimit,
    int frontSize,
    Tuning tuning) {

  private static final Duration DEFAULT_TIME = Duration.ofHours(1);

  /** A coefficient that moves in a straight line from the first iteration to the last. */
  public record Ramp(double start, double end) {
    double at(double progress) {
      return start + (end - start) * progress;
    }
  }

  /** The settings of the particle swarm. */
  public record Swarm(
      Ramp inertia, Ramp cognitive, Ramp social, double constriction, double mutation) {}

  /** The settings of the genetic algorithm. */
  public record Genetics(double crossover, double mutation, double elite) {}

  /** The settings of the bee colony. */
  public record Colony(int limit, double modification, double attraction) {}

  /** Each algorithm's own settings. */
  public record Tuning(Swarm swarm, Genetics genetics, Colony colony) {}

  public static SearchSettings defaults() {
    return of(Part.of(Search.KIND, Algorithm.AUTO.word()));
  }

  public static SearchSettings of(Case model) {
    return of(model.single(Search.KIND));
  }

  /** The settings of a {@code search} declaration. One that names no algorithm means auto. */
  public static SearchSettings of(Part search) {
    Settings values = search.settings();
    return new SearchSettings(
        Algorithm.named(search.name()).orElse(Algorithm.AUTO),
        (long) values.number(Search.SEED),
        (int) values.number(Search.POPULATION),
        whole(values, Search.ITERATIONS),
        whole(values, Search.STALL),
        values.constant(Search.TIME_LIMIT).stream()
            .mapToObj(hours -> Duration.ofNanos(Math.round(hours * 3.6e12)))
            .findFirst(),
        (int) values.number(Search.FRONT_SIZE),
        tuning(values));
  }

  /** The time limit, with its default filled in. */
  public long nanoseconds() {
    return timeLimit
        .map(Duration::toNanos)
        .orElse(iterations.isPresent() ? Long.MAX_VALUE : DEFAULT_TIME.toNanos());
  }

  public SearchSettings withAlgorithm(Algorithm other) {
    return new SearchSettings(
        other, seed, population, iterations, stall, timeLimit, frontSize, tuning);
  }

  public SearchSettings withSeed(long other) {
    return new SearchSettings(
        algorithm, other, population, iterations, stall, timeLimit, frontSize, tuning);
  }

  /** As if {@code population} and {@code iterations} were written. */
  public SearchSettings withBudget(int designs, int times) {
    return new SearchSettings(
        algorithm, seed, designs, OptionalInt.of(times), stall, timeLimit, frontSize, tuning);
  }

  /** These settings under a user's overrides. */
  public SearchSettings overridden(Optional<Algorithm> otherAlgorithm, OptionalLong otherSeed) {
    return withAlgorithm(otherAlgorithm.orElse(algorithm)).withSeed(otherSeed.orElse(seed));
  }

  private static OptionalInt whole(Settings values, Property property) {
    return values.constant(property).stream().mapToInt(value -> (int) value).findFirst();
  }

  private static Tuning tuning(Settings values) {
    double mutation = values.number(Search.MUTATION);
    return new Tuning(
        new Swarm(
            new Ramp(values.number(Search.INERTIA_START), values.number(Search.INERTIA_END)),
            new Ramp(values.number(Search.COGNITIVE_START), values.number(Search.COGNITIVE_END)),
            new Ramp(values.number(Search.SOCIAL_START), values.number(Search.SOCIAL_END)),
            values.number(Search.CONSTRICTION),
            mutation),
        new Genetics(values.number(Search.CROSSOVER), mutation, values.number(Search.ELITE)),
        new Colony(
            (int) values.number(Search.LIMIT),
            values.number(Search.MODIFICATION),
            values.number(Search.ATTRACTION)));
  }
}
