package mgrid.runtime.result;

import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The amount of each {@link CostLine}. Salvage and sales are credits, held as positive numbers.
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
  public static final Costs NONE = of(line -> 0);

  public static Costs of(ToDoubleFunction<CostLine> amounts) {
    return new Costs(
        amounts.applyAsDouble(CostLine.CAPITAL),
        amounts.applyAsDouble(CostLine.REPLACEMENT),
        amounts.applyAsDouble(CostLine.SALVAGE),
        amounts.applyAsDouble(CostLine.MAINTENANCE),
        amounts.applyAsDouble(CostLine.FUEL),
        amounts.applyAsDouble(CostLine.RUNNING),
        amounts.applyAsDouble(CostLine.PURCHASES),
        amounts.applyAsDouble(CostLine.SALES),
        amounts.applyAsDouble(CostLine.PENALTIES));
  }

  double amount(CostLine line) {
    return switch (line) {
      case CAPITAL -> capital;
      case REPLACEMENT -> replacement;
      case SALVAGE -> salvage;
      case MAINTENANCE -> maintenance;
      case FUEL -> fuel;
      case RUNNING -> running;
      case PURCHASES -> purchases;
      case SALES -> sales;
      case PENALTIES -> penalties;
    };
  }

  public double total() {
    return Stream.of(CostLine.values()).mapToDouble(line -> line.in(this)).sum();
  }

  public Costs times(double factor) {
    return of(line -> amount(line) * factor);
  }

  public Costs plus(Costs other) {
    return of(line -> amount(line) + other.amount(line));
  }
}
