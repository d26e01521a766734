package mgrid.runtime.economics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Money;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Part;
import mgrid.runtime.result.CostLine;

/** The costs of one part: what it takes to own it, and what it takes to run it each year. */
public final class Account {
  /**
   * Today's prices of all the units of a piece of equipment.
   *
   * @param salvageBase empty where salvage follows the replacement price, up to what was paid
   * @param installedIn the years from the project's start to the purchase
   * @param calendarLife in years, for straight-line depreciation
   */
  public record Purchase(
      Figure capital,
      Figure replacement,
      Optional<Figure> salvageBase,
      Figure installedIn,
      Figure calendarLife) {}

  /** Today's price of something that is paid at the end of each year, or only of one. */
  private record Payment(CostLine line, Figure amount, Escalation escalation, OptionalInt onlyIn) {}

  private final Part part;
  private final Finance finance;
  private final Escalation ofEquipment;
  private final Incentives incentives;
  private final boolean alreadyThere;
  private final List<Payment> payments = new ArrayList<>();
  private Wear wear;
  private Purchase purchase =
      new Purchase(Figure.ZERO, Figure.ZERO, Optional.empty(), Figure.ZERO, Figure.ZERO);

  Account(Part part, Finance finance) {
    this.part = part;
    this.finance = finance;
    ofEquipment = finance.escalation(part, Money.PRICE_ESCALATION);
    incentives = new Incentives(part.settings());
    alreadyThere = part.settings().has(Years.AGE);
    wear = Wear.of(part.settings());
  }

  public Part part() {
    return part;
  }

  public void buy(Purchase bought) {
    purchase = bought;
  }

  /** Pays an amount at the end of each year. A credit is positive too. */
  public void pay(CostLine line, Figure amount, Escalation escalation) {
    if (!amount.equals(Figure.ZERO)) {
      payments.add(new Payment(line, amount, escalation, OptionalInt.empty()));
    }
  }

  public void payOnce(CostLine line, Figure amount, Escalation escalation, int year) {
    payments.add(new Payment(line, amount, escalation, OptionalInt.of(year)));
  }

  /** Adds a limit on its life, in years. The shortest counts. */
  public void limitLife(Figure years) {
    wear = wear.limitedTo(years);
  }

  /** Sets the share of its new capacity that a year takes. */
  public void fade(Figure share) {
    wear = wear.fading(share);
  }

  /** The figures that its wear is worked out from. */
  public Stream<Figure> wear() {
    return wear.figures();
  }

  /** Whether running can make it cheaper to own, as it does when a replacement gains value. */
  public boolean mayGainFromWear(Outcome outcome) {
    boolean salvageAboveReplacement =
        finance.creditsSalvage()
            && purchase
                .salvageBase()
                .filter(base -> base.in(outcome) > purchase.replacement().in(outcome))
                .isPresent();
    return wearsWithUse() && (ofEquipment.worth(1) > 1 || salvageAboveReplacement);
  }

  public boolean wearsWithUse() {
    return wear().anyMatch(Figure::yearly);
  }

  /** The years from the project's start to its purchase. */
  public int installedIn(Outcome outcome) {
    return (int) Math.round(purchase.installedIn().in(outcome));
  }

  /** Its units on the day that they are bought. */
  public ServiceLife newLife(Outcome outcome) {
    return new ServiceLife(wear, installedIn(outcome), finance.years());
  }

  double initialCapital(Outcome outcome) {
    return alreadyThere || installedIn(outcome) > 0 ? 0 : purchase.capital().in(outcome);
  }

  double initialCapitalLessGrant(Outcome outcome) {
    return initialCapital(outcome) * (1 - incentives.grant());
  }

  /** Enters all its payments over the project. */
  public void enter(CashFlow flow, Outcome outcome) {
    int installed = installedIn(outcome);
    if (installed >= finance.years()) {
      return;
    }
    ServiceLife service = newLife(outcome);
    for (Outcome.Stretch stretch : outcome.stretches(finance.years())) {
      if (stretch.last() > installed) {
        enterPayments(flow, stretch);
        service.runUntil(stretch.last(), stretch.eachYear());
      }
    }
    double capital = alreadyThere ? 0 : purchase.capital().in(outcome);
    double replacement = purchase.replacement().in(outcome);
    flow.pay(CostLine.CAPITAL, Dates.at(installed), capital, ofEquipment);
    incentives.enter(
        flow,
        installed,
        capital * ofEquipment.factor(installed),
        purchase.calendarLife().in(outcome));
    service
        .replacements()
        .forEach(dates -> flow.pay(CostLine.REPLACEMENT, dates, replacement, ofEquipment));
    if (finance.creditsSalvage()) {
      flow.pay(CostLine.SALVAGE, Dates.at(finance.years()), salvage(service, outcome), ofEquipment);
    }
  }

  /** In today's prices. */
  private double salvage(ServiceLife service, Outcome outcome) {
    boolean replaced = !service.replacements().isEmpty();
    if (alreadyThere && !replaced) {
      return 0;
    }
    if (purchase.salvageBase().isPresent()) {
      return purchase.salvageBase().get().in(outcome) * service.shareLeft();
    }
    double replacement = purchase.replacement().in(outcome);
    double paid =
        (replaced ? replacement : purchase.capital().in(outcome)) * refundable(service.newAt());
    return Math.min(
        Math.min(replacement, paid) * service.shareLeft(),
        paid * (replaced ? 1 : incentives.borne()));
  }

  /** The figures that its payments are worked out from. */
  Stream<Figure> inputs() {
    return Stream.concat(wear(), payments.stream().map(Payment::amount));
  }

  private void enterPayments(CashFlow flow, Outcome.Stretch stretch) {
    for (Payment payment : payments) {
      double amount = payment.amount().in(stretch.eachYear());
      int year = payment.onlyIn().orElse(0);
      if (payment.onlyIn().isEmpty()) {
        flow.payYearly(payment.line(), stretch, amount, payment.escalation());
      } else if (year >= stretch.first() && year <= stretch.last()) {
        flow.pay(payment.line(), Dates.at(year), amount, payment.escalation());
      }
    }
  }

  /**
   * The share of a price that salvage may count. Where prices outrun inflation or the discount
   * rate, merely holding equipment would otherwise earn money.
   */
  private double refundable(double bought) {
    double timesAsMuch = ofEquipment.worth(finance.years()) / ofEquipment.worth(bought);
    double afterInflation =
        finance.inflation().worth(finance.years()) / finance.inflation().worth(bought);
    return Math.min(1, afterInflation) / timesAsMuch;
  }
}
