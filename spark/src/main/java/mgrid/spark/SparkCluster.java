package mgrid.spark;

import java.util.Optional;
import mgrid.portfolio.Cluster;
import mgrid.portfolio.SiteRunner;

/** The cluster that the command line finds as a service. */
public final class SparkCluster implements Cluster {
  @Override
  public SiteRunner runner(Optional<String> master) {
    return new SparkRunner(master);
  }
}
