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

/**
 * The two ways in which time is measured. Both give microseconds, and the least of several runs: on
 * a virtual machine, the neighbours slow vector code by up to 2.5 times for seconds on end.
 */
final class Timing {
  /** Long enough for the kernel to change to its fused loops. */
  private static final long WARM_UP_NANOS = 4_000_000_000L;

  private static final int REPEATS = 9;

  /** The times of a class's JMH benchmarks, by method and parameter value. */
  record Times(Map<String, Double> byName) {
    double of(String name) {
      return Objects.requireNonNull(byName.get(name), name);
    }
  }

  private Timing() {}

  static Times byJmh(Class<?> benchmarks) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(benchmarks.getName())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(2)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(6)
            .measurementTime(TimeValue.seconds(1))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    Map<String, Double> times = new HashMap<>();
    for (RunResult result : new Runner(options).run()) {
      String values =
          result.getParams().getParamsKeys().stream()
              .map(key -> " " + result.getParams().getParam(key))
              .collect(Collectors.joining());
      times.put(
          result.getPrimaryResult().getLabel() + values,
          result.getPrimaryResult().getStatistics().getMin());
    }
    return new Times(times);
  }

  /** In this JVM, after a warm-up. For work of milliseconds and more. */
  static double least(Runnable work) {
    return inTurn(work)[0];
  }

  /** The same for several pieces of work. They take turns, so that all meet the same machine. */
  static double[] inTurn(Runnable... works) {
    for (Runnable work : works) {
      long warm = System.nanoTime() + WARM_UP_NANOS;
      do {
        work.run();
      } while (System.nanoTime() < warm);
    }
    double[] least = new double[works.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    long enough = System.nanoTime() + WARM_UP_NANOS;
    for (int round = 0; round < REPEATS || System.nanoTime() < enough; round++) {
      for (int i = 0; i < works.length; i++) {
        long start = System.nanoTime();
        works[i].run();
        least[i] = Math.min(least[i], (System.nanoTime() - start) / 1e3);
      }
    }
    return least;
  }

  static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }
}
