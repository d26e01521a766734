package mgrid.runtime.component;

import java.util.Optional;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Battery;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.kernel.State;
import mgrid.runtime.result.Trace;

/** An amount of energy, hydrogen, fuel or water, between empty and full. Flows are per hour. */
final class Store {
  private final PartScope scope;
  private final double hours;
  private final Signal capacity;
  private final Signal floor;
  private final Signal initialShare;
  private final State level;

  /** What it would hold if all that is planned were drawn. */
  private Signal unplanned;

  private Signal next;
  private boolean mayOverflow;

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
    this.level =
        initialShare.isPresent() ? graph.level(initial) : graph.cyclicState(floor, capacity);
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

  private Signal ending() {
    return mayOverflow ? next.min(capacity) : next;
  }

  private Signal outflowAbove(Signal kept) {
    Signal above = unplanned.minus(kept);
    return (above == level.value() ? above : above.positivePart()).times(1 / hours);
  }
}
