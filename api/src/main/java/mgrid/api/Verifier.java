package mgrid.api;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.problem.BadInputException;
import mgrid.report.Amounts;
import mgrid.report.CaseTables;
import mgrid.report.JunitXml;
import mgrid.report.Lock;
import mgrid.report.Lock.LockedCase;
import mgrid.report.Verification;
import mgrid.report.Verification.Check;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.io.AtomicFiles;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.RequirementResult;
import mgrid.runtime.study.RunOptions;
import mgrid.runtime.study.Study;

/** Simulates a locked design against today's model and data, with no search. */
public final class Verifier {
  /** The share by which a metric may drift unless the caller says. */
  public static final double TOLERANCE = 0.001;

  /** A lock file keeps nine digits, so a smaller share is not a drift. */
  private static final double DIGITS_KEPT = 1e-8;

  /** A metric that should be 0 may come out as this much by rounding. */
  private static final double ROUNDING = 1e-9;

  private final Lock lock;
  private final CompiledModel model;

  private Verifier(Lock lock, CompiledModel model) {
    this.lock = lock;
    this.model = model;
  }

  /** Loads a model with the overrides of the lock file beside it, and then these. */
  public static CompiledModel loadAsLocked(Path file, List<String> overrides) {
    if (!Files.isRegularFile(file)) {
      // Throws: a mistyped model is reported as that, not as a missing lock file.
      Mgrid.load(file);
    }
    Lock lock = Lock.read(Lock.beside(file));
    Map<String, String> byName = new LinkedHashMap<>();
    Stream.concat(lock.overrides().stream(), overrides.stream())
        .forEach(override -> byName.put(override.split("=", 2)[0].strip(), override));
    return Mgrid.load(file, List.copyOf(byName.values()));
  }

  /** Where the lock file of a model is, whether or not it exists. */
  public static Path lockFileOf(Path model) {
    return Lock.beside(model);
  }

  /** Writes verify.xml, a JUnit report, in a folder, and returns the file. */
  public static Path writeTo(Path folder, Verification verification) {
    Path file = folder.resolve(JunitXml.FILE);
    AtomicFiles.write(file, JunitXml.of(verification));
    return file;
  }

  /**
   * Writes a failing verify.xml, for a model that could not be verified. Call it before the work
   * too, so that a run that is killed leaves no earlier pass behind.
   */
  public static Path writeFailureTo(Path folder, Path model, String reason) {
    Check check = new Check("model", "verify", false, reason);
    return writeTo(
        folder,
        new Verification(String.valueOf(model.getFileName()), 0, List.of(), List.of(check)));
  }

  /** Reads a tolerance as users write it: {@code 0.5%}, {@code 0.5 %} or {@code 0.005}. */
  public static double parseTolerance(String text) {
    Matcher parts = Pattern.compile("(\\d*\\.?\\d+(?:[eE]-?\\d+)?)\\s*(%?)").matcher(text.strip());
    if (parts.matches()) {
      double number = Double.parseDouble(parts.group(1));
      boolean inPercent = !parts.group(2).isEmpty();
      if (Double.isFinite(number) && (inPercent || number < 1)) {
        return inPercent ? number / 100 : number;
      }
    }
    throw new BadInputException(
        "bad-tolerance",
        "the tolerance " + text + " is not a percentage or a fraction",
        "write it in per cent, as in 0.5%, or as a number below 1");
  }

  /** Checks every requirement, and that no locked metric has moved by more than a share. */
  public static Verification verify(CompiledModel model, double tolerance, RunOptions options) {
    return new Verifier(Lock.read(Lock.beside(model.file())), model).verify(tolerance, options);
  }

  private Verification verify(double tolerance, RunOptions options) {
    RuntimeConfiguration today = model.configuration();
    List<Check> checks = new ArrayList<>();
    List<Case> runnable = new ArrayList<>();
    for (Case each : today.cases()) {
      List<String> misfits =
          lock.find(each.name())
              .map(locked -> LockedDesign.misfits(locked, each))
              .orElse(List.of("the case " + each.name() + " is not in the lock file"));
      checks.add(designCheck(each.name(), misfits));
      if (misfits.isEmpty()) {
        runnable.add(each);
      }
    }
    lock.cases().stream()
        .map(LockedCase::name)
        .filter(name -> today.cases().stream().noneMatch(each -> each.name().equals(name)))
        .forEach(name -> checks.add(designCheck(name, List.of("the model has no case " + name))));
    for (CaseResult result : simulate(runnable, options)) {
      checks.addAll(checksOf(result, tolerance));
    }
    return new Verification(today.model(), tolerance, changes(), checks);
  }

  private List<CaseResult> simulate(List<Case> cases, RunOptions options) {
    if (cases.isEmpty()) {
      return List.of();
    }
    RuntimeConfiguration today = model.configuration();
    RuntimeConfiguration part =
        new RuntimeConfiguration(
            today.model(), today.currency(), today.inputs(), cases, today.data());
    Map<String, Map<String, Double>> designs = new HashMap<>();
    cases.forEach(each -> designs.put(each.name(), LockedDesign.of(locked(each.name()), each)));
    Function<String, Map<String, Double>> design = name -> designs.getOrDefault(name, Map.of());
    return model.locating(() -> Study.evaluate(part, design, options, progress -> {})).cases();
  }

  private LockedCase locked(String caseName) {
    return lock.find(caseName).orElseThrow();
  }

  private static Check designCheck(String caseName, List<String> misfits) {
    String finding =
        misfits.isEmpty() ? "the locked design fits the model" : String.join("; ", misfits);
    return new Check(caseName, "design", misfits.isEmpty(), finding);
  }

  private List<Check> checksOf(CaseResult result, double tolerance) {
    String name = result.name();
    if (result.failed()) {
      return List.of(new Check(name, "simulation", false, result.problems().get(0).message()));
    }
    List<Check> checks = new ArrayList<>();
    for (RequirementResult each : result.requirements()) {
      String subject = "require " + each.requirement();
      checks.add(new Check(name, subject, each.met(), CaseTables.sentence(each)));
    }
    if (!result.feasible() && checks.stream().allMatch(Check::passed)) {
      checks.add(new Check(name, "simulation", false, "the design is not feasible"));
    }
    locked(name)
        .metrics()
        .forEach((metric, was) -> checks.add(drift(result, metric, was, tolerance)));
    return checks;
  }

  private Check drift(CaseResult result, String metric, double was, double tolerance) {
    String lockedUnit = locked(result.name()).unit(metric);
    String before = metric + " was " + Amounts.metric(metric, was, lockedUnit);
    Double now = result.metrics().get(metric);
    if (now == null) {
      return new Check(result.name(), metric, false, before + " and now has no value");
    }
    String unit = result.units().getOrDefault(metric, "");
    String finding = before + " and is now " + Amounts.metric(metric, now, unit);
    if (!unit.equals(lockedUnit)) {
      return new Check(result.name(), metric, false, finding + ", in another unit");
    }
    double allowed = Math.max(tolerance, DIGITS_KEPT) * Math.abs(was) + ROUNDING;
    boolean steady = Math.abs(now - was) <= allowed;
    if (!steady && was != 0) {
      String change = Amounts.change((now - was) / Math.abs(was));
      finding += " (" + change + "; the tolerance is " + Amounts.percent(tolerance) + ")";
    }
    return new Check(result.name(), metric, steady, finding);
  }

  private List<String> changes() {
    List<String> changes = new ArrayList<>();
    Map<String, String> today = Lock.hashes(model.configuration().inputs());
    today.forEach(
        (path, hash) -> {
          String was = lock.inputs().get(path);
          if (!hash.equals(was)) {
            changes.add(path + (was == null ? " is new" : " has changed"));
          }
        });
    lock.inputs().keySet().stream()
        .filter(path -> !today.containsKey(path))
        .forEach(path -> changes.add(path + " is no longer used"));
    model.overrides().stream()
        .filter(override -> !lock.overrides().contains(override))
        .forEach(override -> changes.add("--set \"" + override + "\" is new"));
    if (lock.predatesCorrections()) {
      changes.add(
          "the lock was written by an earlier release of mgrid; docs/upgrading.md lists the corrections that may move its figures");
    } else if (!lock.release().equals(Mgrid.version())) {
      changes.add("mgrid has gone from " + lock.release() + " to " + Mgrid.version());
    }
    return changes;
  }
}
