package mgrid.portfolio;

import java.util.Optional;
import java.util.ServiceLoader;

/** Other machines to run sites on. It is a service, which only mgrid-spark.jar has. */
public interface Cluster {
  static Optional<Cluster> find() {
    return ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader()).findFirst();
  }

  /** {@code master} is empty where spark-submit names it. */
  SiteRunner runner(Optional<String> master);
}
