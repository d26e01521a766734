package mgrid.eclipse.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mgrid.report.Table;

/**
 * What the Result view shows.
 *
 * @param tables each gets a tab beside the text's
 */
record Outcome(String text, List<Table> tables, Optional<Path> report) {
  static Outcome of(String text) {
    return new Outcome(text, List.of(), Optional.empty());
  }

  /** With a paragraph before its text. */
  Outcome after(String notice) {
    return new Outcome(notice + "\n\n" + text, tables, report);
  }
}
