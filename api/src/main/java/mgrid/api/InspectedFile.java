package mgrid.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mgrid.catalogue.Property;
import mgrid.report.Json;
import mgrid.runtime.inspect.FileArguments;
import mgrid.runtime.inspect.Inspection;
import mgrid.runtime.inspect.Inspector;

/** What was understood of a weather file, a table of series or a power curve. */
public record InspectedFile(Inspection inspection) {

  /** The JSON form. */
  record Stored(int format, @JsonUnwrapped Inspection inspection) {}

  /**
   * Reads a data file as a model would.
   *
   * @param arguments those of {@code file(...)} by name, as {@code Map.of("step", "15 min")}
   */
  public static InspectedFile of(Path file, Map<String, String> arguments) {
    return new InspectedFile(Inspector.inspect(file, FileArguments.parse(arguments)));
  }

  /** The arguments that {@link #of} takes. */
  public static List<Property> arguments() {
    return FileArguments.all();
  }

  public String text() {
    return InspectionText.of(inspection);
  }

  public String json() {
    return Json.write(new Stored(1, inspection));
  }
}
