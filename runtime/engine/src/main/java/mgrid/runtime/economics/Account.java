package mgrid.runtime.economics;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.catalogue.model.Part;
import mgrid.runtime.result.CostLine;

/** The costs of one part: what it takes to own it, and what it takes to run it each year. */
public final class Account {
  /**
   * The prices of all the units of a piece of equipment.
   *
   * @param salvageBase empty where salvage follows the replacement price, up to what was paid
   */
  public record Prices(Figure capital, Figure replacement, Optional<Figure> salvageBase) {}

  private final Part part;
  private final Map<CostLine, Figure> yearly = new EnumMap<>(CostLine.class);
  private final List<Figure> lives = new ArrayList<>();
  private Prices prices = new Prices(Figure.ZERO, Figure.ZERO, Optional.empty());

  Account(Part part) {
    this.part = part;
  }

  public Part part() {
    return part;
  }

  public void buy(Prices paid) {
    prices = paid;
  }

  /** Pays an amount at the end of each year. A credit is positive too. */
  public void pay(CostLine line, Figure amount) {
    yearly.merge(line, amount, Figure::plus);
  }

  /** Adds a limit on its life, in years. The shortest counts. */
  public void limitLife(Figure years) {
    lives.add(years);
  }

  public Figure capital() {
    return prices.capital();
  }

  /** Enters all its payments over the project. */
  public void enter(CashFlow flow, Outcome outcome) {
    Finance finance = flow.finance();
    ServiceLife service = new ServiceLife(lives.size(), finance.years());
    double replacement = prices.replacement().in(outcome);
    double paid = prices.capital().in(outcome);
    double paidAt = 0;
    flow.pay(CostLine.CAPITAL, 0, paid);
    for (Outcome.Stretch stretch : outcome.stretches(finance.years())) {
      Outcome year = stretch.eachYear();
      yearly.forEach(
          (line, amount) -> flow.payYearly(line, stretch.first(), stretch.last(), amount.in(year)));
      Dates replaced = service.runUntil(stretch.last(), Figure.in(lives, year));
      flow.payEvery(CostLine.REPLACEMENT, replaced, replacement);
      if (replaced.count() > 0) {
        paid = replacement;
        paidAt = replaced.last();
      }
    }
    if (finance.creditsSalvage()) {
      // At a negative discount rate, even a mere refund would be a profit.
      double refund = paid * Math.min(1, finance.discount(paidAt - finance.years()));
      double base =
          prices
              .salvageBase()
              .map(written -> written.in(outcome))
              .orElse(Math.min(replacement, refund));
      flow.pay(CostLine.SALVAGE, finance.years(), base * service.shareLeft());
    }
  }

  /** The figures that its payments are worked out from. */
  Stream<Figure> inputs() {
    return Stream.concat(lives.stream(), yearly.values().stream());
  }
}
