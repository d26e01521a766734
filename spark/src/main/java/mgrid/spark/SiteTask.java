package mgrid.spark;

import java.io.Serializable;
import java.util.Map;
import org.apache.spark.broadcast.Broadcast;

/**
 * One site on its way to a worker.
 *
 * @param job as JSON
 * @param files each data file that it names, by its hash
 */
record SiteTask(String job, Map<String, Broadcast<byte[]>> files) implements Serializable {}
