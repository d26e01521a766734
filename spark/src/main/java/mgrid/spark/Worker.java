package mgrid.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import mgrid.portfolio.SiteJob;
import mgrid.portfolio.SiteOptimizer;
import mgrid.portfolio.Template;
import mgrid.report.Json;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** What runs on a worker: it takes a partition of one site, and gives its result as JSON. */
final class Worker extends AbstractFunction1<Iterator<SiteTask>, String> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** One of each for all the tasks of an executor, so that they share the files that they read. */
  private static final SiteOptimizer OPTIMIZER = new SiteOptimizer();

  private static final FileCopies COPIES = new FileCopies();

  private final String template;

  /** {@code template} is JSON. */
  Worker(String template) {
    this.template = template;
  }

  @Override
  public String apply(Iterator<SiteTask> partition) {
    SiteTask task = partition.next();
    Map<String, Path> copies = new HashMap<>();
    try {
      task.files().forEach((hash, file) -> copies.put(hash, COPIES.acquire(hash, file.value())));
      return Json.write(
          OPTIMIZER.optimize(
              Json.read(template, Template.class).orElseThrow(),
              Json.read(task.job(), SiteJob.class).orElseThrow(),
              copies));
    } finally {
      copies.keySet().forEach(COPIES::release);
    }
  }
}
