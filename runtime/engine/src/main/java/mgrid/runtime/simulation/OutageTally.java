package mgrid.runtime.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Islanding;

/** The metrics of the outages that one trial meets. */
final class OutageTally {
  /** The first of its values. The largest unmet energy of each month's starts follows them. */
  static final List<Metric> MEANS =
      List.of(Islanding.SURVIVAL, Islanding.LOEE, Islanding.LOLE, Islanding.LPSP);

  static final List<Metric> METRICS =
      Stream.concat(
              MEANS.stream(),
              Stream.of(Islanding.WORST_LOEE, Islanding.WORST_LOLE, Islanding.WORST_LPSP))
          .toList();
  static final int SIZE = METRICS.size() + 12;

  private final double[] worstOfMonth = new double[12];
  private double weight;
  private double survived;
  private double loee;
  private double lole;
  private double lpsp;
  private double worstLole;
  private double worstLpsp;

  /** The month is that of its start; 0 for January. */
  void add(Outage outage, int month) {
    weight += outage.weight();
    survived += outage.survived() ? outage.weight() : 0;
    if (outage.loee() > 0) {
      loee += outage.weight() * outage.loee();
      lole += outage.weight() * outage.lole();
      lpsp += outage.weight() * outage.lpsp();
      worstLole = Math.max(worstLole, outage.lole());
      worstLpsp = Math.max(worstLpsp, outage.lpsp());
      worstOfMonth[month] = Math.max(worstOfMonth[month], outage.loee());
    }
  }

  double[] values() {
    double worstLoee = Arrays.stream(worstOfMonth).max().orElseThrow();
    double[] metrics = {
      survived / weight,
      loee / weight,
      lole / weight,
      lpsp / weight,
      worstLoee,
      worstLole,
      worstLpsp
    };
    double[] values = Arrays.copyOf(metrics, SIZE);
    System.arraycopy(worstOfMonth, 0, values, metrics.length, worstOfMonth.length);
    return values;
  }
}
