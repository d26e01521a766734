package mgrid.runtime.dispatch;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.component.CaseScope;
import mgrid.runtime.component.Component;
import mgrid.runtime.component.Fleet;
import mgrid.runtime.component.GridTie;
import mgrid.runtime.component.Supplier;
import mgrid.runtime.economics.Caution;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.kernel.Signal;

/** Warns of a merit order that loses money. */
final class OrderCautions {
  /** A source must be dearer by this factor, and in this share of the steps, to be worth a word. */
  private static final double MUCH_DEARER = 1.05;

  private static final double OFTEN = 0.02;

  private OrderCautions() {}

  static Caution noFleet(List<Part> generators) {
    String names = generators.stream().map(Part::name).collect(Collectors.joining(", "));
    return Caution.always(
        Problem.warning(
                "generators-in-order",
                names
                    + " are started in the order they are declared, not by cost; a fleet needs one bus, no via, and at most "
                    + Fleet.MOST_COMBINATIONS
                    + " combinations of units",
                "change that, or name each of them in dispatch { order = [...] }")
            .at(generators.get(0).name()));
  }

  /** Empty unless both parts have a price. */
  static Optional<Caution> dearerFirst(CaseScope context, Part first, Part later) {
    Problem problem =
        Problem.warning(
                "dearer-source-first",
                first.name()
                    + " is asked for power before "
                    + later.name()
                    + ", although a kWh from it often costs more",
                "put "
                    + later.name()
                    + " before "
                    + first.name()
                    + " in dispatch { order = [...] }")
            .at(first.name());
    Figure size = context.scope(first).installed(Equipment.mainSize(first));
    return cost(context, first)
        .flatMap(dear -> cost(context, later).map(cheap -> dear.exceeds(cheap.times(MUCH_DEARER))))
        .map(
            isDearer ->
                context
                    .ledger()
                    .mean(isDearer)
                    .combine((share, built) -> built > 0 ? share : 0, size))
        .map(
            share ->
                new Caution(
                    share, (value, metrics) -> Optional.of(problem).filter(any -> value > OFTEN)));
  }

  private static Optional<Signal> cost(CaseScope context, Part part) {
    Component component = context.component(part);
    return component instanceof GridTie grid
        ? Optional.of(grid.buyPrice())
        : ((Supplier) component).costPerKwh();
  }
}
