package mgrid.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.SparkFiles;

/**
 * The data files of the running tasks, in the executor's own folder. Each goes with its last task.
 */
final class FileCopies {
  private final Map<String, Integer> users = new HashMap<>();

  synchronized Path acquire(String hash, byte[] content) {
    try {
      if (!users.containsKey(hash)) {
        Files.write(pathOf(hash), content);
      }
      users.merge(hash, 1, Integer::sum);
      return pathOf(hash);
    } catch (IOException e) {
      throw new UncheckedIOException(e); // Spark repeats the task, perhaps on a worker with room.
    }
  }

  synchronized void release(String hash) {
    if (users.merge(hash, -1, Integer::sum) == 0) {
      users.remove(hash);
      pathOf(hash).toFile().delete();
    }
  }

  private static Path pathOf(String hash) {
    return Path.of(SparkFiles.get("mgrid-" + hash)).toAbsolutePath().normalize();
  }
}
