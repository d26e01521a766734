package mgrid.runtime.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.model.Domain;
import mgrid.runtime.Model;
import mgrid.runtime.Simulated;
import org.junit.jupiter.api.Test;

class OutagesTest {

  private static double[] constant(int steps, double value) {
    double[] values = new double[steps];
    Arrays.fill(values, value);
    return values;
  }

  private static Model twoGenerators(String method, int hours) {
    return Model.demanding(constant(hours, 150))
        .add(Generator.KIND, "Genset")
        .set(Generator.RATING, 100)
        .set(Equipment.COUNT, 2)
        .set(Equipment.AVAILABILITY, 0.9)
        .set(Equipment.REPAIR_TIME, 10)
        .set(Generator.ENERGY_COST, 1)
        .add(Reliability.KIND)
        .word(Reliability.METHOD, method);
  }

  /** Both are in order with probability 0.81, one with 0.18, and neither with 0.01. */
  @Test
  void enumerationWeighsEachCombination() {
    twoGenerators("enumerated", 1)
        .run()
        .totals("loee", 0.18 * 50 + 0.01 * 150)
        .totals("lole", 0.19)
        .has("worst_shed", 0.18 / 3 + 0.01)
        .totals("Genset.running_hours", 1.8)
        .totals("npc", 10 * (150 - 10.5));
  }

  @Test
  void enumerationSaysWhatItLeftOut() {
    Simulated run =
        twoGenerators("enumerated", 1)
            .set(Reliability.LEFT_OUT, 0.005)
            .edit("Genset")
            .set(Equipment.COUNT, 3)
            .run();
    assertThat(1 - run.estimate().totalWeight()).isCloseTo(0.001, within(1e-12));
  }

  @Test
  void samplingAgreesWithTheBinomial() {
    twoGenerators("sampled", 500)
        .run()
        .estimates("lole", 0.19 * 8760, 0.05)
        .estimates("loee", 10.5 * 8760, 0.05);
  }

  @Test
  void samplesStartInTheSteadyState() {
    twoGenerators("sampled", 1)
        .set(Reliability.SAMPLES, 20_000)
        .run()
        .estimates("lole", 0.19 * 8760, 0.03);
  }

  /**
   * A battery that rides through 5 steps loses a step when it and the 5 before are all out. A unit
   * that is out is still out a step later with probability q + (1 - q) exp(-1 / (A r)).
   */
  @Test
  void storageRidesThroughShortOutages() {
    double staysOut = 0.05 + 0.95 * Math.exp(-1 / (0.95 * 10));
    int hours = 2000;
    Model.demanding(constant(hours, 10))
        .add(Grid.KIND, "Mains")
        .set(Grid.RATING, 100)
        .set(Grid.BUY_PRICE, 0)
        .set(Equipment.AVAILABILITY, 0.95)
        .set(Equipment.REPAIR_TIME, 10)
        .add(Battery.KIND, "Bank")
        .set(Battery.CAPACITY, 50)
        .set(Battery.INITIAL_CHARGE, 1)
        .set(Battery.OUTAGE_RESERVE, 1)
        .add(Reliability.KIND)
        .word(Reliability.METHOD, "sampled")
        .set(Reliability.SAMPLES, 2000)
        .run()
        .estimates("lole", 8760 * 0.05 * Math.pow(staysOut, 5) * (hours - 5) / hours, 0.02);
  }

  @Test
  void oneMoreUnitMeetsTheSameHistories() {
    Model model =
        twoGenerators("sampled", 300)
            .edit("Genset")
            .decide(Equipment.COUNT, new Domain.Stepped(1, 5, 1));
    double[] two = model.run(2).channel("Town.shed");
    double[] three = model.run(3).channel("Town.shed");
    assertThat(two).isNotEqualTo(three);
    assertThat(IntStream.range(0, two.length)).allMatch(step -> three[step] <= two[step]);
  }

  @Test
  void noiseHasThePapersDeviationAndIsClippedAtZero() {
    double[] demand =
        Model.demanding(constant(8760, 400)).set(Equipment.NOISE, 0.6).run().channel("Town.demand");
    double variance =
        Arrays.stream(demand).map(kw -> (kw - 400) * (kw - 400)).average().orElseThrow();
    assertThat(Math.sqrt(variance)).isCloseTo(12, within(3 * 12 / Math.sqrt(2 * 8760)));
    assertThat(
            Model.demanding(constant(100, 0.01))
                .set(Equipment.NOISE, 0.6)
                .run()
                .channel("Town.demand"))
        .contains(0.0)
        .matches(values -> Arrays.stream(values).allMatch(kw -> kw >= 0));
  }

  /** Demand is 10 kW, and 30 kW in March; the battery holds 300 kWh when the grid goes. */
  @Test
  void islandingStartsInEachMonth() {
    double[] demand = constant(8760, 10);
    Arrays.fill(demand, 59 * 24, 90 * 24, 30);
    Model.demanding(demand)
        .add(Grid.KIND, "Mains")
        .set(Grid.RATING, 100)
        .set(Grid.BUY_PRICE, 0.1)
        .add(Battery.KIND, "Bank")
        .set(Battery.CAPACITY, 300)
        .set(Battery.OUTAGE_RESERVE, 1)
        .add(Islanding.KIND, "Storm")
        .set(Islanding.DURATION, 48)
        .run()
        .has("loee", 0)
        .has("Storm.worst_loee", 1440 - 300)
        .has("Storm.loee", (11 * 180 + 1140) / 12.0)
        .has("Storm.worst_lole", 38)
        .has("Storm.lole", (11 * 18 + 38) / 12.0)
        .has("Storm.worst_lpsp", 1140 / 1440.0)
        .has("Storm.worst_month", 3);
  }
}
