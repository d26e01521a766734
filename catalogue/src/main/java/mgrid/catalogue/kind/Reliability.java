package mgrid.catalogue.kind;

import java.util.Optional;
import java.util.function.Consumer;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.Trait;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;

/** How the outages of equipment are accounted for. */
public final class Reliability {
  /** The ways to account for outages. */
  public enum Method {
    DERATED,
    ENUMERATED,
    SAMPLED
  }

  /** Sampling follows each unit in each lane, so memory grows with the count. */
  public static final int MAX_SAMPLED_UNITS = 20_000;

  public static final Property METHOD =
      Property.of(
              "method",
              ValueType.Choice.of("derated", "enumerated", "sampled"),
              "How equipment failures are modelled."
                  + " derated scales capacity by availability."
                  + " enumerated weights each combination of failed units by its probability."
                  + " sampled is a sequential Monte Carlo simulation.")
          .orWord("derated");
  public static final Property SAMPLES =
      Property.of(
              "samples",
              Quantity.whole(2, 10_000_000).fixed(),
              "The number of Monte Carlo samples. Each is one run of the horizon.")
          .or(200);
  public static final Property SEED =
      Property.of(
              "seed",
              Quantity.whole(0, 1e15).fixed(),
              "The random seed for sampled outages and for noise.")
          .or(1);
  public static final Property LEFT_OUT =
      Property.of(
              "left_out",
              Quantity.of(Range.between(1e-13, 0.01)).fixed(),
              "The total probability that enumeration may skip."
                  + " The least likely combinations are skipped first.")
          .or(1e-9);

  public static final Kind KIND =
      Kind.single("reliability", "How the outages of equipment are accounted for.")
          .with(METHOD, SAMPLES, SEED, LEFT_OUT);

  private Reliability() {}

  public static Method methodOf(Case model) {
    return model.single(KIND).settings().choice(METHOD, Method.class);
  }

  /** Whether a part is equipment whose availability can be below 100 %. */
  public static boolean canFail(Part part) {
    return Equipment.is(part) && part.settings().constant(Equipment.AVAILABILITY).orElse(0) < 1;
  }

  /** Each method has a blind spot, and needs its own inputs. */
  static void suitsPart(Part part, Case model, Consumer<Problem> problems) {
    if (!canFail(part)) {
      return;
    }
    Optional<Problem> problem =
        switch (methodOf(model)) {
          case DERATED -> hiddenOutage(part, model);
          case ENUMERATED -> yearLongOutage(part, model);
          case SAMPLED -> missingRepairTime(part);
        };
    problem.map(each -> each.at(part.name(), Equipment.AVAILABILITY.name())).ifPresent(problems);
  }

  private static Optional<Problem> hiddenOutage(Part part, Case model) {
    if (part.kind().has(Trait.DERATES_FAIRLY) || model.single(KIND).settings().isWritten(METHOD)) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.warning(
            "derated-hides-outage",
            "the default method only derates "
                + part.name()
                + ", so a complete outage is never simulated",
            "write reliability { method = sampled } or enumerated; write derated"
                + " to accept this"));
  }

  private static Optional<Problem> yearLongOutage(Part part, Case model) {
    boolean first = model.allParts().filter(Reliability::canFail).toList().get(0).equals(part);
    if (!first || model.allParts().noneMatch(Reliability::stores)) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.warning(
            "enumerated-with-storage",
            "enumeration keeps a failed unit out all year, so storage cannot"
                + " bridge its outage",
            "to simulate short outages, give each part a repair_time and use"
                + " method = sampled"));
  }

  static boolean stores(Part part) {
    return part.is(Hydro.KIND)
        ? part.settings().constant(Hydro.RESERVOIR).orElse(1) > 0
        : part.kind().metric(Battery.FINAL_LEVEL.name()).isPresent();
  }

  private static Optional<Problem> missingRepairTime(Part part) {
    if (part.settings().has(Equipment.REPAIR_TIME)) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.error(
            "missing-repair-time",
            "sampling needs to know how long an outage of " + part.name() + " lasts",
            "add its mean time to repair, as in repair_time = 24 h"));
  }
}
