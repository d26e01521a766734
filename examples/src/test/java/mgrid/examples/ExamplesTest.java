package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.api.CompiledModel;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.FrontPoint;
import mgrid.runtime.search.Algorithm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each example at a small budget, and checks the trends that its paper reports. */
class ExamplesTest {
  static Stream<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(Models.EXAMPLES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".mgrid") && !name.endsWith("-parts.mgrid"))
          .map(name -> name.replace(".mgrid", ""))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleSimulatesItsLargestDesign(String name) {
    CompiledModel model = Models.example(name);
    double[] largest =
        model.configuration().cases().get(0).decisions().stream()
            .mapToDouble(decision -> decision.domain().high())
            .toArray();
    assertThat(Models.at(model, largest).metrics().get("initial_capital")).isPositive();
  }

  @Test
  void theIslandMeetsItsRequirementsWithoutAWarning() {
    assertThat(Models.example("island").problems()).isEmpty();
    assertThat(Models.searchBriefly("island", 20).get(0).feasible()).isTrue();
  }

  @Test
  void theGrowingVillageIsServedInItsLastYear() {
    assertThat(Models.example("growing-village").problems()).isEmpty();
    CaseResult village =
        Models.searchBriefly("growing-village", 5, "project.horizon=28 day").get(0);
    assertThat(village.years()).hasSize(20).allMatch(year -> year.metrics().get("lpsp") <= 0.01);
  }

  @Test
  void theCommercialRoofLowersEveryMonthsBill() {
    assertThat(Models.example("commercial-roof").problems()).isEmpty();
    CaseResult roof = Models.searchBriefly("commercial-roof", 3).get(0);
    assertThat(roof.feasible()).isTrue();
    for (int month = 0; month < 12; month++) {
      assertThat(roof.bills().get(month).total())
          .isLessThan(roof.baseline().orElseThrow().bills().get(month).total());
    }
  }

  @Test
  void theClinicCarriesStandardErrorsAndAFreshCheck() {
    CaseResult clinic = Models.searchBriefly("clinic", 5, "reliability.samples=16").get(0);
    assertThat(clinic.feasible()).isTrue();
    assertThat(clinic.standardErrors().get("npc")).isPositive();
    assertThat(clinic.reliability().freshCheck()).isPresent();
  }

  @Test
  void theHospitalSurvivesJustAsOftenAsItMust() {
    assertThat(Models.example("hospital").problems()).isEmpty();
    CaseResult hospital = Models.searchBriefly("hospital", 8).get(0);
    assertThat(hospital.metrics().get("Storm.survival")).isBetween(0.95, 0.96);
  }

  @Test
  void withoutItsFuelCellTheMicrogridCostsMoreAndBuildsMore() {
    List<CaseResult> cases = Models.searchBriefly("two-tiers", 30);
    assertThat(cases).allMatch(CaseResult::feasible);
    assertRises(cases, "npc");
    for (String size : List.of("Turbines.count", "Array.count", "Bank.count")) {
      assertThat(cases.get(1).design().get(size)).isGreaterThan(cases.get(0).design().get(size));
    }
  }

  @Test
  void costFallsAsMoreLoadIsInterruptible() {
    List<CaseResult> cases = new ArrayList<>(Models.searchBriefly("grid-ultracapacitor", 100));
    assertThat(cases).hasSize(5).allMatch(CaseResult::feasible);
    Collections.reverse(cases);
    assertRises(cases, "npc");
  }

  @Test
  void realAvailabilityCostsMoreThanIdeal() {
    List<CaseResult> cases = Models.searchBriefly("hydrogen", 100, "reliability.left_out=1e-4");
    assertThat(cases).allMatch(CaseResult::feasible);
    assertRises(List.of(cases.get(1), cases.get(0)), "npc");
  }

  @Test
  void reliabilityCostsMoreAllAlongTheFront() {
    List<CaseResult> cases = Models.example("hydrogen-front").optimize().result().cases();
    // The cheap end lies in a narrow valley, with a very small tank; both cases must find it.
    assertRises(List.of(cases.get(1), cases.get(0)), "npc");
    assertThat(cases)
        .allSatisfy(each -> assertThat(each.design().get("Tank.capacity")).isLessThan(50));
    List<FrontPoint> front = cases.get(0).front();
    assertThat(front).hasSizeGreaterThan(10);
    assertThat(front.stream().map(point -> point.goals().get("npc")).toList())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(front.stream().map(point -> -point.goals().get("elf")).toList()).isSorted();
  }

  @Test
  void dieselWinsShortIslandingsAndHydroLongOnesWhereTheRiverAllows() {
    Map<String, CaseResult> cases =
        Models.searchBriefly("manjil", 15).stream()
            .collect(Collectors.toMap(CaseResult::name, each -> each));
    Function<String, CaseResult> ample = name -> cases.get(name + " day, river=25 m3/s");
    assertRises(
        Stream.of("WithDiesel, outage=25", "WithDiesel, outage=100", "WithDiesel, outage=200")
            .map(ample)
            .toList(),
        "initial_capital");
    assertRises(
        Stream.of("WithDiesel, outage=25", "base, outage=25").map(ample).toList(),
        "initial_capital");
    assertRises(
        Stream.of("base, outage=200", "WithDiesel, outage=200").map(ample).toList(),
        "initial_capital");
    assertThat(ample.apply("base, outage=200").feasible()).isTrue();
    assertThat(cases.get("base, outage=200 day, river=15 m3/s").feasible()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "feeder-33,ABC,Feeder,1114.5",
    "feeder-33,PSO,Feeder,1114.5",
    "meshed-ring,ABC,Town,1400"
  })
  void sitesPlantsWithinTheNetworksLimits(
      String name, Algorithm algorithm, String network, double importLimit) {
    CompiledModel model =
        "feeder-33".equals(name)
            ? Models.example(name)
            : Models.example("meshed-ring", "search.iterations=15");
    CaseResult best = Models.bestBy(algorithm, model);
    assertThat(best.feasible()).isTrue();
    assertThat(best.metrics().get(network + ".peak_import"))
        .isBetween(importLimit - 0.001, importLimit);
  }

  private static void assertRises(List<CaseResult> cases, String metric) {
    assertThat(cases.stream().map(each -> each.metrics().get(metric)).toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }
}
