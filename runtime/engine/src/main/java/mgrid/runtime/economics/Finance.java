package mgrid.runtime.economics;

import java.util.stream.IntStream;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Money;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;

/** A project's life, the value of money over it, and its tax. Dates are in years from its start. */
public final class Finance {
  private final int years;
  private final double logDiscount;
  private final double[] discounts;
  private final Escalation inflation;
  private final Escalation level;
  private final boolean creditsSalvage;
  private final double taxRate;
  private final boolean carriesLosses;

  public Finance(Settings project) {
    years = (int) Math.round(project.number(Project.LIFETIME));
    double inflationRate = project.number(Money.INFLATION);
    logDiscount =
        project.has(Money.NOMINAL_DISCOUNT_RATE)
            ? StrictMath.log1p(project.number(Money.NOMINAL_DISCOUNT_RATE))
            : StrictMath.log1p(project.number(Project.DISCOUNT_RATE))
                + StrictMath.log1p(inflationRate);
    discounts =
        IntStream.rangeClosed(0, years)
            .mapToDouble(year -> StrictMath.exp(-logDiscount * year))
            .toArray();
    inflation = escalation(inflationRate);
    level = escalation(0);
    creditsSalvage =
        project.choice(Project.SALVAGE, Project.Salvage.class) == Project.Salvage.LINEAR;
    taxRate = project.number(Money.TAX_RATE);
    carriesLosses =
        taxRate > 0
            && project.choice(Money.TAX_LOSSES, Money.TaxLosses.class)
                == Money.TaxLosses.CARRIED_FORWARD;
  }

  public static Finance of(Case model) {
    return new Finance(model.single(Project.KIND).settings());
  }

  public int years() {
    return years;
  }

  public double taxRate() {
    return taxRate;
  }

  /** Whether a tax loss waits for later profits, in place of being refunded. */
  public boolean carriesLosses() {
    return carriesLosses;
  }

  /** Whether a later payment is worth more than an earlier one. */
  public boolean discountsUpwards() {
    return logDiscount < 0;
  }

  public Escalation inflation() {
    return inflation;
  }

  /** Of amounts that are already in the money of their day. */
  Escalation level() {
    return level;
  }

  /** The rate that a property of a part gives, or else inflation. */
  public Escalation escalation(Part part, Property rate) {
    return part.settings().has(rate) ? escalation(part.settings().number(rate)) : inflation;
  }

  boolean creditsSalvage() {
    return creditsSalvage;
  }

  /** At the nominal rate. */
  double discount(double date) {
    return date == (int) date ? discounts[(int) date] : StrictMath.exp(-logDiscount * date);
  }

  private Escalation escalation(double rate) {
    return new Escalation(StrictMath.log1p(rate), logDiscount, years);
  }
}
