package mgrid.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.MonthlyBill;

/** A case's utility bills beside its baseline's, summed over the grids. Empty where it has none. */
public record BillTables(CaseTables tables) {

  /** The lines of a bill. */
  public enum Charge {
    ENERGY("Energy"),
    DEMAND("Demand"),
    PERIOD_DEMAND("Demand in periods"),
    FIXED("Fixed"),
    MINIMUM("Top-up to the minimum"),
    EXPORT_CREDIT("Export credit"),
    TRUE_UP("Yearly true-up");

    private final String label;

    Charge(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    /** Its sum over some bills. */
    public double in(List<MonthlyBill> bills) {
      return bills.stream().mapToDouble(this::in).sum();
    }

    private double in(MonthlyBill bill) {
      return switch (this) {
        case ENERGY -> bill.energy();
        case DEMAND -> bill.demand();
        case PERIOD_DEMAND -> bill.periodDemand();
        case FIXED -> bill.fixed();
        case MINIMUM -> bill.minimum();
        case EXPORT_CREDIT -> bill.exportCredit();
        case TRUE_UP -> bill.trueUp();
      };
    }
  }

  public List<MonthlyBill> after() {
    return tables.result().bills();
  }

  /** The baseline's. */
  public List<MonthlyBill> before() {
    return tables.result().baseline().map(CaseResult::bills).orElse(List.of());
  }

  /** The charges that are not 0 throughout. */
  public List<Charge> charges() {
    return Stream.of(Charge.values())
        .filter(charge -> both().anyMatch(bill -> Math.abs(charge.in(bill)) > Amounts.ROUNDING))
        .toList();
  }

  /** From 1 for January. */
  public List<Integer> months() {
    return both().map(MonthlyBill::month).distinct().sorted().toList();
  }

  public static List<MonthlyBill> inMonth(List<MonthlyBill> bills, int month) {
    return bills.stream().filter(bill -> bill.month() == month).toList();
  }

  static double total(CaseResult result) {
    return total(result.bills());
  }

  public Table byCharge() {
    List<List<String>> rows = new ArrayList<>();
    for (Charge charge : charges()) {
      rows.add(
          Table.row(List.of(charge.label()), compared(charge.in(before()), charge.in(after()))));
    }
    if (rows.size() > 1) {
      rows.add(Table.row(List.of("Total"), compared(total(before()), total(after()))));
    }
    return new Table(
        "Yearly utility bill (" + tables.currency() + ")",
        Table.row(List.of("Charge"), headings()),
        rows,
        1);
  }

  public Table byMonth() {
    List<List<String>> rows = new ArrayList<>();
    for (int month : charges().isEmpty() ? List.<Integer>of() : months()) {
      List<MonthlyBill> bills = inMonth(after(), month);
      List<String> use =
          List.of(
              Calendar365.MONTHS.get(month - 1),
              ShownUnit.BARE.brief(bills.stream().mapToDouble(MonthlyBill::bought).sum()),
              ShownUnit.BARE.brief(bills.stream().mapToDouble(MonthlyBill::sold).sum()));
      rows.add(Table.row(use, compared(total(inMonth(before(), month)), total(bills))));
    }
    return new Table(
        "Monthly utility bill (" + tables.currency() + ")",
        Table.row(List.of("Month", "kWh bought", "kWh sold"), headings()),
        rows,
        1);
  }

  private Stream<String> headings() {
    return before().isEmpty() ? Stream.of("Bill") : Stream.of("Before", "After", "Saving");
  }

  private Stream<String> compared(double was, double is) {
    return (before().isEmpty() ? Stream.of(is) : Stream.of(was, is, was - is)).map(Amounts::whole);
  }

  private Stream<MonthlyBill> both() {
    return Stream.concat(before().stream(), after().stream());
  }

  private static double total(List<MonthlyBill> bills) {
    return bills.stream().mapToDouble(MonthlyBill::total).sum();
  }
}
