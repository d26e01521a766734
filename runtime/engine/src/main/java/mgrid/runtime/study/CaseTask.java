package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Domain;
import mgrid.runtime.config.CaseData;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.search.BatchEvaluator;
import mgrid.runtime.search.Optimizer;
import mgrid.runtime.search.Score;
import mgrid.runtime.search.Siting;
import mgrid.runtime.simulation.Runner;
import mgrid.runtime.simulation.Workers;

/** A case as a search sees it: some decisions, and a score for each design. */
public final class CaseTask {
  /** A coarse search sees a typical weather year, and so many of the hardest. */
  private static final int HARD_WEATHERS = 2;

  /** The designs, spread over the space, by which those years are told. */
  private static final int PROBES = 32;

  private final PreparedCase prepared;
  private final Objective objective;
  private final List<Runner> runners;
  private final Siting siting;

  CaseTask(PreparedCase prepared, Workers workers) {
    this.prepared = prepared;
    this.objective = prepared.objective();
    this.siting =
        PlantDecisions.siting(prepared.model(), prepared.weathers().get(0).simulator().topology());
    this.runners =
        prepared.weathers().stream()
            .map(each -> each.simulator().runner(each.objective().figures(), workers))
            .toList();
  }

  private CaseTask(CaseTask same, List<Runner> runners) {
    this.prepared = same.prepared;
    this.objective = same.objective;
    this.siting = same.siting;
    this.runners = runners;
  }

  /** Whether a score needs an outage from every step. */
  boolean startsInEveryStep() {
    return runners.get(0).startsInEveryStep();
  }

  /** See {@link Runner#probedBy}. */
  CaseTask probedBy(List<double[]> designs) {
    return new CaseTask(this, runners.stream().map(each -> each.probedBy(designs)).toList());
  }

  /** With every outage state, sample and year that the case asks for, and with no baseline. */
  public static Optimizer.Task of(Case model, CaseData data, Workers workers) {
    return new CaseTask(PreparedCase.of(model, data, Optional.empty()), workers).at(Effort.FULL);
  }

  Optimizer.Task at(Effort effort) {
    List<Domain> domains =
        prepared.model().decisions().stream()
            .map(each -> PlantDecisions.domain(each, prepared.model()))
            .toList();
    List<Integer> seen = weathers(effort) == runners.size() ? allWeathers() : telling(domains);
    return new Optimizer.Task(
        domains, prepared.model().goals().size(), new Scorer(effort, seen), siting);
  }

  /** The lane operations that the largest design takes. */
  double work(Effort effort) {
    return runners.get(0).work(largest(), effort) * weathers(effort);
  }

  private double[] largest() {
    return prepared.model().decisions().stream()
        .mapToDouble(each -> each.domain().high())
        .toArray();
  }

  private int weathers(Effort effort) {
    return effort == Effort.COARSE ? Math.min(runners.size(), 1 + HARD_WEATHERS) : runners.size();
  }

  private List<Integer> allWeathers() {
    return IntStream.range(0, runners.size()).boxed().toList();
  }

  /** The year whose first goal is nearest the mean, then those that miss the limits most. */
  private List<Integer> telling(List<Domain> domains) {
    List<List<Objective.Standing>> byWeather =
        standings(Optimizer.spreadOver(domains, PROBES), allWeathers(), Effort.COARSE);
    double[] offMean = new double[runners.size()];
    double[] hardship = new double[runners.size()];
    for (int probe = 0; probe < PROBES; probe++) {
      List<Score> scores = column(byWeather, probe).stream().map(objective::score).toList();
      double mean = scores.stream().mapToDouble(score -> score.goals()[0]).average().orElseThrow();
      double worst = scores.stream().mapToDouble(Score::violation).max().orElseThrow();
      for (int weather = 0; weather < scores.size(); weather++) {
        offMean[weather] += share(Math.abs(scores.get(weather).goals()[0] - mean), Math.abs(mean));
        hardship[weather] += share(scores.get(weather).violation(), worst);
      }
    }
    int typical =
        Collections.min(allWeathers(), Comparator.comparingDouble(weather -> offMean[weather]));
    Stream<Integer> hardest =
        allWeathers().stream()
            .filter(weather -> weather != typical)
            .sorted(Comparator.comparingDouble(weather -> -hardship[weather]))
            .limit(HARD_WEATHERS);
    return Stream.concat(Stream.of(typical), hardest).toList();
  }

  private static double share(double part, double whole) {
    return Double.isFinite(part / whole) ? part / whole : 0;
  }

  /** By weather year, then by design. */
  private List<List<Objective.Standing>> standings(
      List<double[]> designs, List<Integer> weathers, Effort effort) {
    return weathers.stream()
        .map(
            weather ->
                runners.get(weather).run(designs, effort).stream()
                    .map(prepared.weathers().get(weather).objective()::standing)
                    .toList())
        .toList();
  }

  private static List<Objective.Standing> column(
      List<List<Objective.Standing>> byWeather, int design) {
    return byWeather.stream().map(each -> each.get(design)).toList();
  }

  /** Scores designs on some weather years. Unless those are all, the first gives the goals. */
  private final class Scorer implements BatchEvaluator {
    private final Effort effort;
    private final List<Integer> seen;

    Scorer(Effort effort, List<Integer> seen) {
      this.effort = effort;
      this.seen = seen;
    }

    @Override
    public List<Score> evaluate(List<double[]> designs) {
      List<List<Objective.Standing>> byWeather = standings(designs, seen, effort);
      boolean onAll = seen.size() == runners.size();
      List<Score> scores = new ArrayList<>(designs.size());
      for (int i = 0; i < designs.size(); i++) {
        Objective.Standing first = byWeather.get(0).get(i);
        Objective.Standing all = seen.size() == 1 ? first : objective.across(column(byWeather, i));
        scores.add(
            objective.score(onAll ? all : new Objective.Standing(first.goals(), all.sides())));
      }
      return scores;
    }

    @Override
    public void expect(long designs) {
      seen.forEach(weather -> runners.get(weather).expect(designs, largest(), effort));
    }
  }
}
