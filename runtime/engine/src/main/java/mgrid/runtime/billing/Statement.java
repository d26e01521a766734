package mgrid.runtime.billing;

import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.model.Part;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.tariff.Charge;
import org.jspecify.annotations.Nullable;

/**
 * The bills of one connection: each charge for a year, at today's prices, and on demand by month.
 */
public final class Statement {
  private final Part part;
  private final Map<Charge, Figure> yearly;
  private final Supplier<MonthlyFigures> makeMonths;
  private @Nullable MonthlyFigures months;

  Statement(Part part, Map<Charge, Figure> yearly, Supplier<MonthlyFigures> makeMonths) {
    this.part = part;
    this.yearly = yearly;
    this.makeMonths = makeMonths;
  }

  /** Enters the metrics of the bill, and makes its payments for a year. */
  public void enter(Ledger ledger, BiConsumer<CostLine, Figure> payer) {
    Figure charges = sum(charge -> !charge.isCredit());
    Figure credits = sum(Charge::isCredit);
    payer.accept(CostLine.PURCHASES, charges);
    payer.accept(CostLine.SALES, credits);
    ledger.add(part, Grid.BILL, charges.minus(credits));
    ledger.add(part, Grid.ENERGY_CHARGES, sum(charge -> charge == Charge.ENERGY).minus(credits));
    ledger.add(
        part,
        Grid.DEMAND_CHARGES,
        sum(charge -> charge == Charge.DEMAND || charge == Charge.PERIOD_DEMAND));
    ledger.add(
        part,
        Grid.FIXED_CHARGES,
        sum(charge -> charge == Charge.FIXED || charge == Charge.MINIMUM));
  }

  /** Adds its totals to the graph when first asked, so that a search carries none of them. */
  public MonthlyFigures months() {
    if (months == null) {
      months = makeMonths.get();
    }
    return months;
  }

  private Figure sum(Predicate<Charge> which) {
    return Figure.sum(
        Stream.of(Charge.values()).filter(which).filter(yearly::containsKey).map(yearly::get));
  }
}
