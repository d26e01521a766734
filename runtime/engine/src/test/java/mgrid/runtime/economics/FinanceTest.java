package mgrid.runtime.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.model.Part;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.Costs;
import mgrid.runtime.result.YearOfCash;
import org.junit.jupiter.api.Test;

class FinanceTest {
  private static final double FOR_EVER = Double.POSITIVE_INFINITY;

  /** Prices as capital, replacement and salvage base. */
  private static CashFlow own(Finance finance, double life, double maintenance, double... prices) {
    Account account = new Account(Part.of(Pv.KIND, "Array"));
    account.buy(
        new Account.Prices(
            Figure.constant(prices[0]),
            Figure.constant(prices[1]),
            Optional.of(Figure.constant(prices[2]))));
    account.limitLife(Figure.constant(life));
    account.pay(CostLine.MAINTENANCE, Figure.constant(maintenance));
    CashFlow flow = CashFlow.byYear(finance);
    account.enter(flow, new Outcome(new double[0], Map.of(), 0));
    return flow;
  }

  /** The HOMER Grid manual gives 725,240 with the life unrounded; 3.52 years give 725,245. */
  @Test
  void matchesTheHomerManual() {
    CashFlow flow =
        own(
            new Finance(25, 0.06, Project.Salvage.LINEAR),
            3.52,
            2_471 + 34_969,
            96_000,
            48_000,
            48_000);
    assertThat(flow.netPresentCost()).isCloseTo(725_245, within(0.5));
  }

  @Test
  void nothingIsReplacedOnTheLastDay() {
    Costs present =
        own(new Finance(20, 0.1, Project.Salvage.LINEAR), 10, 0, 100, 100, 100).presentValue();
    assertThat(present.replacement()).isCloseTo(100 / Math.pow(1.1, 10), within(1e-12));
    assertThat(present.salvage()).isZero();
    CashFlow thirds =
        own(new Finance(20, 0, Project.Salvage.NONE), Math.nextDown(20.0 / 3), 0, 0, 1, 1);
    assertThat(thirds.presentValue().replacement()).isEqualTo(2);
  }

  @Test
  void whatNeverWearsKeepsItsValue() {
    assertThat(
            own(new Finance(2, 1, Project.Salvage.LINEAR), FOR_EVER, 0, 100, 80, 60)
                .netPresentCost())
        .isCloseTo(100 - 60 / 4.0, within(1e-12));
    assertThat(
            own(new Finance(2, 1, Project.Salvage.NONE), FOR_EVER, 0, 100, 80, 60).netPresentCost())
        .isEqualTo(100);
  }

  @Test
  void cashFlowPutsEachPaymentInItsYear() {
    List<YearOfCash> flow =
        own(new Finance(4, 0, Project.Salvage.LINEAR), 1.5, 5, 100, 90, 90).years();
    // Replaced at 1.5 and 3 years; a third of the last life is left.
    assertThat(flow.stream().mapToDouble(year -> year.nominal().total()).toArray())
        .containsExactly(new double[] {100, 5, 95, 95, 5 - 30}, within(1e-9));
  }

  @Test
  void wearAddsUpOverYearsOfUnlikeUse() {
    ServiceLife service = new ServiceLife(1, 3);
    // Year 1 uses a quarter of the life. Year 2 uses a whole one, so the rest lasts 0.75 years.
    assertThat(service.runUntil(1, new double[] {4}).count()).isZero();
    assertThat(service.runUntil(2, new double[] {1})).isEqualTo(new Dates(1.75, 1, 1));
    assertThat(service.runUntil(3, new double[] {2}).count()).isZero();
    assertThat(service.shareLeft()).isEqualTo(0.25);
  }

  @Test
  void cashFlowAddsUpToThePresentValue() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 500; i++) {
      Finance finance =
          new Finance(random.nextInt(1, 50), random.nextDouble(-0.1, 0.3), Project.Salvage.LINEAR);
      CashFlow flow = own(finance, random.nextDouble(0.1, 60), 30, 1000, 700, 500);
      double expected = flow.years().stream().mapToDouble(YearOfCash::discounted).sum();
      assertThat(flow.netPresentCost()).isCloseTo(expected, withinPercentage(1e-7));
    }
  }
}
