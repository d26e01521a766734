package mgrid.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mgrid.catalogue.unit.Unit;
import mgrid.dsl.source.DataAccess;
import mgrid.dsl.source.Source;
import mgrid.generator.LocatedProblem;
import mgrid.generator.ModelCompiler;
import mgrid.runtime.format.Formats;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.HeaderUnit;
import mgrid.runtime.table.Origin;
import mgrid.runtime.table.RowFiles;
import mgrid.runtime.table.Rows;

/** Reads data files for an editor, exactly as the compiler does. */
final class CompilerDataAccess implements DataAccess {
  @Override
  public List<Heading> headings(Path file, Optional<String> sheet, boolean decimalComma) {
    Origin origin = new Origin(file.toString(), remark -> {});
    Rows rows = RowFiles.open(file, origin, sheet, decimalComma);
    return Formats.recognise(origin, rows).table().columns(Cell.NUMBER).stream()
        .filter(column -> !column.name().isEmpty())
        .map(
            column ->
                new Heading(
                    column.name(),
                    column.index() + 1,
                    HeaderUnit.of(column).map(Unit::symbol).orElse("")))
        .toList();
  }

  @Override
  public List<LocatedProblem> check(Source source) {
    return ModelCompiler.compileText(source, List.of()).problems();
  }
}
