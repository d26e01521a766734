package mgrid.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Whole commands as a user runs them, JVM start included, in a heap of 256 MB. */
final class Commands {
  private static final int REPEATS = 9;

  private Commands() {}

  /** The two commands whose time is mostly start-up. */
  static void reportStart() throws IOException, InterruptedException {
    if (Models.hasOuessant()) {
      seconds("check", Models.OUESSANT); // Builds the class archive, if that is still to do.
      Tables.header("On Ouessant, median of " + REPEATS, "Seconds");
      Tables.row("`mgrid check`", median("check", Models.OUESSANT));
      Tables.row("`mgrid optimize`", median("optimize", Models.OUESSANT));
    }
  }

  static void report() throws IOException, InterruptedException {
    seconds("check", Models.example("island")); // Builds the class archive, if that is still to do.
    boolean withOuessant = Models.hasOuessant();
    Tables.header("`mgrid optimize`", "Seconds");
    if (withOuessant) {
      Tables.row("Ouessant, median of " + REPEATS, median("optimize", Models.OUESSANT));
      Tables.row("Ouessant, `--threads 1`", median("optimize", Models.OUESSANT, "--threads", "1"));
    }
    try (Stream<Path> files = Files.list(Models.ROOT.resolve("examples"))) {
      for (Path model :
          files
              .filter(file -> file.toString().matches(".*(?<!-parts)\\.mgrid"))
              .sorted()
              .toList()) {
        Tables.row(model.getFileName(), seconds("optimize", model));
      }
    }
  }

  private static double median(String verb, Path model, String... options)
      throws IOException, InterruptedException {
    double[] times = new double[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
      times[i] = seconds(verb, model, options);
    }
    return Timing.median(times);
  }

  private static double seconds(String verb, Path model, String... options)
      throws IOException, InterruptedException {
    String out = Models.ROOT.resolve("benchmarks/target/out").toString();
    List<String> command = new ArrayList<>(List.of(verb, model.toString()));
    if (verb.equals("optimize")) {
      command.addAll(List.of("--out", out));
    }
    command.addAll(List.of(options));
    return seconds(command, "-Xmx256m");
  }

  /** The wall time of one run of the checkout's script. */
  static double seconds(List<String> arguments, String javaOptions)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, Models.ROOT.resolve("mgrid").toString());
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("JAVA_OPTS", javaOptions);
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    if (status > 1) {
      throw new IllegalStateException(command + " ended with status " + status);
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
