package mgrid.runtime.result;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The amount of each {@link CostLine}. Salvage, sales, grants and tax credits are credits, held as
 * positive numbers.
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
    double penalties,
    @JsonSetter(nulls = Nulls.AS_EMPTY) double co2,
    @JsonSetter(nulls = Nulls.AS_EMPTY) double grants,
    @JsonSetter(nulls = Nulls.AS_EMPTY) double taxCredits,
    @JsonSetter(nulls = Nulls.AS_EMPTY) double tax) {

  /** Costs with no CO2 price, incentive or tax. */
  @SuppressWarnings("checkstyle:ParameterNumber") // Released.
  public Costs(
      double capital,
      double replacement,
      double salvage,
      double maintenance,
      double fuel,
      double running,
      double purchases,
      double sales,
      double penalties) {
    this(
        capital,
        replacement,
        salvage,
        maintenance,
        fuel,
        running,
        purchases,
        sales,
        penalties,
        0,
        0,
        0,
        0);
  }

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
        amounts.applyAsDouble(CostLine.PENALTIES),
        amounts.applyAsDouble(CostLine.CO2),
        amounts.applyAsDouble(CostLine.GRANTS),
        amounts.applyAsDouble(CostLine.TAX_CREDITS),
        amounts.applyAsDouble(CostLine.TAX));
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
      case CO2 -> co2;
      case GRANTS -> grants;
      case TAX_CREDITS -> taxCredits;
      case TAX -> tax;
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
