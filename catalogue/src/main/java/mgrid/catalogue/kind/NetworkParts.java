package mgrid.catalogue.kind;

import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;

/** What is declared inside a network: nodes, lines, transformers and existing generators. */
public final class NetworkParts {
  static final Quantity NODE_NUMBER = Quantity.whole(0, 1e9);
  private static final ValueType A_NODE =
      ValueType.Either.of(ValueType.Reference.to("node"), NODE_NUMBER.fixed());
  private static final Quantity NEAR_ONE = Quantity.of(Range.between(0.5, 1.5)).fixed();
  private static final Quantity KVAR = Quantity.of(Range.ANY, "kvar");

  public static final Property NUMBER =
      Property.of(
          "number",
          NODE_NUMBER.fixed(),
          "The bus number. If the source already has this bus, the declaration" + " modifies it.");
  public static final Property VOLTAGE =
      Property.of(
              "voltage",
              Quantity.of(Range.POSITIVE, "kV").fixed(),
              "The nominal voltage, line to line.")
          .orAbsent("the source's, or else the network's");
  public static final Property SLACK =
      Property.of(
              "slack",
              ValueType.Choice.FLAG,
              "Whether this is a slack bus: a substation that balances the network.")
          .orAbsent("the source's, or else false");
  public static final Property SET_POINT =
      Property.of("set_point", NEAR_ONE, "The voltage set point of a slack bus, in pu.")
          .orAbsent("the source's, or else 1 pu");
  public static final Property DEMAND = Load.DEMAND.orAbsent("the source's, or else none");
  public static final Property REACTIVE_DEMAND =
      Property.of(
              "reactive_demand",
              KVAR.series(),
              "The reactive demand. It is positive for a lagging (inductive) load.")
          .orAbsent("the source's, or else none");
  public static final Property CAPACITOR =
      Property.of(
              "capacitor",
              KVAR.fixed(),
              "The reactive power of a shunt capacitor at 1 pu voltage."
                  + " A negative value is a reactor.")
          .orAbsent("the source's, or else none");
  public static final Property PRIORITY =
      Property.of(
              "priority",
              Quantity.of(Range.ANY).fixed(),
              "The load with the lowest priority is shed first."
                  + " At equal priority, the smallest load is shed first.")
          .or(0);

  public static final Property FROM =
      Property.of("from", A_NODE, "The node at one end, by name or number.");
  public static final Property TO = Property.of("to", A_NODE, "The node at the other end.");
  public static final Property RESISTANCE =
      Property.of(
          "resistance",
          Quantity.of(Range.NOT_NEGATIVE, "ohm").fixed(),
          "The series resistance per phase, for the whole length.");
  public static final Property REACTANCE =
      Property.of(
          "reactance",
          Quantity.of(Range.ANY, "ohm").fixed(),
          "The series reactance per phase, for the whole length.");
  public static final Property CHARGING =
      Property.of(
              "charging",
              KVAR.fixed(),
              "The line charging: the reactive power that the line generates at 1 pu" + " voltage.")
          .or(0);
  public static final Property RATING =
      Property.of(
          "rating",
          Quantity.of(Range.POSITIVE, "kVA").fixed(),
          "The thermal rating: the apparent power at 100 % loading.");
  public static final Property OWN_RESISTANCE =
      Property.of(
              "resistance",
              Quantity.of(Range.SHARE).fixed(),
              "The series resistance, in per unit on the transformer's own rating.")
          .or(0);
  public static final Property OWN_REACTANCE =
      Property.of(
          "reactance",
          Quantity.of(Range.POSITIVE_SHARE).fixed(),
          "The series reactance, in per unit on the transformer's own rating.");
  public static final Property TAP =
      Property.of(
              "tap",
              NEAR_ONE,
              "The off-nominal turns ratio, on the from side."
                  + " A value above 1 lowers the voltage on the to side.")
          .or(1);
  public static final Property SHIFT =
      Property.of(
              "shift",
              Quantity.of(Range.between(-180, 180), "deg").fixed(),
              "The phase shift: the angle by which the to side lags the from side.")
          .or(0);

  public static final Property AT =
      Property.of("node", A_NODE, "The node it feeds, by name or number.");
  public static final Property POWER =
      Property.of(
          "power", Quantity.of(Range.NOT_NEGATIVE, "kW").series(), "Its active power output.");
  public static final Property REACTIVE_POWER =
      Property.of(
              "reactive_power",
              KVAR.series(),
              "Its reactive power output, if it does not regulate voltage.")
          .or(0);
  public static final Property HELD_VOLTAGE =
      Property.of("set_point", NEAR_ONE, "The voltage that it regulates its node to, in pu.")
          .orAbsent("it does not regulate voltage");
  public static final Property MIN_REACTIVE =
      Property.of(
              "min_reactive",
              KVAR.fixed(),
              "Its lower reactive power limit when it regulates voltage.")
          .orAbsent("no limit");
  public static final Property MAX_REACTIVE =
      Property.of(
              "max_reactive",
              KVAR.fixed(),
              "Its upper reactive power limit when it regulates voltage.")
          .orAbsent("no limit");
  public static final Property ENERGY_COST =
      Property.of("energy_cost", Grid.PRICE.series(), "The cost of each kWh of its output.").or(0);
  public static final Property CO2 =
      Property.of("co2", Grid.CO2.type(), "The CO2 emission factor of its output.").or(0);

  public static final Kind NODE =
      Kind.named("node", "A bus of a network, with its load.")
          .with(NUMBER, VOLTAGE, SLACK, SET_POINT, DEMAND, REACTIVE_DEMAND, CAPACITOR, PRIORITY);
  public static final Kind LINE =
      Kind.named("line", "A line or cable between two nodes of the same nominal voltage.")
          .with(FROM, TO, RESISTANCE, REACTANCE, CHARGING, RATING.orAbsent("no limit"));
  public static final Kind TRANSFORMER =
      Kind.named("transformer", "A transformer between two nodes.")
          .with(FROM, TO, RATING, OWN_REACTANCE, OWN_RESISTANCE, TAP, SHIFT);
  public static final Kind EXISTING_GENERATOR =
      Kind.named(
              "existing_generator",
              "A generator already on the network."
                  + " Its output is an input, and is not dispatched.")
          .with(
              AT,
              POWER,
              REACTIVE_POWER,
              HELD_VOLTAGE,
              MIN_REACTIVE,
              MAX_REACTIVE,
              ENERGY_COST,
              CO2,
              Generator.RENEWABLE)
          .measuring(Equipment.NPC, Equipment.OUTPUT);

  private NetworkParts() {}

  /** The number of the node that a property names, which for a plant may hang on decisions. */
  public static Formula nodeOf(Part part, Property property, Case model) {
    return model
        .referredBy(part, property)
        .map(node -> node.settings().quantity(NUMBER))
        .orElseGet(() -> part.settings().quantity(property))
        .formula();
  }
}
