package mgrid.runtime.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.ProjectYear;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.Costs;
import mgrid.runtime.result.YearOfCash;
import org.junit.jupiter.api.Test;

class FinanceTest {
  private static final double FOR_EVER = Double.POSITIVE_INFINITY;

  private static final Totals NO_TOTALS = new Totals(new Graph[0], new double[0][][]);

  private static Finance finance(int years, double rate, Project.Salvage salvage) {
    return new Finance(
        Part.of(Project.KIND, "project")
            .with(Project.LIFETIME, years)
            .with(Project.DISCOUNT_RATE, rate)
            .with(Project.SALVAGE, new Value.Word(salvage.name().toLowerCase(Locale.ROOT)))
            .settings());
  }

  /** Prices as capital, replacement and salvage base. */
  private static CashFlow own(Finance finance, double life, double maintenance, double... prices) {
    Account account = new Account(Part.of(Pv.KIND, "Array"), finance);
    account.buy(
        new Account.Purchase(
            Figure.constant(prices[0]),
            Figure.constant(prices[1]),
            Optional.of(Figure.constant(prices[2])),
            Figure.ZERO,
            Figure.ZERO));
    account.limitLife(Figure.constant(life));
    account.pay(CostLine.MAINTENANCE, Figure.constant(maintenance), finance.inflation());
    CashFlow flow = CashFlow.byYear(finance);
    account.enter(flow, lasting(0));
    return flow;
  }

  /** An outcome whose one decision says how long a new unit would last. */
  private static Outcome lasting(double years) {
    return Outcome.of(new double[] {years}, NO_TOTALS, ProjectYear.FIRST);
  }

  /** The HOMER Grid manual gives 725,240 with the life unrounded; 3.52 years give 725,245. */
  @Test
  void matchesTheHomerManual() {
    CashFlow flow =
        own(
            finance(25, 0.06, Project.Salvage.LINEAR),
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
        own(finance(20, 0.1, Project.Salvage.LINEAR), 10, 0, 100, 100, 100).presentValue();
    assertThat(present.replacement()).isCloseTo(100 / Math.pow(1.1, 10), within(1e-12));
    assertThat(present.salvage()).isZero();
    CashFlow thirds =
        own(finance(20, 0, Project.Salvage.NONE), Math.nextDown(20.0 / 3), 0, 0, 1, 1);
    assertThat(thirds.presentValue().replacement()).isEqualTo(2);
  }

  @Test
  void whatNeverWearsKeepsItsValue() {
    assertThat(
            own(finance(2, 1, Project.Salvage.LINEAR), FOR_EVER, 0, 100, 80, 60).netPresentCost())
        .isCloseTo(100 - 60 / 4.0, within(1e-12));
    assertThat(own(finance(2, 1, Project.Salvage.NONE), FOR_EVER, 0, 100, 80, 60).netPresentCost())
        .isEqualTo(100);
  }

  @Test
  void cashFlowPutsEachPaymentInItsYear() {
    List<YearOfCash> flow = own(finance(4, 0, Project.Salvage.LINEAR), 1.5, 5, 100, 90, 90).years();
    // Replaced at 1.5 and 3 years; a third of the last life is left.
    assertThat(flow.stream().mapToDouble(year -> year.nominal().total()).toArray())
        .containsExactly(new double[] {100, 5, 95, 95, 5 - 30}, within(1e-9));
  }

  @Test
  void wearAddsUpOverYearsOfUnlikeUse() {
    Figure life = Figure.from(List.of(), outcome -> outcome.design()[0]);
    ServiceLife service =
        new ServiceLife(Wear.of(Part.of(Pv.KIND, "Array").settings()).limitedTo(life), 0, 3);
    // Year 1 uses a quarter of the life. Year 2 uses a whole one, so the rest lasts 0.75 years.
    service.runUntil(1, lasting(4));
    service.runUntil(2, lasting(1));
    service.runUntil(3, lasting(2));
    assertThat(service.replacements()).containsExactly(new Dates(1.75, 1, 1));
    assertThat(service.shareLeft()).isEqualTo(0.25);
  }

  @Test
  void cashFlowAddsUpToThePresentValue() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 500; i++) {
      Finance finance =
          finance(random.nextInt(1, 50), random.nextDouble(-0.1, 0.3), Project.Salvage.LINEAR);
      CashFlow flow = own(finance, random.nextDouble(0.1, 60), 30, 1000, 700, 500);
      double expected = flow.years().stream().mapToDouble(YearOfCash::discounted).sum();
      assertThat(flow.netPresentCost()).isCloseTo(expected, withinPercentage(1e-7));
    }
  }
}
