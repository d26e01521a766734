package mgrid.runtime.economics;

import java.util.Arrays;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Settings;

/** A project's life, and the value of money over it. Dates are in years from its start. */
public final class Finance {
  private final int years;
  private final double logDiscount;
  private final boolean creditsSalvage;

  /** For each year from 0, the present value of 1 paid at the end of every year up to it. */
  private final double[] annuities;

  public Finance(int years, double realRate, Project.Salvage salvage) {
    this.years = years;
    this.logDiscount = StrictMath.log1p(realRate);
    this.creditsSalvage = salvage == Project.Salvage.LINEAR;
    annuities = new double[years + 1];
    Arrays.setAll(annuities, year -> discountedSeries(1, 1, year));
  }

  public static Finance of(Case model) {
    Settings project = model.single(Project.KIND).settings();
    return new Finance(
        (int) Math.round(project.number(Project.LIFETIME)),
        project.number(Project.DISCOUNT_RATE),
        project.choice(Project.SALVAGE, Project.Salvage.class));
  }

  public int years() {
    return years;
  }

  /** The present value of 1 paid at the end of each year. */
  public double annuity() {
    return annuities[years];
  }

  /** The same for the years from {@code first} to {@code last}. */
  double annuity(int first, int last) {
    return annuities[last] - annuities[first - 1];
  }

  boolean creditsSalvage() {
    return creditsSalvage;
  }

  double discount(double date) {
    return date == 0 ? 1 : StrictMath.exp(-logDiscount * date);
  }

  /** d(first) + d(first + period) + ..., as a geometric series. */
  double discountedSeries(double first, double period, long payments) {
    double decay = logDiscount * period;
    return discount(first)
        * (payments < 2 || decay == 0
            ? (double) payments
            : StrictMath.expm1(-decay * payments) / StrictMath.expm1(-decay));
  }
}
