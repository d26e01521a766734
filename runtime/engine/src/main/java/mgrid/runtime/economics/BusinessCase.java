package mgrid.runtime.economics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.ReturnMetrics;
import mgrid.catalogue.model.Part;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;

/** A project's money: the accounts of its parts, its revenue and its loans, against a baseline. */
public final class BusinessCase {
  /** Today's price of what customers pay each year. */
  record Revenue(Figure amount, Escalation escalation) {}

  /** A loan, with its share of the initial capital. */
  record Debt(Figure share, double rate, int term) {}

  private final Finance finance;
  private final BaselineFlows baseline;
  private final Map<String, Account> accounts = new LinkedHashMap<>();
  private final List<Revenue> revenues = new ArrayList<>();
  private final List<Debt> debts = new ArrayList<>();
  private Figure served = Figure.ZERO;

  public BusinessCase(Finance finance, BaselineFlows baseline) {
    this.finance = finance;
    this.baseline = baseline;
  }

  public Finance finance() {
    return finance;
  }

  public BaselineFlows baseline() {
    return baseline;
  }

  public Account account(Part part) {
    return accounts.computeIfAbsent(part.name(), name -> new Account(part, finance));
  }

  public List<Account> accounts() {
    return List.copyOf(accounts.values());
  }

  public void earn(Figure amount, Escalation escalation) {
    revenues.add(new Revenue(amount, escalation));
  }

  public void borrow(Figure share, double rate, int term) {
    debts.add(new Debt(share, rate, term));
  }

  /** Every year's money, for the outcome of a whole project. */
  public Appraisal appraise(Outcome outcome) {
    CashFlow costs = CashFlow.byYear(finance);
    accounts.values().forEach(account -> account.enter(costs, outcome));
    double[] revenue = new double[finance.years() + 1];
    revenues.forEach(each -> addByYear(each.amount(), each.escalation(), outcome, revenue));
    double invested =
        accounts.values().stream().mapToDouble(each -> each.initialCapitalLessGrant(outcome)).sum();
    DebtService service = new DebtService(finance.years());
    debts.forEach(
        debt -> service.add(debt.share().in(outcome) * invested, debt.rate(), debt.term()));
    return new Appraisal(costs, revenue, baseline, service);
  }

  /** Enters the metrics of money, once every part has made its entries. */
  void close(Figure energyServed, Ledger ledger) {
    served = energyServed;
    for (Account account : accounts.values()) {
      ledger.add(
          account.part(),
          Equipment.NPC,
          Figure.from(
                  account.inputs().toList(),
                  outcome -> presentCosts(List.of(account), outcome).netPresentCost())
              .ofProject());
    }
    List<Account> all = accounts();
    List<Figure> inputs =
        Stream.concat(all.stream().flatMap(Account::inputs), revenues.stream().map(Revenue::amount))
            .toList();
    Function<ToDoubleFunction<Appraisal>, Figure> appraised =
        measure ->
            Figure.from(inputs, outcome -> measure.applyAsDouble(appraise(outcome))).ofProject();
    Figure npc =
        finance.carriesLosses()
            ? appraised.apply(each -> each.costs().netPresentCost())
            : Figure.from(
                    all.stream().flatMap(Account::inputs).toList(),
                    outcome -> presentCosts(all, outcome).netPresentCost())
                .ofProject();
    Figure lcoe = npc.per(presentValue(served, finance.inflation()), Double.NaN);
    Figure earned =
        Figure.sum(revenues.stream().map(each -> presentValue(each.amount(), each.escalation())));
    ledger.add(Metrics.NPC, npc);
    ledger.add(Metrics.LCOE, lcoe);
    ledger.add(
        Metrics.INITIAL_CAPITAL,
        Figure.from(
            List.of(),
            outcome -> all.stream().mapToDouble(each -> each.initialCapital(outcome)).sum()));
    ledger.add(ReturnMetrics.REVENUE, Figure.sum(revenues.stream().map(Revenue::amount)));
    ledger.add(ReturnMetrics.BASELINE_NPC, Figure.constant(baseline.npc()));
    ledger.add(
        ReturnMetrics.NPV,
        Figure.constant(baseline.presentValue())
            .minus(npc)
            .plus(earned.times(1 - finance.taxRate())));
    ledger.add(ReturnMetrics.IRR, appraised.apply(each -> Returns.internalRate(each.net())));
    ledger.add(ReturnMetrics.PAYBACK, appraised.apply(each -> Returns.payback(each.net())));
    ledger.add(
        ReturnMetrics.DISCOUNTED_PAYBACK,
        appraised.apply(each -> Returns.payback(each.discountedNet())));
    ledger.add(
        ReturnMetrics.EQUITY_IRR, appraised.apply(each -> Returns.internalRate(each.equity())));
    ledger.add(ReturnMetrics.EQUITY_NPV, appraised.apply(Appraisal::equityValue));
    ledger.add(ReturnMetrics.LOWEST_DSCR, appraised.apply(Appraisal::lowestCoverage));
    ledger.add(
        ReturnMetrics.BREAK_EVEN_PRICE,
        finance.carriesLosses()
            ? Figure.from(List.of(npc, served), this::breakEvenCarryingLosses).ofProject()
            : lcoe.times(1 / (1 - finance.taxRate())));
  }

  /** Of some accounts, with tax losses refunded. */
  public CashFlow presentCosts(List<Account> some, Outcome outcome) {
    CashFlow flow = CashFlow.presentValueOnly(finance);
    some.forEach(account -> account.enter(flow, outcome));
    return flow;
  }

  /** Revenue itself decides when the losses are used, so the price is found as a root. */
  private double breakEvenCarryingLosses(Outcome outcome) {
    double[] energy = new double[finance.years() + 1];
    addByYear(served, finance.inflation(), outcome, energy);
    if (Arrays.stream(energy).noneMatch(kwh -> kwh > 0)) {
      return Double.NaN;
    }
    UnivariateFunction value =
        price -> {
          CashFlow costs = CashFlow.byYear(finance);
          accounts.values().forEach(account -> account.enter(costs, outcome));
          double[] revenue = Arrays.stream(energy).map(kwh -> kwh * price).toArray();
          return Arrays.stream(
                  new Appraisal(
                          costs,
                          revenue,
                          BaselineFlows.nothing(finance.years()),
                          new DebtService(finance.years()))
                      .discountedNet())
              .sum();
        };
    double[] bracket = UnivariateSolverUtils.bracket(value, 0, -1e18, 1e18, 1, 4, 100);
    return new BrentSolver(1e-13, 1e-13).solve(500, value, bracket[0], bracket[1]);
  }

  private Figure presentValue(Figure yearly, Escalation escalation) {
    return Figure.from(
            List.of(yearly),
            outcome ->
                outcome.stretches(finance.years()).stream()
                    .mapToDouble(
                        each ->
                            yearly.in(each.eachYear())
                                * escalation.annuity(each.first(), each.last()))
                    .sum())
        .ofProject();
  }

  private void addByYear(Figure yearly, Escalation escalation, Outcome outcome, double[] sums) {
    for (Outcome.Stretch stretch : outcome.stretches(finance.years())) {
      double amount = yearly.in(stretch.eachYear());
      for (int year = stretch.first(); year <= stretch.last(); year++) {
        sums[year] += amount * escalation.factor(year);
      }
    }
  }
}
