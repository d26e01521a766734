package mgrid.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program that a test runs as a user would, in a process of its own. */
final class Program {
  private final ProcessBuilder builder;

  /** How it ended. */
  record Exit(int status, String out, String err) {
    /** Fails the test unless the status is this one. */
    Exit expect(int expected) {
      assertThat(status).as(out + err).isEqualTo(expected);
      return this;
    }
  }

  /** The words are strings or paths. */
  Program(Path workingDirectory, Object... words) {
    builder = new ProcessBuilder(Stream.of(words).map(Object::toString).toList());
    builder.directory(workingDirectory.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("MGRID_") || name.startsWith("GIT_"));
  }

  Program with(String variable, Object value) {
    builder.environment().put(variable, value.toString());
    return this;
  }

  Process start() throws IOException {
    return builder.start();
  }

  Process startLoggingTo(Path log) throws IOException {
    return builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  Exit run() throws IOException, InterruptedException {
    Path out = Files.createTempFile("mgrid", ".out");
    Path err = Files.createTempFile("mgrid", ".err");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("ends: " + builder.command()).isTrue();
      return new Exit(process.exitValue(), text(out), text(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  static Optional<Path> onPath(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
