package mgrid.dsl.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mgrid.catalogue.problem.Problem;

/** What an editor needs of a model's data files. The language itself reads none. */
public interface DataAccess {
  /**
   * A column of numbers that has a name.
   *
   * @param number from 1
   * @param unit as its header gives it, or empty
   */
  record Heading(String name, int number, String unit) {}

  /** A problem and where it is written. Lines and columns count from 1. */
  interface Finding {
    Problem problem();

    String file();

    int line();

    int column();

    int length();

    String sourceLine();
  }

  /** Reads the head of a data file. It throws {@code BadInputException} if that is no table. */
  List<Heading> headings(Path file, Optional<String> sheet, boolean decimalComma);

  /** Every problem of a text and its data files. Libraries are read as they are saved. */
  List<? extends Finding> check(Source source);
}
