package mgrid.catalogue.kind;

import java.util.List;
import java.util.function.Consumer;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.Trait;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;

/** Equipment at one node of a network. It takes that node's load over, and exports its surplus. */
public final class Plant {
  public static final Property NODE =
      Property.of(
          "node",
          ValueType.Either.of(ValueType.Reference.to("node"), NetworkParts.NODE_NUMBER),
          "The node it is connected to, by name or number." + " The number may be a decision.");
  public static final Property EXPORT_LIMIT =
      Property.of(
              "export_limit",
              Quantity.of(Range.NOT_NEGATIVE, "kW").series(),
              "The maximum power that it may export to the network.")
          .orAbsent("no limit");
  public static final Metric EXPORTED =
      Metric.of(
              "exported",
              "kWh/yr",
              "The surplus PV and wind energy that it exports to the network.")
          .labelled("Energy exported");

  public static final Kind KIND =
      Kind.named(
              "plant",
              "Equipment at one node of a network."
                  + " It supplies that node's load and never imports.")
          .with(NODE, EXPORT_LIMIT)
          .measuring(EXPORTED)
          .measuring(Metrics.OF_DEMAND.toArray(Metric[]::new))
          .containing(
              EquipmentKinds.ALL.stream()
                  .filter(kind -> !kind.has(Trait.NOT_IN_A_PLANT))
                  .toArray(Kind[]::new))
          .containing(Load.KIND, Dispatch.KIND)
          .checking(Plant::hasItsOwnNode, Plant::keepsToItself);

  private Plant() {}

  private static void hasItsOwnNode(Part plant, Case model, Consumer<Problem> problems) {
    if (Networks.of(model).isEmpty()) {
      problems.accept(
          Problem.error(
                  "no-network",
                  plant.name() + " is a plant, but the model has no network to connect it to",
                  "declare one, as in: network Feeder { source = baran_wu() buy_price = ... }")
              .at(plant.name()));
    }
    Formula node = NetworkParts.nodeOf(plant, NODE, model);
    model.all(KIND).stream()
        .takeWhile(other -> !other.equals(plant))
        .filter(other -> NetworkParts.nodeOf(other, NODE, model).equals(node))
        .findFirst()
        .ifPresent(
            other ->
                problems.accept(
                    Problem.error(
                            "shared-node",
                            other.name() + " is already at this node",
                            "choose another node, or put both sets of equipment in one plant")
                        .at(plant.name(), NODE.name())));
  }

  private static void keepsToItself(Part plant, Case model, Consumer<Problem> problems) {
    for (Part part : plant.children()) {
      part.settings()
          .values()
          .forEach(
              (property, value) -> {
                List<Value> entries =
                    value instanceof Value.Items list ? list.items() : List.of(value);
                for (Value entry : entries) {
                  if (entry instanceof Value.Reference reference
                      && isElsewhere(model.part(reference.name()), plant)) {
                    problems.accept(
                        Problem.error(
                                "other-plant",
                                reference.name() + " is not part of " + plant.name(),
                                "declare one inside this plant")
                            .at(part.name(), property));
                  }
                }
              });
    }
  }

  private static boolean isElsewhere(Part part, Part plant) {
    return !part.is(Fuel.KIND) && !plant.children().contains(part);
  }
}
