package mgrid.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mgrid.catalogue.problem.BadInputException;
import mgrid.report.Amounts;
import mgrid.report.Lock;
import mgrid.report.ResultJson;
import mgrid.runtime.config.InputFile;
import mgrid.runtime.result.Result;

/**
 * The designs that a model's last run and its lock file hold, for an editor to show. A file is read
 * again only when it has changed.
 */
public final class StoredDesigns {
  private final Map<Path, Reading> readings = new HashMap<>();

  /** One case of either file. */
  private record Design(
      String name, boolean feasible, Map<String, Double> values, Map<String, String> units) {}

  /** Either file. */
  private record Stored(String origin, Map<String, String> inputs, List<Design> cases) {}

  /** Empty for a file that is damaged, or that holds no decision. */
  private record Reading(FileTime modified, long size, Optional<Stored> content) {}

  /** Where a run writes, unless it is told otherwise. */
  public static Path outputFolderOf(Path model) {
    return model.resolveSibling(model.getFileName() + "-out");
  }

  /**
   * The value of a decision and where it is from, as in "25 kW (last run)". A file that was made
   * from this text is preferred to one that was not, and then the newer.
   *
   * @param text of the model now, saved or not
   */
  public synchronized Optional<String> describe(
      Path model, String text, String caseName, String decision) {
    InputFile now = InputFile.ofText(String.valueOf(model.getFileName()), text);
    Predicate<Stored> isCurrent = stored -> now.sha256().equals(stored.inputs().get(now.path()));
    return Stream.of(
            read(outputFolderOf(model).resolve(Run.RESULT_FILE), StoredDesigns::ofResult),
            read(Lock.beside(model), StoredDesigns::ofLock))
        .flatMap(Optional::stream)
        .sorted(Comparator.comparing(Reading::modified).reversed())
        .flatMap(reading -> reading.content().stream())
        .min(Comparator.comparing(isCurrent.negate()::test))
        .flatMap(
            stored ->
                stored.cases().stream()
                    .filter(each -> each.name().equals(caseName))
                    .findFirst()
                    .flatMap(design -> describe(stored, design, decision, isCurrent.test(stored))));
  }

  private static Optional<String> describe(
      Stored stored, Design design, String decision, boolean current) {
    String origin =
        stored.origin()
            + (stored.cases().size() > 1 ? ", case " + design.name() : "")
            + (design.feasible() ? "" : ", not feasible")
            + (current ? "" : ", model edited since");
    return Optional.ofNullable(design.values().get(decision))
        .map(
            value ->
                Amounts.chosen(value, design.units().getOrDefault(decision, ""))
                    + " ("
                    + origin
                    + ")");
  }

  private Optional<Reading> read(Path file, Function<Path, Stored> reader) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      Reading last = readings.get(file);
      if (last == null
          || !last.modified().equals(now.lastModifiedTime())
          || last.size() != now.size()) {
        last = new Reading(now.lastModifiedTime(), now.size(), contentOf(file, reader));
        readings.put(file, last);
      }
      return Optional.of(last);
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  private static Optional<Stored> contentOf(Path file, Function<Path, Stored> reader) {
    try {
      return Optional.of(reader.apply(file))
          .filter(stored -> stored.cases().stream().anyMatch(each -> !each.values().isEmpty()));
    } catch (BadInputException damaged) {
      // Verify and diff say what is wrong with it.
      return Optional.empty();
    }
  }

  private static Stored ofResult(Path file) {
    Result result = ResultJson.read(file);
    return new Stored(
        "last run",
        Lock.hashes(result.inputs()),
        result.cases().stream()
            .map(each -> new Design(each.name(), each.feasible(), each.design(), each.units()))
            .toList());
  }

  private static Stored ofLock(Path file) {
    Lock lock = Lock.read(file);
    return new Stored(
        lock.overrides().isEmpty() ? "locked" : "locked with --set",
        lock.inputs(),
        lock.cases().stream()
            .map(each -> new Design(each.name(), each.feasible(), each.design(), each.units()))
            .toList());
  }
}
