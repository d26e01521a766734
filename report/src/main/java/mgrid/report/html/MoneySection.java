package mgrid.report.html;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgrid.report.Amounts;
import mgrid.report.BillTables;
import mgrid.report.BusinessTables;
import mgrid.report.Calendar365;
import mgrid.report.CaseTables;
import mgrid.report.CashFlowTables;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.MonthlyBill;
import mgrid.runtime.result.PartCost;
import mgrid.runtime.result.YearOfCash;

/** What a case costs and returns, and its utility bills. */
record MoneySection(CaseTables tables) {

  DomContent cumulativeCashFlow() {
    CashFlowTables flow = new CashFlowTables(tables);
    if (DoubleStream.of(flow.net()).allMatch(each -> Math.abs(each) < Amounts.ROUNDING)) {
      return Blocks.NOTHING;
    }
    List<LineChart.Curve> curves =
        new ArrayList<>(
            List.of(
                cumulative("Not discounted", flow.net()),
                cumulative("Discounted", flow.discounted())));
    if (flow.hasLoans()) {
      curves.add(cumulative("To the owner, after the loans", flow.equity()));
    }
    DoubleSummaryStatistics range =
        curves.stream()
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(LineChart.Point::y)
            .summaryStatistics();
    range.accept(0);
    String against =
        tables
            .result()
            .baseline()
            .map(baseline -> ", against " + baseline.name())
            .orElse(flow.hasReturns() ? "" : ", costs only");
    return new LineChart(
            "Cumulative cash flow" + against,
            YearsSection.yearAxis(flow.net().length - 1),
            LineChart.Axis.of(tables.currency(), "")
                .on(Scale.covering(range.getMin(), range.getMax())),
            LineChart.Join.STRAIGHT,
            curves)
        .draw();
  }

  List<DomContent> costsAndReturns() {
    List<PartCost> parts = tables.pricedParts();
    List<YearOfCash> years = tables.result().cashFlow();
    BarChart byPart =
        BarChart.ofCosts(
            "Present cost, by part and type",
            tables.currency(),
            parts.stream().map(PartCost::part).toList(),
            parts.stream().map(PartCost::present).toList());
    BarChart byYear =
        BarChart.ofCosts(
            "Yearly costs, not discounted",
            tables.currency(),
            years.stream().map(year -> Integer.toString(year.year())).toList(),
            years.stream().map(YearOfCash::nominal).toList());
    BusinessTables business = new BusinessTables(tables);
    CashFlowTables flow = new CashFlowTables(tables);
    return List.of(
        Blocks.columns(List.of(byPart.draw(), byYear.draw())),
        Blocks.columns(
            Blocks.tables(tables.figures(), business.returns(), business.baselineDesign())),
        Blocks.table(tables.costs()),
        Blocks.table(flow.yearly()),
        Blocks.table(flow.loans()));
  }

  List<DomContent> bills() {
    BillTables bills = new BillTables(tables);
    if (bills.charges().isEmpty()) {
      return List.of();
    }
    String baseline = tables.result().baseline().map(CaseResult::name).orElse("");
    BarChart before = monthly("Monthly bill before (" + baseline + ")", bills, bills.before());
    BarChart after =
        monthly(
            bills.before().isEmpty() ? "Monthly bill" : "Monthly bill after", bills, bills.after());
    String years =
        tables.result().years().isEmpty() ? "" : " They are the mean of the project's years.";
    return List.of(
        Blocks.note("The bills are at today's prices." + years),
        Blocks.columns(
            List.of(
                before.drawBeside(after),
                after.drawBeside(before),
                Blocks.table(bills.byCharge()),
                Blocks.table(bills.byMonth()))));
  }

  private BarChart monthly(String title, BillTables both, List<MonthlyBill> bills) {
    List<Integer> months = both.months();
    List<BarChart.Layer> layers = new ArrayList<>();
    for (BillTables.Charge charge : both.charges()) {
      double[] amounts =
          months.stream()
              .mapToDouble(month -> charge.in(BillTables.inMonth(bills, month)))
              .toArray();
      layers.add(new BarChart.Layer(charge.label(), Palette.series(layers.size()), amounts));
    }
    return new BarChart(
        title,
        tables.currency(),
        months.stream().map(month -> Calendar365.MONTHS.get(month - 1)).toList(),
        layers);
  }

  private static LineChart.Curve cumulative(String name, double[] byYear) {
    double[] sums = CashFlowTables.cumulative(byYear);
    return new LineChart.Curve(
        name,
        IntStream.range(0, sums.length)
            .mapToObj(year -> new LineChart.Point(year, sums[year]))
            .toList());
  }
}
