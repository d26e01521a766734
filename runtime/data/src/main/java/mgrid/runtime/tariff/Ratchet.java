package mgrid.runtime.tariff;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import mgrid.runtime.series.Year;

/**
 * A floor on each month's billed demand. The year repeats, so January looks back to December.
 *
 * @param shares for each month, the floor as a share of the highest peak that it looks back to
 * @param lookback how many earlier months count
 * @param months those whose peaks count, from 0
 */
public record Ratchet(List<Double> shares, int lookback, List<Integer> months) {
  public static final Ratchet NONE = of(0);

  public Ratchet {
    shares = List.copyOf(shares);
    months = List.copyOf(months);
  }

  /** One share of the highest peak of the 11 months before. */
  public static Ratchet of(double share) {
    return new Ratchet(
        Collections.nCopies(Year.MONTHS, share),
        Year.MONTHS - 1,
        IntStream.range(0, Year.MONTHS).boxed().toList());
  }

  public boolean applies() {
    return shares.stream().anyMatch(share -> share > 0);
  }

  /** A month's billed demand, from the peak of each month of the year. */
  public double billedDemand(int month, double[] peaks) {
    double share = shares.get(month);
    double billed = peaks[month];
    for (int i = 0; share > 0 && i < months.size(); i++) {
      int other = months.get(i);
      if (Math.floorMod(month - other, Year.MONTHS) <= lookback) {
        billed = Math.max(billed, share * peaks[other]);
      }
    }
    return billed;
  }
}
