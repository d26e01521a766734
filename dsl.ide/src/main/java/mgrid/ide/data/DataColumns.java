package mgrid.ide.data;

import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import mgrid.dsl.source.DataAccess;
import mgrid.dsl.source.DataAccess.Heading;

/** The column names of data files. They are read in the background, once for each version. */
public final class DataColumns {
  private static final int MOST_FILES = 500;

  private final DataAccess data;
  private final Executor background;
  private final Map<Version, CompletableFuture<List<Heading>>> known =
      CacheBuilder.newBuilder()
          .maximumSize(MOST_FILES)
          .<Version, CompletableFuture<List<Heading>>>build()
          .asMap();

  private record Version(DataFile file, FileTime modified, long size) {}

  public DataColumns(DataAccess data, Executor background) {
    this.data = data;
    this.background = background;
  }

  /**
   * Never waits: it is empty while the file is being read. A file that cannot be read has no
   * columns; the check of the model's data says why.
   */
  public Optional<List<Heading>> of(DataFile file) {
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(file.path(), BasicFileAttributes.class);
    } catch (IOException missing) {
      return Optional.of(List.of());
    }
    CompletableFuture<List<Heading>> headings =
        known.computeIfAbsent(
            new Version(file, attributes.lastModifiedTime(), attributes.size()),
            version ->
                CompletableFuture.supplyAsync(
                        () -> data.headings(file.path(), file.sheet(), file.decimalComma()),
                        background)
                    .exceptionally(unreadable -> List.of()));
    return headings.isDone() ? Optional.of(headings.join()) : Optional.empty();
  }
}
