package mgrid.runtime.table;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Rows that a format makes from the rows of its file.
 *
 * @param scanner gives each row to a visitor, until that returns false
 */
public record DerivedRows(String description, char separator, Consumer<Predicate<Row>> scanner)
    implements Rows {
  /** Rewrites each row from a line on. A row that becomes null is left out. */
  public static Rows of(Rows source, int firstLine, Function<Row, @Nullable Row> rewrite) {
    return new DerivedRows(
        source.description(),
        source.separator(),
        visitor ->
            source.scan(
                row -> {
                  Row rewritten = row.line() < firstLine ? null : rewrite.apply(row);
                  return rewritten == null || visitor.test(rewritten);
                }));
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    scanner.accept(visitor);
  }
}
