package mgrid.runtime.tariff;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mgrid.catalogue.Property;
import mgrid.catalogue.function.BlocksFunction;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.BadInputException;

/**
 * What a call of {@code blocks} gives.
 *
 * @param source the blocks in words, for reports
 */
public record WrittenBlocks(String source, Blocks blocks) {
  private static final Map<String, Blocks.Bound> ENERGY_BOUNDS =
      Map.of(
          "kWh",
          Blocks.Bound.KWH,
          "kWh/month",
          Blocks.Bound.KWH,
          "kWh/day",
          Blocks.Bound.KWH_PER_DAY,
          "kWh/kW",
          Blocks.Bound.KWH_PER_KW);

  /** Checks the call against its use, which is a demand charge or else an energy price. */
  public static WrittenBlocks of(Settings arguments, boolean ofDemand) {
    List<Double> prices = Arrays.stream(arguments.numbers(BlocksFunction.PRICES)).boxed().toList();
    List<Double> upTo = Arrays.stream(arguments.numbers(BlocksFunction.UP_TO)).boxed().toList();
    String boundUnit = unitOf(arguments, BlocksFunction.UP_TO);
    Blocks.Bound bound =
        ofDemand ? Map.of("kW", Blocks.Bound.KW).get(boundUnit) : ENERGY_BOUNDS.get(boundUnit);
    if (bound == null || unitOf(arguments, BlocksFunction.PRICES).endsWith("kWh") == ofDemand) {
      throw new BadInputException(
          "wrong-unit",
          "these blocks are not in the units of "
              + (ofDemand ? "a demand charge" : "an energy price"),
          ofDemand
              ? "give the prices per kW, and up_to in kW"
              : "give the prices per kWh, and up_to in kWh, kWh/day or kWh/kW");
    }
    if (upTo.size() != prices.size() - 1) {
      throw new BadInputException(
          "bad-tariff",
          "blocks has "
              + prices.size()
              + " prices, so up_to needs "
              + (prices.size() - 1)
              + " of its values, not "
              + upTo.size(),
          "give a bound for each block but the last");
    }
    if (IntStream.range(1, upTo.size()).anyMatch(i -> upTo.get(i) <= upTo.get(i - 1))) {
      throw new BadInputException(
          "bad-tariff",
          "the bounds in up_to must rise",
          "count each bound from the start of the month, not from the bound before it");
    }
    if (ofDemand && prices.stream().anyMatch(price -> price < 0)) {
      throw new BadInputException(
          "bad-tariff", "a demand charge cannot be negative", "write prices of at least 0");
    }
    Blocks blocks = new Blocks(prices, upTo, bound);
    return new WrittenBlocks(blocks.inWords(), blocks);
  }

  private static String unitOf(Settings arguments, Property list) {
    return arguments.items(list, Value.Quantity.class).get(0).unit().symbol();
  }
}
