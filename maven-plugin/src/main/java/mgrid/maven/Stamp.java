package mgrid.maven;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.api.CompiledModel;
import mgrid.api.Diagnostics;
import mgrid.api.Mgrid;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Severity;

/**
 * A note that a goal passed on a model, with the hash of every file that it read or wrote.
 *
 * @param settings the options that bear on the goal's outcome
 */
record Stamp(Path file, String settings) {
  private static final String SETTINGS = "settings";
  private static final String WARNINGS = "warnings";
  private static final String FILE = "file.";

  boolean isCurrent() {
    Properties stamp = read();
    return fingerprint().equals(stamp.getProperty(SETTINGS))
        && stamp.stringPropertyNames().stream()
            .filter(key -> key.startsWith(FILE))
            .allMatch(
                key -> hash(Path.of(key.substring(FILE.length()))).equals(stamp.getProperty(key)));
  }

  /** The model's warnings, which still hold when the work is skipped. */
  List<String> warnings() {
    return read().getProperty(WARNINGS, "").lines().toList();
  }

  void clear() {
    file.toFile().delete();
  }

  void write(CompiledModel model, List<Path> otherFiles) {
    Properties stamp = new Properties();
    stamp.setProperty(SETTINGS, fingerprint());
    stamp.setProperty(
        WARNINGS,
        model.problems().stream()
            .filter(problem -> problem.severity() == Severity.WARNING)
            .map(Diagnostics::oneLine)
            .collect(Collectors.joining("\n")));
    stamp.setProperty(FILE + model.file(), hash(model.file()));
    // A built-in library changes only with the plugin's jars, which the fingerprint covers.
    model.inputFiles().forEach(path -> stamp.setProperty(FILE + path, hash(path)));
    otherFiles.forEach(other -> stamp.setProperty(FILE + other, hash(other)));
    // A file that was saved during the run has not passed.
    if (model.isUpToDate()) {
      store(stamp);
    }
  }

  /** Half a stamp would list too few files, so it is moved into place whole. */
  private void store(Properties stamp) {
    Path temporary = file.resolveSibling(file.getFileName() + ".tmp");
    try {
      Files.createDirectories(file.resolveSibling(""));
      try (OutputStream out = Files.newOutputStream(temporary)) {
        stamp.store(out, null);
      }
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot-write",
          "cannot write " + file,
          "choose an outputDirectory that you may write to");
    }
  }

  /** A snapshot keeps its version when it is rebuilt, so the dates of the plugin's jars count. */
  private String fingerprint() {
    URL[] jars =
        Stamp.class.getClassLoader() instanceof URLClassLoader loader
            ? loader.getURLs()
            : new URL[0];
    long newest =
        Stream.of(jars)
            .map(jar -> URLDecoder.decode(jar.getPath(), StandardCharsets.UTF_8))
            .mapToLong(jar -> new File(jar).lastModified())
            .max()
            .orElse(0);
    return Mgrid.version() + " " + newest + " " + settings;
  }

  /** A stamp that cannot be read is work to do again. */
  private Properties read() {
    Properties stamp = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      stamp.load(in);
      return stamp;
    } catch (IOException | IllegalArgumentException e) {
      return new Properties();
    }
  }

  private static String hash(Path file) {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (IOException e) {
      return "unreadable";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
