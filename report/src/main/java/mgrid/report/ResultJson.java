package mgrid.report;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.util.List;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.result.Result;

/** The JSON result, which scripts rely on. */
public final class ResultJson {
  private static final StoredFormat<Result> STORED =
      new StoredFormat<>(Result.class, "result", Result.FORMAT, "run the model again");

  /** The fields of the result, then those that are known only outside the run. */
  record Document(@JsonUnwrapped Result result, String release, List<Problem> modelProblems) {}

  private ResultJson() {}

  public static String write(FinishedRun run) {
    return Json.write(new Document(run.result(), run.release(), run.modelProblems()));
  }

  /** Throws {@link BadInputException} for a file that is missing, damaged or too new. */
  public static Result read(Path file) {
    return STORED.read(file);
  }
}
