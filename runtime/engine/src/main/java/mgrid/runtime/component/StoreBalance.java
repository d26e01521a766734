package mgrid.runtime.component;

import java.util.Optional;
import mgrid.catalogue.Property;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.economics.Caution;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Words;

/** Warns of a store that ends the horizon far from where it began. */
final class StoreBalance {
  /** A share of the energy served. */
  private static final double MATERIAL = 0.01;

  private StoreBalance() {}

  /** {@code drawn} is the kWh a year by which it ends lower than it began. */
  static Caution caution(Part store, Property initial, Figure drawn) {
    boolean cyclic = store.settings().find(initial, Value.Word.class).isPresent();
    return new Caution(
        drawn,
        (kwh, metrics) -> {
          double served = metrics.getOrDefault(Metrics.SERVED.name(), 0.0);
          if (served <= 0 || (cyclic ? -kwh : kwh) <= MATERIAL * served) {
            return Optional.empty();
          }
          String share = Words.percent(Math.abs(kwh) / served);
          Problem problem = cyclic ? unsettled(store, share) : drained(store, initial, share);
          return Optional.of(problem.at(store.name(), initial.name()));
        });
  }

  private static Problem drained(Part store, Property initial, String share) {
    String requirement =
        "add: require "
            + Battery.FINAL_LEVEL.of(store)
            + " >= "
            + store.name()
            + "."
            + initial.name();
    return Problem.warning(
        "store-drained",
        store.name()
            + " ends lower than it began, so its "
            + initial.name()
            + " supplies "
            + share
            + " of the energy served for free",
        initial.type() instanceof ValueType.Either
            ? "write " + initial.name() + " = cyclic, or " + requirement
            : requirement);
  }

  private static Problem unsettled(Part store, String share) {
    return Problem.warning(
        "cycle-not-closed",
        "under these dispatch rules "
            + store.name()
            + " never ends as it began; it ends higher by "
            + share
            + " of the energy served, which is paid for but not used",
        "lengthen the project's horizon");
  }
}
