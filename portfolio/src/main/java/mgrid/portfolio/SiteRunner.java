package mgrid.portfolio;

import java.util.List;
import java.util.function.BiConsumer;
import mgrid.report.portfolio.SiteResult;
import mgrid.runtime.simulation.Workers;

/** Where the sites of a portfolio are optimized. */
public interface SiteRunner extends AutoCloseable {
  /** Returns once each site's result has been handed over, from any thread and in any order. */
  void run(Template template, List<SiteJob> sites, BiConsumer<SiteJob, SiteResult> done);

  @Override
  default void close() {}

  /** On this machine, one site to a thread. Where the sites are fewer, they share the threads. */
  static SiteRunner onThreads(int threads) {
    SiteOptimizer optimizer = new SiteOptimizer();
    return (template, sites, done) -> {
      try (Workers workers = new Workers(threads)) {
        workers.map(
            sites,
            site -> {
              done.accept(
                  site, optimizer.optimize(template, site, Math.max(1, threads / sites.size())));
              return site;
            });
      }
    };
  }
}
