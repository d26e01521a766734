package mgrid.runtime.economics;

import java.util.ArrayList;
import java.util.List;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Settings;
import mgrid.runtime.result.Costs;
import mgrid.runtime.result.YearOfCash;

/** Discounts a project's costs to its start. */
public final class Finance {
  /** A replacement that falls this close to the end, in lives, is rounding and not a purchase. */
  private static final double END_TOLERANCE = 1e-9;

  private final int years;
  private final double logGrowth;
  private final boolean creditsSalvage;
  private final double annuity;
  private final double finalDiscount;

  public Finance(int years, double realRate, Project.Salvage salvage) {
    this.years = years;
    this.logGrowth = StrictMath.log1p(realRate);
    this.creditsSalvage = salvage == Project.Salvage.LINEAR;
    this.annuity = discountedSeries(1, years);
    this.finalDiscount = discount(years);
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
    return annuity;
  }

  /** The present value of owning an asset and paying the same costs each year. */
  public Costs presentValue(Asset asset, Costs yearly) {
    double replaced = asset.replacement() * discountedSeries(asset.life(), replacements(asset));
    return owning(asset.capital(), replaced, salvage(asset) * finalDiscount)
        .plus(yearly.times(annuity));
  }

  /** From year 0, which holds the capital. A replacement is discounted from its own date. */
  public List<YearOfCash> cashFlow(List<Asset> assets, Costs yearly) {
    double[] replaced = new double[years + 1];
    double[] replacedDiscounted = new double[years + 1];
    for (Asset asset : assets) {
      for (long n = 1; n <= replacements(asset); n++) {
        double date = n * asset.life();
        int year = (int) Math.max(1, Math.ceil(date - END_TOLERANCE));
        replaced[year] += asset.replacement();
        replacedDiscounted[year] += asset.replacement() * discount(date);
      }
    }
    double capital = assets.stream().mapToDouble(Asset::capital).sum();
    List<YearOfCash> flow = new ArrayList<>();
    flow.add(new YearOfCash(0, owning(capital, 0, 0), capital));
    for (int year = 1; year <= years; year++) {
      double salvage = year == years ? assets.stream().mapToDouble(this::salvage).sum() : 0;
      double discounted = replacedDiscounted[year] + (yearly.total() - salvage) * discount(year);
      flow.add(new YearOfCash(year, owning(0, replaced[year], salvage).plus(yearly), discounted));
    }
    return flow;
  }

  /** At one life, two lives and so on, strictly before the end. */
  private long replacements(Asset asset) {
    return (long) Math.max(0, Math.ceil(years / asset.life() - END_TOLERANCE) - 1);
  }

  private double salvage(Asset asset) {
    double lifeLeft = Math.max(0, replacements(asset) + 1 - years / asset.life());
    return creditsSalvage ? asset.salvageBase() * lifeLeft : 0;
  }

  private double discount(double date) {
    return StrictMath.exp(-logGrowth * date);
  }

  /** d(period) + d(2 period) + ..., as a geometric series. */
  private double discountedSeries(double period, long payments) {
    if (payments == 0 || logGrowth == 0) {
      return (double) payments;
    }
    double decay = logGrowth * period;
    return -StrictMath.expm1(-decay * payments) / StrictMath.expm1(decay);
  }

  private static Costs owning(double capital, double replacement, double salvage) {
    return new Costs(capital, replacement, salvage, 0, 0, 0, 0, 0, 0);
  }
}
