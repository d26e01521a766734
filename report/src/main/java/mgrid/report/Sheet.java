package mgrid.report;

import java.util.List;

/** A table of unrounded values, which a CSV file and the workbook each write in their own way. */
public record Sheet(String name, List<String> header, List<List<Cell>> rows) {
  /** One value. */
  public sealed interface Cell {}

  /** Never a formula, whatever it starts with. */
  public record Words(String text) implements Cell {}

  /** NaN stands for an empty cell. */
  public record Numeric(double value) implements Cell {}

  /** True or false. */
  public record Flag(boolean value) implements Cell {}
}
