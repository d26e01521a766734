package mgrid.api;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import mgrid.catalogue.problem.BadInputException;
import mgrid.report.ResultJson;
import mgrid.runtime.io.AtomicFiles;
import mgrid.runtime.result.Result;

/** Saves the results of a search from a simulation that is about to write to the same folder. */
final class LastOptimization {
  private static final Path FOLDER = Path.of("last-optimization");

  private LastOptimization() {}

  static boolean isOne(Result result) {
    return result.cases().stream().anyMatch(each -> each.search().isPresent());
  }

  /** Copies them, so that the output folder stays whole if the new files cannot be written. */
  static Optional<Path> keep(Path output) {
    if (!holdsOne(output)) {
      return Optional.empty();
    }
    Path kept = output.resolve(FOLDER);
    Map<Path, AtomicFiles.Content> copies = new TreeMap<>();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(output, "{result.json,report.html,results.xlsx,*.csv}")) {
      for (Path file : files) {
        if (Files.isRegularFile(file)) {
          copies.put(kept.resolve(file.getFileName()), out -> Files.copy(file, out));
        }
      }
    } catch (IOException e) {
      throw new BadInputException(
          "cannot-write",
          "cannot keep the results of the optimization in " + output,
          "choose another folder with --out");
    }
    AtomicFiles.writeAll(copies);
    return Optional.of(kept);
  }

  private static boolean holdsOne(Path output) {
    Path file = output.resolve(Run.RESULT_FILE);
    try {
      return Files.isRegularFile(file) && isOne(ResultJson.read(file));
    } catch (BadInputException unreadable) {
      // It is too large, too new or damaged, and a needless copy does no harm.
      return true;
    }
  }
}
