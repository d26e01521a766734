package mgrid.benchmarks;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mgrid.benchmarks.editor.EditorBenchmark;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the sections that are named, or all of them, and prints their tables as Markdown. */
public final class All {
  @FunctionalInterface
  private interface Section {
    void run() throws IOException, InterruptedException, RunnerException;
  }

  private All() {}

  public static void main(String[] names)
      throws IOException, InterruptedException, RunnerException {
    Map<String, Section> sections = new LinkedHashMap<>();
    sections.put("engine", EngineBenchmark::report);
    sections.put("powerflow", PowerFlowBenchmark::report);
    sections.put("batches", Batches::report);
    sections.put("bills", Bills::report);
    sections.put("years", ManyYears::report);
    sections.put("alternatives", Alternatives::report);
    sections.put("scaling", Scaling::report);
    sections.put("start", Commands::reportStart);
    sections.put("commands", Commands::report);
    sections.put("portfolios", Portfolios::report);
    sections.put("outages", OutageSizing::report);
    sections.put("editor", EditorBenchmark::report);
    sections.put("quality", SearchQuality::report);
    sections.put("siting", SitingQuality::report);
    sections.put("optimal", OptimalSizing::report);
    sections.put("synthetic", SyntheticSizing::report);
    if (!sections.keySet().containsAll(List.of(names))) {
      System.err.println("The sections are: " + String.join(", ", sections.keySet()));
      System.exit(2);
    }
    for (Map.Entry<String, Section> section : sections.entrySet()) {
      if (names.length == 0 || List.of(names).contains(section.getKey())) {
        System.out.println("\n## " + section.getKey());
        section.getValue().run();
      }
    }
    System.exit(0);
  }
}
