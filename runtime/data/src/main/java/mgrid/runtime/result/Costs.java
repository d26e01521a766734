package mgrid.runtime.result;

/**
 * Money by type. Salvage and sales are credits, held as positive numbers.
 *
 * @param running running and energy costs, besides fuel
 * @param purchases energy bought, and demand charges
 */
public record Costs(
    double capital,
    double replacement,
    double salvage,
    double maintenance,
    double fuel,
    double running,
    double purchases,
    double sales,
    double penalties) {
  public static final Costs NONE = new Costs(0, 0, 0, 0, 0, 0, 0, 0, 0);

  public double total() {
    double yearly = maintenance + fuel + running + purchases - sales + penalties;
    return capital + replacement - salvage + yearly;
  }

  public Costs times(double factor) {
    return new Costs(
        capital * factor,
        replacement * factor,
        salvage * factor,
        maintenance * factor,
        fuel * factor,
        running * factor,
        purchases * factor,
        sales * factor,
        penalties * factor);
  }

  public Costs plus(Costs other) {
    return new Costs(
        capital + other.capital,
        replacement + other.replacement,
        salvage + other.salvage,
        maintenance + other.maintenance,
        fuel + other.fuel,
        running + other.running,
        purchases + other.purchases,
        sales + other.sales,
        penalties + other.penalties);
  }
}
