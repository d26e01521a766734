package mgrid.runtime.io;

import java.nio.file.Path;
import java.util.Objects;

/** Names of files that are the same on every machine. */
public final class RelativePaths {
  private RelativePaths() {}

  /**
   * A file's path from a folder, with forward slashes. No relative path leads to another Windows
   * drive, so a file there keeps its absolute one.
   */
  public static String from(Path folder, Path file) {
    Path start = folder.toAbsolutePath().normalize();
    Path end = file.toAbsolutePath().normalize();
    boolean sameDrive = Objects.equals(start.getRoot(), end.getRoot());
    return (sameDrive ? start.relativize(end) : end).toString().replace('\\', '/');
  }
}
