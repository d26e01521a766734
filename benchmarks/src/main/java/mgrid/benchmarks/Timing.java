package mgrid.benchmarks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The two ways in which time is measured. Both give microseconds. */
final class Timing {
  /** Long enough for the kernel to change to its fused loops. */
  private static final long WARM_UP_NANOS = 4_000_000_000L;

  private static final int REPEATS = 5;

  /** The means of a class's JMH benchmarks, by method and parameter value. */
  record Means(Map<String, Double> byName) {
    double of(String name) {
      return Objects.requireNonNull(byName.get(name), name);
    }
  }

  private Timing() {}

  static Means byJmh(Class<?> benchmarks) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(benchmarks.getName())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(2)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(3)
            .measurementTime(TimeValue.seconds(1))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    Map<String, Double> means = new HashMap<>();
    for (RunResult result : new Runner(options).run()) {
      String values =
          result.getParams().getParamsKeys().stream()
              .map(key -> " " + result.getParams().getParam(key))
              .collect(Collectors.joining());
      means.put(
          result.getPrimaryResult().getLabel() + values, result.getPrimaryResult().getScore());
    }
    return new Means(means);
  }

  /** The median of some runs in this JVM, after a warm-up. For work of milliseconds and more. */
  static double median(Runnable work) {
    long warm = System.nanoTime() + WARM_UP_NANOS;
    do {
      work.run();
    } while (System.nanoTime() < warm);
    double[] times = new double[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
      long start = System.nanoTime();
      work.run();
      times[i] = (System.nanoTime() - start) / 1e3;
    }
    return median(times);
  }

  static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }
}
