package mgrid.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/** Whole portfolios of examples/villages.mgrid in a heap of 512 MB, on threads and on Spark. */
final class Portfolios {
  private static final Path FOLDER = Models.ROOT.resolve("benchmarks/target/portfolios");

  /** What a collection leaves. It includes garbage that only a full one would free. */
  private static final Pattern LIVE = Pattern.compile("Pause (?:Young|Full).*->(\\d+)M");

  private Portfolios() {}

  static void report() throws IOException, InterruptedException {
    String spark = "local[" + Runtime.getRuntime().availableProcessors() + "]";
    run(1, "--master", spark); // Builds what Spark needs, if that is still to do.
    Tables.header(
        "Sites",
        "Threads, s",
        "Sites a minute",
        "Heap after a collection, MB",
        "Spark, s",
        "Sites a minute",
        "Spark's overhead, %");
    for (int sites : new int[] {100, 1000}) {
      double onThreads = run(sites);
      int heap =
          LIVE.matcher(Files.readString(FOLDER.resolve("gc.log")))
              .results()
              .mapToInt(each -> Integer.parseInt(each.group(1)))
              .max()
              .orElseThrow();
      double onSpark = run(sites, "--master", spark);
      Tables.row(
          sites,
          onThreads,
          60 * sites / onThreads,
          heap,
          onSpark,
          60 * sites / onSpark,
          100 * (onSpark / onThreads - 1));
    }
  }

  /** Gives the seconds that a new run takes. */
  private static double run(int sites, String... options) throws IOException, InterruptedException {
    Path out = Files.createTempDirectory(Files.createDirectories(FOLDER), "out");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "portfolio",
                Models.example("villages").toString(),
                table(sites).toString(),
                "--out",
                out.toString()));
    arguments.addAll(List.of(options));
    return Commands.seconds(
        arguments, "-Xmx512m -Xlog:gc:file=" + FOLDER.resolve("gc.log") + "::filecount=0");
  }

  private static Path table(int sites) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text =
        new StringBuilder(
            "site,site.latitude (deg),site.longitude (deg),households,fuel_price (USD/L)\n");
    for (int site = 1; site <= sites; site++) {
      text.append(
          String.format(
              Locale.ROOT,
              "V%d,%.4f,%.4f,%d,%.2f%n",
              site,
              random.nextDouble(-8, -2),
              random.nextDouble(32, 38),
              random.nextInt(40, 400),
              random.nextDouble(1.1, 2.1)));
    }
    return Files.writeString(FOLDER.resolve(sites + ".csv"), text);
  }
}
