package mgrid.runtime.linear;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.model.Part;
import mgrid.runtime.economics.CashFlow;
import mgrid.runtime.economics.Escalation;
import mgrid.runtime.economics.Finance;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.ProjectYear;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.kernel.SignalValues;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.time.TimeGrid;

/**
 * A year of a microgrid's operation as a linear programme, for any design. Components state their
 * variables, constraints and costs in it. Every variable is 0 or more, and doing nothing but shed
 * the load must always be possible.
 */
public final class Formulation {
  /** What the programme is for. */
  public enum Purpose {
    /** A schedule to follow. It may estimate what is not linear. */
    DISPATCH,
    /** A proof. Every run under any control must be a solution, at no more than its true cost. */
    BOUND
  }

  record Limit(Linear.Term flow, Signal most) {}

  /** In each of the steps, the quantity is 0 or, unless it is an equation, more. */
  record StepRows(Linear quantity, int[] steps, boolean equation) {}

  /** {@code shortfall} is present for a requirement, which it makes up for at a high price. */
  record Row(Sum sum, Optional<Linear.Term> shortfall) {}

  record Payment(CostLine line, Sum yearly, Escalation escalation) {}

  private final Graph graph;
  private final TimeGrid time;
  private final Finance finance;
  private final Purpose purpose;
  private final int[] everyStep;
  private final LinearMetrics metrics = new LinearMetrics();
  private final Map<Object, Linear> balances = new HashMap<>();
  private final List<Runnable> closings = new ArrayList<>();
  private int columns;

  final List<Limit> limits = new ArrayList<>();
  final List<StepRows> stepRows = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();
  final List<Payment> payments = new ArrayList<>();
  final List<Sum> forbidden = new ArrayList<>();
  final List<Linear> jointLevels = new ArrayList<>();
  final Map<Schedules.Channel, Linear> scheduled = new LinkedHashMap<>();
  final Map<Signal, Linear> remembered = new LinkedHashMap<>();

  public Formulation(Graph graph, TimeGrid time, Finance finance, Purpose purpose) {
    this.graph = graph;
    this.time = time;
    this.finance = finance;
    this.purpose = purpose;
    everyStep = IntStream.range(0, time.steps()).toArray();
  }

  public Graph graph() {
    return graph;
  }

  public TimeGrid time() {
    return time;
  }

  public boolean isBound() {
    return purpose == Purpose.BOUND;
  }

  /** The metrics that requirements may limit. */
  public LinearMetrics metrics() {
    return metrics;
  }

  /** A new variable for each step. */
  public Linear flow() {
    return variable(true);
  }

  /** The same, up to a limit. */
  public Linear flow(Signal most) {
    Linear flow = flow();
    limit(flow, most);
    return flow;
  }

  /** A new variable for the whole horizon, such as a month's peak. */
  public Linear amount() {
    return variable(false);
  }

  /**
   * A new variable that is at least a sum. Where it has a price, it is what the sum exceeds 0 by.
   */
  public Sum positivePart(Sum sum) {
    Sum part = amount().once();
    atLeastZero(part.minus(sum));
    return part;
  }

  /** Holds a quantity at or below a limit in each step. */
  public void limit(Linear quantity, Signal most) {
    boolean isAVariable =
        quantity.terms.size() == 1
            && quantity.constant.is(0)
            && quantity.terms.get(0).factor().is(1)
            && quantity.terms.get(0).variable().perStep();
    if (isAVariable) {
      limits.add(new Limit(quantity.terms.get(0), most));
    } else {
      atLeastZero(Linear.of(most).minus(quantity));
    }
  }

  public void zero(Linear quantity) {
    stepRows.add(new StepRows(quantity, everyStep, true));
  }

  /** A step in which every factor is 0 gets no constraint, so a flag may switch this off. */
  public void atLeastZero(Linear quantity) {
    atLeastZero(quantity, everyStep);
  }

  public void atLeastZero(Linear quantity, int[] steps) {
    if (!quantity.terms.isEmpty()) {
      stepRows.add(new StepRows(quantity, steps, false));
    }
  }

  public void atLeastZero(Sum sum) {
    rows.add(new Row(sum, Optional.empty()));
  }

  /** As {@link #atLeastZero(Sum)}, for what a design may be unable to meet. */
  void require(Sum sum) {
    Linear shortfall = amount();
    forbid(shortfall.once());
    rows.add(new Row(sum, Optional.of(shortfall.terms.get(0))));
  }

  /** Holds the variables of a sum at 0, unless the design leaves no other way. */
  public void forbid(Sum sum) {
    forbidden.add(sum);
  }

  /** Adds to a quantity that several components share: that of a bus, a store or a tank. */
  public void add(Object balance, Linear quantity) {
    balances.merge(balance, quantity, Linear::plus);
  }

  /** All that was added to a balance. It is whole only {@link #afterwards}. */
  public Linear total(Object balance) {
    return balances.getOrDefault(balance, Linear.of(graph.zero()));
  }

  /** Puts a statement off until every component has made its own. */
  public void afterwards(Runnable statement) {
    closings.add(statement);
  }

  /** Makes the statements that were put off. */
  public void close() {
    closings.forEach(Runnable::run);
  }

  /** A rate per hour as a total for a year. */
  public Sum yearly(Linear rate) {
    return rate.over(everyStep).times(time.stepHours() * time.horizonsPerYear());
  }

  /** Pays money per year, at today's prices. A credit is positive too. */
  public void pay(CostLine line, Sum yearly, Escalation escalation) {
    payments.add(new Payment(line, yearly, escalation));
  }

  /** Says that a store can soon be brought to any level, so that months may be solved apart. */
  public void mayCutAt(Linear level) {
    jointLevels.add(level);
  }

  /** Hands a quantity to the simulated run. */
  public void schedule(Part part, Schedules.Role role, Linear quantity) {
    scheduled.put(new Schedules.Channel(part.name(), role), quantity);
  }

  /**
   * What a flow was when it last ran in each step, as a schedule is solved again and again. This
   * lets a cost that is not linear be priced where it falls. It is 0 at first, and for a bound.
   */
  public Signal earlier(Linear flow) {
    if (isBound()) {
      return graph.zero();
    }
    Signal earlier = graph.series(new double[time.steps()]);
    remembered.put(earlier, flow);
    return earlier;
  }

  /** The programme of one design, in a year that stands for a share of each of the project's. */
  public LinearProgram of(double[] design, PlannedYear year) {
    return of(valuesOf(design, year.year(), Map.of()), year);
  }

  LinearProgram of(SignalValues values, PlannedYear year) {
    return new ProgramWriter(this, values, columns)
        .write(
            payment ->
                CashFlow.worth(finance, payment.line(), payment.escalation(), year.shares()));
  }

  SignalValues valuesOf(double[] design, ProjectYear year, Map<Signal, double[]> earlier) {
    return new SignalValues(Lane.of(design, 0).in(year), time.steps(), earlier);
  }

  /** The mean demand of a design's first year, in kW. */
  public double meanDemand(double[] design) {
    return metrics
            .total(Metrics.DEMANDED.name())
            .constant(valuesOf(design, ProjectYear.FIRST, Map.of()))
        / TimeGrid.HOURS_PER_YEAR;
  }

  private Linear variable(boolean perStep) {
    Linear.Variable variable = new Linear.Variable(columns, perStep);
    columns += perStep ? time.steps() : 1;
    return new Linear(List.of(new Linear.Term(variable, graph.one(), 0)), graph.zero());
  }
}
