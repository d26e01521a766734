package mgrid.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.YearOfCash;
import mgrid.runtime.result.YearOfCash.Returns;

/** A case's cash flow, year by year. What comes in is positive, and each row adds up. */
public record CashFlowTables(CaseTables tables) {
  private static final Set<CostLine> EQUIPMENT =
      Set.of(CostLine.CAPITAL, CostLine.REPLACEMENT, CostLine.SALVAGE);
  private static final Set<CostLine> INCENTIVES = Set.of(CostLine.GRANTS, CostLine.TAX_CREDITS);

  private static final String CUMULATIVE = "Cumulative";

  private record Column(String heading, double[] byYear) {
    String total() {
      return heading.equals(CUMULATIVE) ? "" : Amounts.whole(DoubleStream.of(byYear).sum());
    }
  }

  /** Whether the cash flow has more in it than costs. */
  public boolean hasReturns() {
    return years().anyMatch(year -> year.returns().isPresent());
  }

  public boolean hasLoans() {
    return DoubleStream.of(returns(Returns::principal)).anyMatch(each -> each != 0);
  }

  /** Against the baseline, before loans. */
  public double[] net() {
    return hasReturns() ? returns(Returns::net) : costs(line -> true);
  }

  public double[] discounted() {
    return hasReturns()
        ? returns(Returns::discounted)
        : years().mapToDouble(year -> -year.discounted()).toArray();
  }

  /** What is left for the owner after the loans. */
  public double[] equity() {
    return returns(Returns::equity);
  }

  public static double[] cumulative(double[] byYear) {
    double[] sums = byYear.clone();
    Arrays.parallelPrefix(sums, Double::sum);
    return sums;
  }

  public Table yearly() {
    return table(
        "Yearly cash flow",
        new Column("Equipment", costs(EQUIPMENT::contains)),
        new Column(
            "Operation",
            costs(
                line ->
                    !EQUIPMENT.contains(line)
                        && !INCENTIVES.contains(line)
                        && line != CostLine.TAX)),
        new Column("Incentives", costs(INCENTIVES::contains)),
        new Column("Tax", costs(CostLine.TAX::equals)),
        new Column("Revenue after tax", returns(Returns::revenue)),
        new Column("Baseline avoided", returns(Returns::baseline)),
        new Column("Net", net()),
        new Column(CUMULATIVE, cumulative(net())),
        new Column("Present value", discounted()));
  }

  /** Empty without a loan. */
  public Table loans() {
    return hasLoans()
        ? table(
            "Cash flow after the loans",
            new Column("Net", net()),
            new Column("Drawn or repaid", returns(year -> -year.principal())),
            new Column("Interest", returns(year -> -year.interest())),
            new Column(
                "Tax saved on interest",
                returns(year -> year.equity() - year.net() + year.interest() + year.principal())),
            new Column("To the owner", equity()),
            new Column(CUMULATIVE, cumulative(equity())))
        : table("");
  }

  private Table table(String title, Column... all) {
    List<Column> columns =
        Stream.of(all)
            .filter(
                column -> DoubleStream.of(column.byYear()).anyMatch(each -> Math.abs(each) >= 0.5))
            .toList();
    List<YearOfCash> years = columns.isEmpty() ? List.of() : tables.result().cashFlow();
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < years.size(); i++) {
      int row = i;
      rows.add(
          Table.row(
              List.of(Integer.toString(years.get(row).year())),
              columns.stream().map(column -> Amounts.whole(column.byYear()[row]))));
    }
    if (!rows.isEmpty()) {
      rows.add(Table.row(List.of("Total"), columns.stream().map(Column::total)));
    }
    return new Table(
        title + " (" + tables.currency() + ", at each year's prices)",
        Table.row(List.of("Year"), columns.stream().map(Column::heading)),
        rows,
        1);
  }

  private double[] costs(Predicate<CostLine> wanted) {
    return years()
        .mapToDouble(
            year ->
                -Stream.of(CostLine.values())
                    .filter(wanted)
                    .mapToDouble(line -> line.in(year.nominal()))
                    .sum())
        .toArray();
  }

  private double[] returns(ToDoubleFunction<Returns> amount) {
    return years().mapToDouble(year -> year.returns().stream().mapToDouble(amount).sum()).toArray();
  }

  private Stream<YearOfCash> years() {
    return tables.result().cashFlow().stream();
  }
}
