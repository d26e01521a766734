package mgrid.portfolio;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import mgrid.report.portfolio.SiteResult;
import mgrid.runtime.sites.SiteTable;

/** Runs the sites that are not done yet, and keeps each result as it comes. Used once. */
final class PortfolioRun {
  /** The sites that are handed out together. Only their rows are in memory. */
  private static final int WAVE = 5000;

  private final SiteTable table;
  private final SiteJobs jobs;
  private final FinishedSites finished;
  private final Consumer<PortfolioProgress> listener;

  /** By their lines in the table. */
  private final BitSet toRun = new BitSet();

  private int kept;
  private int ran;
  private int failed;
  private long started;

  PortfolioRun(
      SiteTable table,
      SiteJobs jobs,
      FinishedSites finished,
      Consumer<PortfolioProgress> listener) {
    this.table = table;
    this.jobs = jobs;
    this.finished = finished;
    this.listener = listener;
  }

  void run(Template template, SiteRunner runner) {
    table.forEach(row -> toRun.set(row.line(), !finished.isDone(jobs.of(row))));
    begin();
    List<SiteJob> wave = new ArrayList<>();
    table.forEach(
        row -> {
          if (toRun.get(row.line())) {
            wave.add(jobs.of(row));
            if (wave.size() == WAVE || row.line() == toRun.length() - 1) {
              runner.run(template, List.copyOf(wave), this::finish);
              wave.clear();
            }
          }
        });
  }

  private synchronized void begin() {
    kept = table.size() - toRun.cardinality();
    started = System.nanoTime();
    listener.accept(new PortfolioProgress(table.size(), kept, 0, 0, Duration.ZERO));
  }

  private synchronized void finish(SiteJob job, SiteResult result) {
    finished.keep(job, result);
    ran++;
    failed += result.status() == SiteResult.Status.FAILED ? 1 : 0;
    listener.accept(
        new PortfolioProgress(
            table.size(), kept, ran, failed, Duration.ofNanos(System.nanoTime() - started)));
  }
}
