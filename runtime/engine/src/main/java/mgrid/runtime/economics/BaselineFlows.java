package mgrid.runtime.economics;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What a design is compared with. Each year from 0 holds the costs less the revenue, after tax.
 *
 * @param discounted the same years, as present values
 */
public record BaselineFlows(double npc, double[] nominal, double[] discounted) {
  /** Doing nothing, at no cost. */
  public static BaselineFlows nothing(int years) {
    return new BaselineFlows(0, new double[years + 1], new double[years + 1]);
  }

  /** Of equally likely weather years. */
  public static BaselineFlows mean(List<BaselineFlows> all) {
    Function<Function<BaselineFlows, double[]>, double[]> mean =
        flow ->
            IntStream.range(0, all.get(0).nominal.length)
                .mapToDouble(
                    year ->
                        all.stream()
                            .mapToDouble(each -> flow.apply(each)[year])
                            .average()
                            .orElseThrow())
                .toArray();
    return new BaselineFlows(
        all.stream().mapToDouble(BaselineFlows::npc).average().orElseThrow(),
        mean.apply(BaselineFlows::nominal),
        mean.apply(BaselineFlows::discounted));
  }

  /** The baseline's own {@code npv} against doing nothing, with its sign turned. */
  double presentValue() {
    return Arrays.stream(discounted).sum();
  }
}
