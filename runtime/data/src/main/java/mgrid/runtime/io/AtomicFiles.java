package mgrid.runtime.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import mgrid.catalogue.problem.BadInputException;

/** Writes files so that a run that is killed leaves the old file or the new one, never a part. */
public final class AtomicFiles {

  /** Writes the bytes of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFiles() {}

  public static void write(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Creates the folder too, if it is missing. */
  public static void write(Path file, Content content) {
    writeAll(Map.of(file, content));
  }

  /** Changes a file of the user's: a link to it stays a link, and a read-only one is refused. */
  public static void rewrite(Path file, byte[] content) {
    try {
      if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      write(file.toRealPath(), out -> out.write(content));
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  /** Writes files that belong together. If any cannot be replaced, all stay as they were. */
  public static void writeAll(Map<Path, Content> files) {
    Map<Path, Path> temporaries = new LinkedHashMap<>();
    try {
      files.forEach(
          (file, content) -> {
            Path temporary = temporaryBeside(file);
            temporaries.put(file, temporary);
            fill(temporary, file, content);
          });
      if (temporaries.size() == 1) {
        temporaries.forEach((file, temporary) -> move(temporary, file, file));
      } else {
        replaceTogether(temporaries);
      }
    } finally {
      temporaries.values().forEach(temporary -> temporary.toFile().delete());
    }
  }

  /** Refuses a folder that files could not be written to. Creates nothing. */
  public static void requireWritable(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw cannotWrite(folder, new FileAlreadyExistsException(existing.toString()));
    }
    if (!Files.isWritable(existing)) {
      throw cannotWrite(folder, new AccessDeniedException(existing.toString()));
    }
  }

  private static Path temporaryBeside(Path file) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return file.toAbsolutePath().resolveSibling(".mgrid-" + unique + ".tmp");
  }

  private static void fill(Path temporary, Path file, Content content) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(
          "cannot-write",
          "cannot write " + file + ": a folder has that name",
          "move or rename that folder");
    }
    try {
      Path folder = Objects.requireNonNull(temporary.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW))) {
        content.writeTo(out);
      }
      if (Files.isRegularFile(file)
          && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        keepPermissions(file, temporary);
      }
    } catch (IOException e) {
      throw cannotWrite(file, e);
    } catch (UncheckedIOException e) {
      throw cannotWrite(file, Objects.requireNonNull(e.getCause()));
    }
  }

  /**
   * Sets every old file aside before any new one takes its place, so the two are never mixed.
   * Windows refuses that first step for a file that another program has open.
   */
  private static void replaceTogether(Map<Path, Path> temporaries) {
    Map<Path, Path> setAside = new LinkedHashMap<>();
    List<Path> placed = new ArrayList<>();
    try {
      for (Path file : temporaries.keySet()) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
          Path aside = temporaryBeside(file);
          move(file, aside, file);
          setAside.put(file, aside);
        }
      }
      temporaries.forEach(
          (file, temporary) -> {
            move(temporary, file, file);
            placed.add(file);
          });
    } catch (BadInputException refused) {
      placed.forEach(file -> file.toFile().delete());
      setAside.forEach((file, aside) -> move(aside, file, file));
      throw refused;
    }
    setAside.values().forEach(aside -> aside.toFile().delete());
  }

  private static void move(Path from, Path to, Path named) {
    try {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot-write",
          "cannot replace " + named + ": " + reason(e),
          "close it in any program that has it open, such as a spreadsheet, and run again");
    }
  }

  private static void keepPermissions(Path file, Path temporary) throws IOException {
    Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(file);
    // Some drives give every file the same permissions, and refuse to set any.
    if (!permissions.equals(Files.getPosixFilePermissions(temporary))) {
      Files.setPosixFilePermissions(temporary, permissions);
    }
  }

  private static BadInputException cannotWrite(Path file, IOException e) {
    return new BadInputException(
        "cannot-write",
        "cannot write " + file + ": " + reason(e),
        "choose a folder that you may write to and that has room");
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is not a folder";
    }
    if (e instanceof FileSystemException refused && refused.getReason() != null) {
      return refused.getReason().strip(); // The whole message would name a temporary file.
    }
    return String.valueOf(e.getMessage());
  }
}
