package mgrid.runtime.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Part;
import mgrid.runtime.economics.Account;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.kernel.ProjectYear;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.PlannedYear;
import mgrid.runtime.linear.SizingProgram;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.search.Levels;
import mgrid.runtime.simulation.Simulator;
import mgrid.runtime.time.TimeGrid;

/**
 * Poses the sizing of a case. The decisions that enter its programme linearly are its sizes. The
 * others keep the values of a design that the caller gives.
 */
public final class CaseSizing {
  /** Of all the years that are planned together: some 45 hourly ones, which take about 1 GB. */
  public static final int MOST_STEPS = 400_000;

  /** Each combination of the other decisions takes a sizing of its own. */
  public static final int MOST_COMBINATIONS = 32;

  /**
   * A problem for a planner.
   *
   * @param proves whether its least cost is a lower bound, even where it is posed for a schedule
   * @param followsDesign whether it would differ if it were posed from other sizes
   * @param designWith gives the whole design that has some sizes
   */
  public record Posed(
      SizingProgram problem,
      boolean proves,
      boolean followsDesign,
      UnaryOperator<double[]> designWith) {}

  private final Case model;
  private final List<Simulator> weathers;
  private final Map<Formulation.Purpose, List<Formulation>> formulations =
      new EnumMap<>(Formulation.Purpose.class);
  private final int[] sizes;

  /** {@code weathers} simulates each of the case's weather years. */
  public CaseSizing(List<Simulator> weathers) {
    this.weathers = weathers;
    model = weathers.get(0).model();
    sizes = findSizes();
  }

  /** The middle of every range. */
  public double[] centre() {
    return model.decisions().stream()
        .map(Decision::domain)
        .mapToDouble(domain -> Levels.nearest(domain, (domain.low() + domain.high()) / 2))
        .toArray();
  }

  /** The decisions that are no sizes. */
  public List<Decision> others() {
    return otherPlaces().mapToObj(model.decisions()::get).toList();
  }

  /** A design for each combination of those, with the sizes of this one. Empty if they are many. */
  public List<double[]> combinations(double[] design) {
    if (others().stream()
            .mapToDouble(each -> Levels.count(each.domain()))
            .reduce(1, (a, b) -> a * b)
        > MOST_COMBINATIONS) {
      return List.of();
    }
    List<double[]> designs = List.of(design);
    for (int place : otherPlaces().toArray()) {
      Domain domain = model.decisions().get(place).domain();
      designs =
          designs.stream()
              .flatMap(
                  each ->
                      IntStream.range(0, (int) Levels.count(domain))
                          .mapToObj(
                              level -> {
                                double[] other = each.clone();
                                other[place] = Levels.get(domain, level);
                                return other;
                              }))
              .toList();
    }
    return designs;
  }

  /** The steps that a problem holds. A bound needs every year of the project. */
  public long steps(Formulation.Purpose purpose) {
    return (long) TimeGrid.of(model).steps()
        * weathers.size()
        * years(purpose, Ownings.idle(model, centre())).size();
  }

  /** The parts that running might make cheaper to own, so that their idle cost is no bound. */
  public List<Part> gainingFromWear() {
    SizeSpace all =
        new SizeSpace(model, IntStream.range(0, model.decisions().size()).toArray(), centre());
    List<Outcome> designs =
        Stream.concat(
                Stream.of(all.origin()),
                IntStream.range(0, all.sizes().length).mapToObj(all::along))
            .map(design -> Ownings.idle(model, design))
            .toList();
    return weathers.get(0).accounts().stream()
        .filter(account -> designs.stream().anyMatch(account::mayGainFromWear))
        .map(Account::part)
        .toList();
  }

  /**
   * Poses the problem around a design. Empty where, with its other decisions, the sizes are not
   * linear after all.
   *
   * @param startThere whether the design's sizes are a good first guess
   * @param firstYear a run that shows how use wears the parts; without one, only age does
   */
  public Optional<Posed> pose(
      Formulation.Purpose purpose,
      double[] design,
      boolean startThere,
      Optional<Outcome> firstYear) {
    SizeSpace space = new SizeSpace(model, sizes, design);
    Ownings ownings = new Ownings(space, weathers.get(0));
    List<PlannedYear> planned =
        years(purpose, firstYear.orElseGet(() -> Ownings.idle(model, design).years().get(0)));
    List<SizingProgram.Year> years = new ArrayList<>();
    boolean proves = purpose == Formulation.Purpose.BOUND || !Years.differ(model);
    boolean followsDesign = Years.differ(model) && ageing().anyMatch(Account::wearsWithUse);
    for (int weather = 0; weather < weathers.size(); weather++) {
      for (PlannedYear year : planned) {
        YearSlopes slopes =
            new YearSlopes(
                space, formulations(purpose).get(weather), year.weighted(1.0 / weathers.size()));
        slopes.linear().ifPresent(years::add);
        followsDesign |= slopes.pricingSizes().length > 0;
        proves =
            proves
                && (purpose == Formulation.Purpose.BOUND
                    || slopes.isAlso(formulations(Formulation.Purpose.BOUND).get(weather)));
      }
    }
    Optional<List<SizingProgram.Purchase>> purchases = ownings.purchases();
    if (purchases.isEmpty() || years.size() < planned.size() * weathers.size()) {
      return Optional.empty();
    }
    SizingProgram problem =
        new SizingProgram(
            space.domains(),
            Optional.of(space.own()).filter(any -> startThere),
            purchases.get(),
            ownings.conditions(purchases.get().stream().anyMatch(each -> each.size().isPresent())),
            years,
            formulations(purpose).get(0).meanDemand(design),
            0);
    return Optional.of(new Posed(problem, proves, followsDesign, space::designWith));
  }

  /** A bound takes a part that use wears to be new, since an early replacement could make it so. */
  private List<PlannedYear> years(Formulation.Purpose purpose, Outcome first) {
    if (purpose == Formulation.Purpose.DISPATCH) {
      return weathers.get(0).plannedYears(first, Effort.COARSE);
    }
    List<Account> ageing = ageing().toList();
    return weathers.get(0).plannedYears(first, Effort.FULL).stream()
        .map(
            each -> {
              double[] health =
                  IntStream.range(0, ageing.size())
                      .mapToDouble(
                          part -> ageing.get(part).wearsWithUse() ? 1 : each.year().healthOf(part))
                      .toArray();
              return new PlannedYear(new ProjectYear(each.year().number(), health), each.shares());
            })
        .toList();
  }

  /** In the order of {@link ProjectYear#health}. */
  private Stream<Account> ageing() {
    return model.allParts().filter(Years::losesHealth).map(weathers.get(0).business()::account);
  }

  private List<Formulation> formulations(Formulation.Purpose purpose) {
    return formulations.computeIfAbsent(
        purpose, key -> weathers.stream().map(each -> each.formulate(purpose)).toList());
  }

  private IntStream otherPlaces() {
    return IntStream.range(0, model.decisions().size())
        .filter(place -> Arrays.stream(sizes).noneMatch(size -> size == place));
  }

  /** Of two that multiply, such as a rating and a count, the first candidate is the size. */
  private int[] findSizes() {
    List<Integer> candidates = SizeSpace.candidates(model);
    if (!areLinear(candidates)) {
      List<Integer> kept = new ArrayList<>();
      for (Integer candidate : candidates) {
        kept.add(candidate);
        if (!areLinear(kept)) {
          kept.remove(candidate);
        }
      }
      candidates = kept;
    }
    return candidates.stream().mapToInt(Integer::intValue).toArray();
  }

  /** In the last year, when all has been bought, and with no other decision at 0. */
  private boolean areLinear(List<Integer> places) {
    double[] highest =
        model.decisions().stream().mapToDouble(each -> each.domain().high()).toArray();
    SizeSpace space =
        new SizeSpace(model, places.stream().mapToInt(Integer::intValue).toArray(), highest);
    PlannedYear last = PlannedYear.of(new ProjectYear(Project.years(model), new double[0]), model);
    return space.hasLinearFormulas()
        && new Ownings(space, weathers.get(0)).purchases().isPresent()
        && new YearSlopes(space, formulations(Formulation.Purpose.BOUND).get(0), last)
            .linear()
            .isPresent();
  }
}
