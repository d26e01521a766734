package mgrid.portfolio;

import java.time.Duration;
import java.util.Optional;
import mgrid.report.Amounts;

/**
 * How far a portfolio has come. Listeners are called from any of its threads, but one at a time.
 *
 * @param kept the sites that an earlier run had finished
 * @param ran those that this run has finished, well or not
 * @param elapsed since the first site was handed out
 */
public record PortfolioProgress(int sites, int kept, int ran, int failed, Duration elapsed) {
  public double fraction() {
    return (double) (kept + ran) / sites;
  }

  /** At the pace so far. Empty before the first site is done, and after the last. */
  public Optional<Duration> timeLeft() {
    int left = sites - kept - ran;
    return ran == 0 || left == 0
        ? Optional.empty()
        : Optional.of(elapsed.dividedBy(ran).multipliedBy(left));
  }

  /** As in "40 of 100 sites done, 2 failed, about 3 min left". */
  public String words() {
    return Amounts.number(kept + ran)
        + " of "
        + Amounts.count(sites, "site")
        + " done"
        + (failed > 0 ? ", " + Amounts.number(failed) + " failed" : "")
        + timeLeft().map(left -> ", about " + roughly(left) + " left").orElse("");
  }

  private static String roughly(Duration time) {
    long seconds = Math.max(1, time.toSeconds());
    long minutes = (seconds + 30) / 60;
    if (seconds < 90) {
      return seconds + " s";
    }
    return minutes < 90 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }
}
