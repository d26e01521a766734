package mgrid.catalogue.kind;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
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

/** Equipment at one node of a network. It takes that node's load over, or works beside it. */
public final class Plant {
  public static final Property NODE =
      Property.of(
          "node",
          ValueType.Either.of(ValueType.Reference.to("node"), NetworkParts.NODE_NUMBER),
          "The node it is connected to, by name or number." + " The number may be a decision.");
  public static final Property CONNECTION =
      Property.of(
              "connection",
              ValueType.Choice.of("island", "parallel"),
              "An island takes its node's load off the network, and never imports."
                  + " A parallel plant leaves that load on the network, and may import.")
          .orWord("island");
  public static final Property POWER_FACTOR =
      Property.of(
              "power_factor",
              Quantity.of(Range.between(0.1, 1)),
              "The power factor of its exchange with the network."
                  + " Below 1, it gives reactive power as it exports, and draws it as it imports.")
          .or(1);
  public static final Property EXPORT_LIMIT =
      Property.of(
              "export_limit",
              Quantity.of(Range.NOT_NEGATIVE, "kW").series(),
              "The maximum power that it may export to the network.")
          .orAbsent("no limit");
  public static final Metric EXPORTED =
      Metric.of("exported", "kWh/yr", "The energy that it exports to the network.")
          .labelled("Energy exported");
  public static final Metric IMPORTED =
      Metric.of("imported", "kWh/yr", "The energy that a parallel plant imports from the network.")
          .labelled("Energy imported")
          .onlyWhere((plant, model) -> isParallel(plant));

  public static final Kind KIND =
      Kind.named("plant", "Equipment at one node of a network.")
          .with(NODE, CONNECTION, POWER_FACTOR, EXPORT_LIMIT)
          .measuring(EXPORTED, IMPORTED)
          .measuring(Metrics.OF_DEMAND.toArray(Metric[]::new))
          .containing(
              EquipmentKinds.ALL.stream()
                  .filter(kind -> !kind.has(Trait.NOT_IN_A_PLANT))
                  .toArray(Kind[]::new))
          .containing(Load.KIND, Dispatch.KIND)
          .checking(Plant::hasItsOwnNode, Plant::keepsToItself);

  private Plant() {}

  /** Whether a part is a plant that works beside its node's load. */
  public static boolean isParallel(Part part) {
    return part.is(KIND) && "parallel".equals(part.settings().word(CONNECTION));
  }

  /** The plants that take their node's load off the network. */
  public static List<Part> islands(Case model) {
    return model.all(KIND).stream().filter(plant -> !isParallel(plant)).toList();
  }

  /** Whether a plant does nothing in any design, as in a baseline that sets its sizes to 0. */
  public static boolean isVacant(Part plant) {
    return isParallel(plant)
        && plant.children().stream()
            .allMatch(
                part ->
                    part.is(Dispatch.KIND)
                        || (Equipment.is(part)
                            && Stream.of(Equipment.COUNT, Equipment.mainSize(part))
                                .anyMatch(size -> part.settings().constant(size).orElse(1) == 0)));
  }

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
