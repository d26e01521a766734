package mgrid.distribution;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Java and Xtend files of every module, those that are built apart too. */
final class Sources {
  /** The tests of {@code examples} count, since it has no other code. */
  private static final Pattern PLACE =
      Pattern.compile(
          "(?:runtime/)?([^/]+)/(?:[^/]+/)?src/(?:main|(?<=^examples/src/)test)/java/(.+)\\.(?:java|xtend)");

  static final List<SourceFile> ALL = read();

  /**
   * One file.
   *
   * @param type its qualified name
   */
  record SourceFile(String module, String type, String text) {}

  private Sources() {}

  static String packageOf(String type) {
    return type.substring(0, type.lastIndexOf('.'));
  }

  private static List<SourceFile> read() {
    List<SourceFile> found = new ArrayList<>();
    try {
      Files.walkFileTree(
          Checkout.ROOT,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
              return folder.endsWith("target") || folder.endsWith(".git")
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
                throws IOException {
              Matcher place =
                  PLACE.matcher(Checkout.ROOT.relativize(file).toString().replace('\\', '/'));
              if (place.matches()) {
                found.add(
                    new SourceFile(
                        place.group(1), place.group(2).replace('/', '.'), Files.readString(file)));
              }
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.copyOf(found);
  }
}
