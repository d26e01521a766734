package mgrid.portfolio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.dsl.ast.TextLiteral;
import mgrid.dsl.structure.Names;
import mgrid.dsl.structure.Structure;
import mgrid.dsl.structure.Symbol;
import mgrid.dsl.syntax.Spans;
import mgrid.runtime.sites.SiteColumn;
import mgrid.runtime.sites.SiteTable;
import mgrid.runtime.table.Row;

/** Turns the rows of a table into overrides of a model. */
final class SiteJobs {
  private final SiteTable table;
  private final Path folder;
  private final FileFinder files;

  /** The columns that set a text, which a spreadsheet does not put in quotes. */
  private final Set<SiteColumn> texts;

  /** {@code folder} is that of the table. */
  SiteJobs(SiteTable table, Path folder, Structure model, FileFinder files) {
    this.table = table;
    this.folder = folder;
    this.files = files;
    texts =
        table.columns().stream()
            .filter(column -> setsText(column, model))
            .collect(Collectors.toSet());
  }

  SiteJob of(Row row) {
    List<ModelText> overrides = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    try {
      table.requireAligned(row);
    } catch (BadInputException e) {
      problems.add(at("line " + row.line(), e.problem()));
    }
    for (SiteColumn column : table.columns()) {
      if (row.cell(column.index()).isEmpty()) {
        problems.add(
            Problem.warning(
                "empty-cell",
                column.title() + " is empty, so the model's own value holds",
                "fill it in, unless that is meant"));
        continue;
      }
      try {
        String value = FileFinder.fromWorkingFolder(valueOf(row, column), folder);
        overrides.add(files.in(column.title(), column.name() + " = " + value, Path.of("")));
      } catch (BadInputException e) {
        problems.add(at(column.title(), e.problem()));
      }
    }
    return new SiteJob(table.nameOf(row), overrides, problems);
  }

  private String valueOf(Row row, SiteColumn column) {
    String cell = row.cell(column.index());
    return texts.contains(column) && !cell.startsWith("\"")
        ? Spans.quoted(cell)
        : table.valueOf(row, column).replaceAll("\\R", " ");
  }

  private static Problem at(String place, Problem error) {
    return Problem.error(error.code(), place + ": " + error.cause(), error.cure());
  }

  private static boolean setsText(SiteColumn column, Structure model) {
    return Names.resolve(List.of(column.name().split("\\.", -1)), model.top(), false).stream()
        .anyMatch(
            symbol ->
                symbol instanceof Symbol.Parameter param
                    ? param.declaration().getValue() instanceof TextLiteral
                    : symbol instanceof Symbol.Setting setting
                        && setting.property().type() instanceof ValueType.Text);
  }
}
