package mgrid.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.unit.Unit;
import mgrid.catalogue.unit.Units;
import mgrid.report.Amounts;
import mgrid.report.Lock.LockedCase;
import mgrid.runtime.config.IdleDecisions;

/** Fits the design of a lock file to the decisions of today's model. */
final class LockedDesign {
  private static final double ROUNDING = 1e-9;

  private LockedDesign() {}

  /** Why the design is not one that the model allows; empty where it is. */
  static List<String> misfits(LockedCase locked, Case model) {
    List<String> misfits = new ArrayList<>();
    Map<String, Double> design = of(locked, model);
    for (Decision decision : model.decisions()) {
      String name = decision.name();
      Double value = design.get(name);
      if (value == null) {
        misfits.add(name + " is a decision that the lock file has no value for");
      } else if (!allows(decision.domain(), value)) {
        String amount = Amounts.of(locked.design().getOrDefault(name, 0.0), locked.unit(name));
        misfits.add(name + " is locked at " + amount + ", which the model no longer allows");
      }
    }
    locked.design().keySet().stream()
        .filter(name -> model.decisions().stream().noneMatch(each -> each.name().equals(name)))
        .forEach(name -> misfits.add(name + " is locked, but is no longer a decision"));
    return misfits;
  }

  /** The design in the model's units. A part that is not built needs no locked values. */
  static Map<String, Double> of(LockedCase locked, Case model) {
    Map<String, Double> design = new HashMap<>();
    model
        .decisions()
        .forEach(each -> value(locked, each).ifPresent(value -> design.put(each.name(), value)));
    return IdleDecisions.filledIn(design, model);
  }

  /** A param may have been rewritten in another unit since it was locked. */
  private static OptionalDouble value(LockedCase locked, Decision decision) {
    Double value = locked.design().get(decision.name());
    Optional<Unit> unit =
        Units.parse(locked.unit(decision.name()))
            .filter(was -> was.dimension().equals(decision.unit().dimension()));
    return value == null || unit.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(unit.get().convert(value, decision.unit()));
  }

  private static boolean allows(Domain domain, double value) {
    double slack = ROUNDING * Math.max(Math.abs(domain.low()), Math.abs(domain.high()));
    if (domain instanceof Domain.OneOf choice) {
      return choice.values().stream().anyMatch(each -> Math.abs(each - value) <= slack);
    }
    boolean onAStep =
        !(domain instanceof Domain.Stepped stepped)
            || Math.abs(Math.IEEEremainder(value - stepped.low(), stepped.step())) <= slack;
    return onAStep && value >= domain.low() - slack && value <= domain.high() + slack;
  }
}
