package mgrid.runtime.component;

import java.util.Optional;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Years;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.kernel.State;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.linear.Schedules;
import mgrid.runtime.result.Trace;

/**
 * An amount of energy, heat, hydrogen, fuel or water, between empty and full. Flows are per hour.
 */
final class Store {
  private static final double ROUNDING = 1e-12;
  private final PartScope scope;
  private final double hours;
  private final Signal capacity;
  private final Signal floor;
  private final Signal initialShare;
  private final boolean cyclic;

  /** Whether it may start below its floor. */
  private final boolean startsLow;

  private final State level;

  /** What it would hold if all that is planned were drawn. */
  private Signal unplanned;

  private Signal next;
  private boolean mayOverflow;

  /** The share of its contents that is still there after a step. */
  private double retained = 1;

  /**
   * Makes a store.
   *
   * @param floorShare the level that it is not drawn below
   * @param initialShare empty to start at the level at which it ends
   */
  Store(PartScope scope, Signal capacity, Signal floorShare, Optional<Signal> initialShare) {
    Graph graph = scope.graph();
    this.scope = scope;
    this.hours = scope.context().time().stepHours();
    this.capacity = capacity;
    this.floor = capacity.times(floorShare);
    this.initialShare = initialShare.orElse(floorShare);
    Signal initial = capacity.times(this.initialShare);
    this.cyclic = initialShare.isEmpty();
    this.startsLow = !cyclic && !floorShare.minus(ROUNDING).exceeds(this.initialShare).is(0);
    this.level = cyclic ? graph.cyclicState(floor, capacity, firstGuess()) : graph.level(initial);
    this.unplanned = level.value();
    this.next = level.value();
  }

  Signal capacity() {
    return capacity;
  }

  /** What it holds after all that has been drawn and filled so far. */
  Signal held() {
    return next;
  }

  /** The flow that it can still give for the whole step. */
  Signal outflowLimit() {
    return outflowAbove(floor);
  }

  /** The same, keeping a higher share than its floor. */
  Signal outflowKeeping(Signal share) {
    return share.is(0) ? outflowLimit() : outflowAbove(floor.max(capacity.times(share)));
  }

  /** The flow that would fill it in this step. */
  Signal inflowLimit() {
    return capacity.minus(level.value()).times(1 / hours);
  }

  /** The flow that would bring it to a share of its capacity. */
  Signal inflowTo(Signal share) {
    return capacity.times(share).minus(level.value()).positivePart().times(1 / hours);
  }

  /** The net inflow that would bring all that it holds by now to a share of its capacity. */
  Signal flowTo(Signal share) {
    return capacity.times(share).minus(next).times(1 / hours);
  }

  /** Keeps only a share of its contents as the step begins, and gives the loss as a flow. */
  Signal leak(double keptShare) {
    retained = keptShare;
    Signal loss = level.value().times((1 - keptShare) / hours);
    plan(loss);
    draw(loss);
    return loss;
  }

  /** Sets a flow aside, so that whoever asks next cannot count on it too. */
  void plan(Signal outflow) {
    unplanned = unplanned.minus(outflow.times(hours));
  }

  /** Receives a flow that may be drawn in the same step. What finds no room at its end is lost. */
  void receive(Signal inflow) {
    unplanned = unplanned.plus(inflow.times(hours));
    pour(inflow);
  }

  /** Fills it with a flow that may be more than it has room for. */
  void pour(Signal inflow) {
    mayOverflow = true;
    fill(inflow);
  }

  void draw(Signal outflow) {
    next = next.minus(outflow.times(hours));
  }

  void fill(Signal inflow) {
    next = next.plus(inflow.times(hours));
  }

  /** Ends the step. Rounding may leave the level a last digit past a bound; that is not shown. */
  void endStep() {
    level.becomes(ending());
    Signal end = next.positivePart().min(capacity);
    Signal share = capacity.exceeds(0).choose(end.shareOf(capacity), initialShare);
    scope.add(Battery.FINAL_LEVEL, Figure.of(scope.graph().last(share)));
    scope.record("level", Trace.Role.LEVEL, "", share);
  }

  /**
   * Watches for energy that the run takes from its start, or leaves behind.
   *
   * @param kwhPerUnit the electricity that a unit of its contents gives
   */
  void watchBalance(Property initial, Signal kwhPerUnit) {
    Figure drawn = scope.yearly(level.value().minus(ending()).times(kwhPerUnit).times(1 / hours));
    scope.context().ledger().add(StoreBalance.caution(scope.part(), initial, drawn));
  }

  /**
   * States its level in a programme, whose balance for this store holds the net inflow. One that
   * starts below its floor is planned from the floor, which errs on the cheap side.
   */
  void constrain(Formulation plan) {
    int steps = plan.time().steps();
    Linear usable = plan.flow(capacity.minus(floor));
    Signal first =
        cyclic ? scope.graph().zero() : scope.context().series(step -> step == 0 ? 1 : 0);
    Linear opening =
        usable
            .before()
            .times(first.complement())
            .plus(first.times(capacity.times(initialShare).minus(floor).positivePart()));
    plan.afterwards(
        () -> {
          Linear lost = opening.times(retained).plus(plan.total(this).times(hours)).minus(usable);
          if (mayOverflow || startsLow) {
            plan.atLeastZero(lost);
          } else {
            plan.zero(lost);
          }
        });
    if (scope.part().is(Battery.KIND) && !scope.context().model().all(Grid.KIND).isEmpty()) {
      plan.mayCutAt(usable);
    }
    Linear held = usable.plus(floor);
    plan.schedule(scope.part(), Schedules.Role.LEVEL, held.per(capacity));
    // A bound may take a store to be larger than it has become, which changes its shares.
    if (!startsLow && !(plan.isBound() && Years.losesHealth(scope.part()))) {
      plan.metrics()
          .addRatio(
              Battery.FINAL_LEVEL.of(scope.part()),
              held.over(new int[] {steps - 1}),
              Linear.of(capacity).once());
    }
  }

  private Signal firstGuess() {
    return scope
        .context()
        .schedules()
        .map(
            schedules ->
                capacity.times(schedules.finalLevel(scope.part())).max(floor).min(capacity))
        .orElse(floor);
  }

  private Signal ending() {
    return mayOverflow ? next.min(capacity) : next;
  }

  private Signal outflowAbove(Signal kept) {
    Signal above = unplanned.minus(kept);
    return (above == level.value() ? above : above.positivePart()).times(1 / hours);
  }
}
