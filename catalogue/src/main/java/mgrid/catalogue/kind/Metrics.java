package mgrid.catalogue.kind;

import java.util.List;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;

/** The metrics of the whole system, and the reliability indices that loads and tiers share. */
public final class Metrics {
  public static final Metric NPC =
      Metric.of(
              "npc",
              "money",
              "Net present cost, after tax and incentives. Revenue and loans are not in it.")
          .labelled("Net present cost");
  public static final Metric LCOE =
      Metric.of(
              "lcoe", "money/kWh", "Levelised cost of energy: the annualised cost per kWh served.")
          .labelled("Cost of energy");
  public static final Metric INITIAL_CAPITAL =
      Metric.of("initial_capital", "money", "The capital cost at the start of the project.");
  public static final Metric RENEWABLE_FRACTION =
      Metric.ofShare(
              "renewable_fraction",
              "The share of the energy served that comes from renewable sources."
                  + " Grid imports count as not renewable.")
          .labelled("Renewable share");
  public static final Metric CO2 =
      Metric.of("co2", "kg/yr", "CO2 emissions from fuel and grid imports.")
          .labelled("CO2 emissions");
  public static final Metric SPILLED =
      Metric.of("spilled", "kWh/yr", "Excess electricity: the surplus that is curtailed or dumped.")
          .labelled("Excess electricity");
  public static final Metric SERVED =
      Metric.of("served", "kWh/yr", "The demand that was met.").labelled("Energy served");

  public static final Metric RESERVE_SHORTFALL =
      Metric.of(
          "reserve_shortfall",
          "kWh/yr",
          "The operating reserve that was required but not available, summed over time.");

  public static final Metric LOEE =
      Metric.of(
              "loee",
              "kWh/yr",
              "Loss of energy expectation: the unmet load, also called expected"
                  + " energy not served.")
          .labelled("Unmet energy");
  public static final Metric LOLE =
      Metric.of(
              "lole", "h/yr", "Loss of load expectation: the time during which any load is unmet.")
          .labelled("Time with unmet load");
  public static final Metric LPSP =
      Metric.ofShare(
              "lpsp",
              "Loss of power supply probability: the unmet energy divided by the"
                  + " energy demanded.")
          .labelled("Demand not served");
  public static final Metric ELF =
      Metric.ofShare(
              "elf",
              "Equivalent loss factor: the unmet share of the demand, averaged over"
                  + " all steps.")
          .labelled("Mean unmet share");
  public static final Metric WORST_SHED =
      Metric.ofShare("worst_shed", "The largest unmet share of the demand in any step.")
          .labelled("Largest unmet share");
  public static final Metric DEMANDED =
      Metric.of("demanded", "kWh/yr", "The energy demanded.").labelled("Energy demand");
  public static final Metric PEAK =
      Metric.of("peak", "kW", "The peak demand.").labelled("Peak demand");

  /** The indices that grow with the load shed. */
  public static final List<Metric> OF_SHEDDING = List.of(LOEE, LOLE, LPSP, ELF, WORST_SHED);

  public static final List<Metric> OF_DEMAND =
      Stream.concat(OF_SHEDDING.stream(), Stream.of(DEMANDED, PEAK)).toList();

  public static final List<Metric> OF_SYSTEM =
      Stream.of(
              List.of(NPC, LCOE, INITIAL_CAPITAL, RENEWABLE_FRACTION, CO2, SPILLED, SERVED),
              OF_DEMAND,
              List.of(RESERVE_SHORTFALL, Heat.SERVED, Heat.SPILLED),
              ReturnMetrics.ALL)
          .flatMap(List::stream)
          .toList();

  private Metrics() {}
}
