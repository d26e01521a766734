package mgrid.portfolio;

import java.time.Duration;
import java.util.function.Consumer;
import mgrid.report.Amounts;

/** Says what an earlier run had finished. Then it writes a line for each 5 %, and each minute. */
public final class ProgressLog implements Consumer<PortfolioProgress> {
  private static final int LINES = 20;
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(1);

  private final Consumer<String> log;
  private int parts;
  private Duration loggedAt = Duration.ZERO;

  public ProgressLog(Consumer<String> log) {
    this.log = log;
  }

  @Override
  public void accept(PortfolioProgress progress) {
    int reached = (int) (LINES * progress.fraction());
    if (progress.ran() == 0 && progress.kept() > 0) {
      log.accept(
          "Kept from an earlier run: "
              + Amounts.number(progress.kept())
              + " of "
              + Amounts.count(progress.sites(), "site")
              + ".");
    } else if (reached > parts
        || progress.elapsed().minus(loggedAt).compareTo(LONGEST_SILENCE) >= 0) {
      log.accept(progress.words());
      loggedAt = progress.elapsed();
    }
    parts = reached;
  }
}
