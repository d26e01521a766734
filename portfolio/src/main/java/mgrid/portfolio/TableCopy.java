package mgrid.portfolio;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.sites.SiteTable;
import mgrid.runtime.table.Origin;
import mgrid.runtime.table.RowFiles;
import mgrid.runtime.table.Rows;

/** A table as it was when the run began. It is read several times, and may be edited meanwhile. */
record TableCopy(Path copy, SiteTable table) implements AutoCloseable {
  static TableCopy of(Path file, Optional<String> sheet) {
    Origin origin =
        new Origin(
            file.toString(),
            problem -> {
              // What a series can do without, such as a formula's result, a site cannot.
              throw new BadInputException(problem.code(), problem.cause(), problem.cure());
            });
    rows(file, origin, sheet); // Refuses what is no table before it is copied.
    try {
      Path copy = Files.createTempFile("mgrid", ".sites");
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        Files.copy(file, out);
      }
      return new TableCopy(copy, new SiteTable(rows(copy, origin, sheet), origin));
    } catch (IOException e) {
      throw RowFiles.unreadable(origin, e);
    }
  }

  @Override
  public void close() {
    copy.toFile().delete();
  }

  private static Rows rows(Path file, Origin origin, Optional<String> sheet) {
    try {
      return RowFiles.open(file, origin, sheet, false);
    } catch (BadInputException e) {
      Problem problem = e.problem();
      throw new BadInputException(
          problem.code(),
          problem.cause(),
          problem
              .cure()
              .replace("sheet = \"...\"", "--sheet")
              .replace("remove sheet", "remove --sheet"));
    }
  }
}
