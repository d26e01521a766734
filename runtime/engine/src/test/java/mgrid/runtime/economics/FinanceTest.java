package mgrid.runtime.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import mgrid.catalogue.kind.Project;
import mgrid.runtime.result.Costs;
import mgrid.runtime.result.YearOfCash;
import org.junit.jupiter.api.Test;

class FinanceTest {
  private static final double FOR_EVER = Double.POSITIVE_INFINITY;

  private static Costs maintenance(double amount) {
    return new Costs(0, 0, 0, amount, 0, 0, 0, 0, 0);
  }

  /** The HOMER Grid manual gives 725,240 with the life unrounded; 3.52 years give 725,245. */
  @Test
  void matchesTheHomerManual() {
    Costs present =
        new Finance(25, 0.06, Project.Salvage.LINEAR)
            .presentValue(new Asset(96_000, 48_000, 48_000, 3.52), maintenance(2_471 + 34_969));
    assertThat(present.total()).isCloseTo(725_245, within(0.5));
  }

  @Test
  void nothingIsReplacedOnTheLastDay() {
    Finance finance = new Finance(20, 0.1, Project.Salvage.LINEAR);
    Costs present = finance.presentValue(new Asset(100, 100, 100, 10), Costs.NONE);
    assertThat(present.replacement()).isCloseTo(100 / Math.pow(1.1, 10), within(1e-12));
    assertThat(present.salvage()).isZero();
    Asset thirds = new Asset(0, 1, 1, Math.nextDown(20.0 / 3));
    assertThat(
            new Finance(20, 0, Project.Salvage.NONE).presentValue(thirds, Costs.NONE).replacement())
        .isEqualTo(2);
  }

  @Test
  void whatNeverWearsKeepsItsValue() {
    Asset asset = new Asset(100, 80, 60, FOR_EVER);
    assertThat(new Finance(2, 1, Project.Salvage.LINEAR).presentValue(asset, Costs.NONE).total())
        .isCloseTo(100 - 60 / 4.0, within(1e-12));
    assertThat(new Finance(2, 1, Project.Salvage.NONE).presentValue(asset, Costs.NONE).total())
        .isEqualTo(100);
  }

  @Test
  void cashFlowPutsEachPaymentInItsYear() {
    List<YearOfCash> flow =
        new Finance(4, 0, Project.Salvage.LINEAR)
            .cashFlow(List.of(new Asset(100, 90, 90, 1.5)), maintenance(5));
    // Replaced at 1.5 and 3 years; a third of the last life is left.
    assertThat(flow.stream().mapToDouble(year -> year.nominal().total()).toArray())
        .containsExactly(new double[] {100, 5, 95, 95, 5 - 30}, within(1e-9));
  }

  @Test
  void cashFlowAddsUpToThePresentValue() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 500; i++) {
      Finance finance =
          new Finance(random.nextInt(1, 50), random.nextDouble(-0.1, 0.3), Project.Salvage.LINEAR);
      Asset asset = new Asset(1000, 700, 500, random.nextDouble(0.1, 60));
      double expected =
          finance.cashFlow(List.of(asset), maintenance(30)).stream()
              .mapToDouble(YearOfCash::discounted)
              .sum();
      assertThat(finance.presentValue(asset, maintenance(30)).total())
          .isCloseTo(expected, withinPercentage(1e-7));
    }
  }
}
