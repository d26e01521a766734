package mgrid.runtime.study;

import static mgrid.catalogue.model.Requirement.Comparison.AT_LEAST;
import static mgrid.catalogue.model.Requirement.Comparison.AT_MOST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.kind.Search;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.Model;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.FrontPoint;
import mgrid.runtime.result.RequirementResult;
import mgrid.runtime.result.Result;
import mgrid.runtime.result.SearchSummary;
import mgrid.runtime.result.YearOfCash;
import mgrid.runtime.search.Algorithm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyTest {
  private static final RunOptions DEFAULTS = RunOptions.defaults().withThreads(2);

  /** A generator at 1000 a kW, for 40 and 100 kW: each kW under 100 sheds 1/140 of the energy. */
  private static Model peaker(double greatestRating) {
    return Model.demanding(40, 100)
        .add(Generator.KIND, "Genset")
        .decide(Generator.RATING, 0, greatestRating)
        .set(Equipment.CAPITAL, 1000, "money/kW");
  }

  private static RuntimeConfiguration configuration(Model data, Case... cases) {
    return new RuntimeConfiguration("Test", "EUR", List.of(), List.of(cases), data.data());
  }

  private static CaseResult optimize(Model model, RunOptions options) {
    return Study.optimize(configuration(model, model.build()), options, progress -> {})
        .cases()
        .get(0);
  }

  private static List<String> codes(CaseResult result) {
    return result.problems().stream().map(Problem::code).toList();
  }

  @Test
  void optimumLiesOnTheRequirementThatBinds() {
    CaseResult result =
        optimize(
            peaker(200).require("lpsp", AT_MOST, 0.1).require("lole", AT_MOST, 8760), DEFAULTS);
    assertThat(result.feasible()).isTrue();
    assertThat(result.design().get("Genset.rating")).isBetween(86 - 1e-9, 86.001);
    assertThat(result.requirements())
        .extracting(RequirementResult::binding)
        .containsExactly(true, false);
    assertThat(result.cashFlow().stream().mapToDouble(YearOfCash::discounted).sum())
        .isCloseTo(result.metrics().get("npc"), within(1e-6));
    assertThat(result.problems()).isEmpty();
  }

  @Test
  void withNothingFeasibleTheNearestIsReportedWithWhatItMisses() {
    CaseResult result = optimize(peaker(72).require("lpsp", AT_MOST, 0.1), DEFAULTS);
    assertThat(result.feasible()).isFalse();
    assertThat(result.design()).containsEntry("Genset.rating", 72.0);
    assertThat(result.requirements().get(0).margin()).isCloseTo(-0.1, within(1e-12));
    assertThat(codes(result)).containsExactly("infeasible", "on-bound", "unmet-load");
  }

  @Test
  void freeSheddingIsRefused() {
    assertThatThrownBy(() -> optimize(peaker(200), DEFAULTS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("shedding Town costs nothing");
  }

  @Test
  void simulateRefusesAnOpenDecision() {
    Model model = peaker(200);
    assertThatThrownBy(
            () -> Study.simulate(configuration(model, model.build()), DEFAULTS, progress -> {}))
        .hasMessageContaining("--set \"Genset.rating=200 kW\"");
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void threadsDoNotChangeTheResult(Algorithm algorithm) {
    Model model = peaker(200).require("served", AT_LEAST, 500_000);
    RunOptions options = DEFAULTS.withAlgorithm(algorithm);
    assertThat(optimize(model, options.withThreads(1))).isEqualTo(optimize(model, options));
  }

  @Test
  void frontFollowsTheCostOfReliability() {
    CaseResult result = optimize(peaker(200).minimize("npc").minimize("lpsp"), DEFAULTS);
    assertThat(result.front()).hasSizeGreaterThan(20);
    for (FrontPoint point : result.front()) {
      double rating = point.goals().get("npc") / 1000;
      double shed = Math.max(0, 40 - rating) + Math.max(0, 100 - rating);
      assertThat(point.goals().get("lpsp")).isCloseTo(shed / 140, within(1e-7));
      assertThat(rating).isLessThan(100.01);
    }
  }

  @Test
  void drainedStoreIsPointedOut() {
    Model model =
        Model.demanding(60)
            .add(Battery.KIND, "Bank")
            .set(Battery.CAPACITY, 100)
            .set(Battery.INITIAL_CHARGE, 1);
    assertThat(codes(optimize(model, DEFAULTS))).containsExactly("store-drained");
  }

  /** One unit loses the load for 0.1 of the time, two for 0.01, and three for 0.001. */
  @ParameterizedTest
  @ValueSource(strings = {"enumerated", "sampled"})
  void searchBuysRedundancyThatDeratingCannotSee(String method) {
    double[] demand = new double[2000];
    Arrays.fill(demand, 100);
    Model model =
        Model.demanding(demand)
            .add(Generator.KIND, "Genset")
            .decide(Generator.RATING, 80, 150)
            .decide(Equipment.COUNT, new Domain.Stepped(1, 4, 1))
            .set(Equipment.CAPITAL, 1000, "money/kW")
            .set(Equipment.AVAILABILITY, 0.9)
            .set(Equipment.REPAIR_TIME, 5)
            .add(Reliability.KIND)
            .word(Reliability.METHOD, method)
            .set(Reliability.SAMPLES, 400)
            .add(Search.KIND, "auto")
            .set(Search.ITERATIONS, 20)
            .require("lole", AT_MOST, 0.002 * 8760);

    CaseResult result = optimize(model, DEFAULTS);

    assertThat(result.design().get("Genset.count")).isEqualTo(3);
    assertThat(result.design().get("Genset.rating")).isCloseTo(100, within(0.05));
    assertThat(result.reliability().freshCheck().isPresent()).isEqualTo(method.equals("sampled"));
    assertThat(result.metrics().get("lole"))
        .isCloseTo(8.76, within(1e-9 + 3 * result.standardErrors().getOrDefault("lole", 0.0)));
    result
        .reliability()
        .freshCheck()
        .ifPresent(
            fresh ->
                assertThat(fresh.metrics().get("lole")).isNotEqualTo(result.metrics().get("lole")));
  }

  @Test
  void failedCaseDoesNotLoseTheOthers() {
    Model free = peaker(200);
    Case bad = free.build("free");
    Case good = free.require("lpsp", AT_MOST, 0.1).build("limited");
    List<CaseResult> cases =
        Study.optimize(configuration(free, bad, good), DEFAULTS, progress -> {}).cases();
    assertThat(cases).extracting(CaseResult::failed).containsExactly(true, false);
    assertThat(cases.get(1).feasible()).isTrue();
  }

  @Test
  void interruptedStudyResumesFromItsFinishedCases(@TempDir Path temporary) {
    Model model = peaker(200).require("lpsp", AT_MOST, 0.1);
    RuntimeConfiguration study =
        configuration(
            model, model.build("first"), model.require("lpsp", AT_MOST, 0.05).build("second"));
    Path folder = temporary.resolve("cases");
    RunOptions options = DEFAULTS.withThreads(1).resumingFrom(folder);
    Consumer<StudyProgress> interruptAfterOne =
        progress -> {
          if (progress.casesDone() == 1) {
            Thread.currentThread().interrupt();
          }
        };
    assertThatThrownBy(() -> Study.optimize(study, options, interruptAfterOne))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();

    AtomicLong evaluations = new AtomicLong();
    Result resumed =
        Study.optimize(study, options, progress -> evaluations.set(progress.evaluations()));

    assertThat(resumed).isEqualTo(Study.optimize(study, DEFAULTS, progress -> {}));
    assertThat(evaluations).hasValue(resumed.cases().get(1).search().orElseThrow().evaluations());
    assertThat(folder).doesNotExist();
  }

  @Test
  void repeatedRunsUseSuccessiveSeedsAndKeepTheBest() {
    CaseResult result =
        optimize(
            peaker(200).require("lpsp", AT_MOST, 0.1),
            DEFAULTS.withAlgorithm(Algorithm.GA).withSeed(7).withRuns(3));
    List<SearchSummary.Run> runs = result.search().orElseThrow().runs();
    assertThat(runs).extracting(SearchSummary.Run::seed).containsExactly(7L, 8L, 9L);
    assertThat(result.metrics().get("npc"))
        .isEqualTo(runs.stream().mapToDouble(SearchSummary.Run::goal).min().orElseThrow());
  }
}
