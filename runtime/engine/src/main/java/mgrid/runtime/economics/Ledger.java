package mgrid.runtime.economics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Heat;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.model.Part;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.result.Trace;

/** Where the parts of a microgrid enter their metrics, their costs and what they do in a step. */
public final class Ledger {
  /** A need of this many kW or fewer is rounding: it starts no generator and is no loss. */
  public static final double NEGLIGIBLE_KW = 1e-6;

  /** A channel of the trace, before it is recorded. */
  public record Channel(String name, String part, Trace.Role role, String unit, Signal signal) {}

  /** A figure that must be 0 for a design to make sense, whatever the model requires. */
  public record Condition(String label, Figure breaches, String unit) {}

  /** What a load, a tier or the whole system demands in a step, and what of that goes unmet. */
  public record Service(Signal demand, Signal shed) {}

  private final Map<String, Service> services = new HashMap<>();
  private final Graph graph;
  private final RunPeriod period;
  private final Map<String, Figure> metrics = new HashMap<>();
  private final BusinessCase business;
  private final List<Channel> channels = new ArrayList<>();
  private final List<Condition> conditions = new ArrayList<>();
  private final List<Caution> cautions = new ArrayList<>();
  private Figure notRenewable = Figure.ZERO;
  private Figure usedForHeat = Figure.ZERO;

  public Ledger(Graph graph, RunPeriod period, BusinessCase business) {
    this.graph = graph;
    this.business = business;
    this.period = period;
    Stream.of(Metrics.CO2, Metrics.RESERVE_SHORTFALL, Heat.SERVED, Heat.SPILLED)
        .forEach(metric -> add(metric, Figure.ZERO));
  }

  /** A rate per hour as a total: for a year, or for the event where the run is one. */
  public Figure integral(Signal rate) {
    return period.integral(graph, rate);
  }

  /** The mean of a signal over the steps. */
  public Figure mean(Signal signal) {
    return period.mean(graph, signal);
  }

  public void add(Caution caution) {
    cautions.add(caution);
  }

  public List<Caution> cautions() {
    return List.copyOf(cautions);
  }

  /** Adds to a metric of the system. */
  public void add(Metric metric, Figure amount) {
    metrics.merge(metric.name(), amount, Figure::plus);
  }

  /** Adds to a metric of a part. */
  public void add(Part part, Metric metric, Figure amount) {
    metrics.merge(metric.of(part), amount, Figure::plus);
  }

  /** Enters power that comes from fossil fuel or is bought. */
  public void addNotRenewable(Signal power) {
    notRenewable = notRenewable.plus(integral(power));
  }

  /** Enters power that heaters take. It is no load, but counts as one in the renewable fraction. */
  public void addUsedForHeat(Signal power) {
    usedForHeat = usedForHeat.plus(integral(power));
  }

  public void requireNone(String label, Figure breaches, String unit) {
    conditions.add(new Condition(label, breaches, unit));
  }

  public List<Condition> conditions() {
    return List.copyOf(conditions);
  }

  public BusinessCase business() {
    return business;
  }

  /** Enters a channel of the trace. Those in the balance also make up the system's metrics. */
  public void record(Channel channel) {
    channels.add(channel);
  }

  /** Enters the reliability indices of a load or a tier. */
  public void addIndices(Part part, Signal demand, Signal shed) {
    services.put(part.name(), new Service(demand, shed));
    indices(demand, shed).forEach((metric, figure) -> add(part, metric, figure));
  }

  /** Works out the system's metrics, once every part has made its entries. */
  public void close() {
    indices(sumOf(Trace.Role.DEMAND), sumOf(Trace.Role.SHED)).forEach(this::add);
    Figure served = metric(Metrics.DEMANDED.name()).minus(metric(Metrics.LOEE.name()));
    business.close(served, this);
    add(Metrics.SERVED, served);
    add(Metrics.SPILLED, integral(sumOf(Trace.Role.SPILLED)));

    add(
        Metrics.RENEWABLE_FRACTION,
        Figure.constant(1)
            .minus(notRenewable.per(served.plus(usedForHeat), 1))
            .combine(Math::max, Figure.ZERO));
  }

  /** Of the load or tier of this name, or else of the whole system. */
  public Service service(Optional<String> load) {
    return load.map(services::get)
        .orElseGet(() -> new Service(sumOf(Trace.Role.DEMAND), sumOf(Trace.Role.SHED)));
  }

  public Figure metric(String name) {
    return Objects.requireNonNull(metrics.get(name), () -> "no figure for " + name);
  }

  public List<Channel> channels() {
    return List.copyOf(channels);
  }

  private Signal sumOf(Trace.Role role) {
    return graph.sum(channels.stream().filter(each -> each.role() == role).map(Channel::signal));
  }

  private Map<Metric, Figure> indices(Signal demand, Signal shed) {
    Signal share = shed.per(demand).min(graph.one());
    return Map.of(
        Metrics.LOEE, integral(shed),
        Metrics.LOLE, integral(shed.exceeds(NEGLIGIBLE_KW)),
        Metrics.LPSP, integral(shed).per(integral(demand), 0),
        Metrics.ELF, mean(share),
        Metrics.WORST_SHED, Figure.of(graph.highest(share)),
        Metrics.DEMANDED, integral(demand),
        Metrics.PEAK, Figure.of(graph.highest(demand)));
  }
}
