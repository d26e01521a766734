package mgrid.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.config.InputFile;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Result;

/**
 * A chosen design, kept in version control beside its model.
 *
 * @param release the version of mgrid that wrote it
 * @param revision of that release's calculations; the first release wrote none
 * @param overrides the {@code --set} options that it was found with
 * @param inputs the SHA-256 of each model and data file, by its path from the model's folder
 */
public record Lock(
    int format,
    String model,
    String currency,
    String release,
    Optional<Integer> revision,
    List<String> overrides,
    Map<String, String> inputs,
    List<LockedCase> cases) {
  public static final int FORMAT = 1;

  /** The last digits of a metric may differ between releases, and would clutter a review. */
  private static final MathContext METRIC_DIGITS = new MathContext(9);

  private static final StoredFormat<Lock> STORED =
      new StoredFormat<>(Lock.class, "lock file", FORMAT, "run mgrid optimize --lock");

  /**
   * The design of one case.
   *
   * @param design every digit, so that it simulates to the same figures
   * @param metrics those of the system, and any other that a goal or a requirement names
   * @param units of each decision and metric that has one
   */
  public record LockedCase(
      String name,
      boolean feasible,
      @JsonProperty(required = true) Map<String, Double> design,
      @JsonProperty(required = true) Map<String, Double> metrics,
      @JsonProperty(required = true) Map<String, String> units) {

    public String unit(String quantity) {
      return units.getOrDefault(quantity, "");
    }
  }

  public static Lock of(FinishedRun run) {
    Result result = run.result();
    List<Case> models = run.configuration().cases();
    List<LockedCase> cases =
        IntStream.range(0, models.size())
            .mapToObj(i -> locked(result.cases().get(i), models.get(i).metricsInUse()))
            .toList();
    return new Lock(
        FORMAT,
        result.model(),
        result.currency(),
        run.release(),
        Optional.of(Result.REVISION),
        run.overrides(),
        hashes(result.inputs()),
        cases);
  }

  /** The lock file of a model: {@code island.mgrid.lock} beside {@code island.mgrid}. */
  public static Path beside(Path model) {
    return model.resolveSibling(model.getFileName() + ".lock");
  }

  /** Throws {@link BadInputException} for a file that is missing, damaged or too new. */
  public static Lock read(Path file) {
    Lock lock = STORED.read(file);
    Set<String> names = new HashSet<>();
    for (LockedCase each : lock.cases()) {
      if (!names.add(each.name())) {
        throw STORED.damaged(file, "it has the case " + each.name() + " twice");
      }
      boolean finite =
          Stream.concat(each.design().values().stream(), each.metrics().values().stream())
              .allMatch(Double::isFinite);
      if (!finite || each.metrics().isEmpty()) {
        throw STORED.damaged(file, "the case " + each.name() + " lacks finite figures");
      }
    }
    return lock;
  }

  public static Map<String, String> hashes(List<InputFile> inputs) {
    Map<String, String> hashes = new TreeMap<>();
    inputs.forEach(input -> hashes.put(input.path(), input.sha256()));
    return hashes;
  }

  /** Whether figures have been corrected since the release that wrote it. */
  public boolean predatesCorrections() {
    return revision.orElse(1) < Result.REVISION;
  }

  public String toJson() {
    return Json.write(this);
  }

  public Optional<LockedCase> find(String caseName) {
    return cases.stream().filter(each -> each.name().equals(caseName)).findFirst();
  }

  private static LockedCase locked(CaseResult result, Set<String> inUse) {
    Map<String, Double> metrics = new LinkedHashMap<>(result.metrics());
    metrics.keySet().removeIf(name -> name.contains(".") && !inUse.contains(name));
    metrics.replaceAll(
        (name, value) -> BigDecimal.valueOf(value).round(METRIC_DIGITS).doubleValue());
    Map<String, String> units = new LinkedHashMap<>(result.units());
    units.keySet().removeIf(key -> !metrics.containsKey(key) && !result.design().containsKey(key));
    units.values().removeIf(String::isEmpty);
    return new LockedCase(result.name(), result.feasible(), result.design(), metrics, units);
  }
}
