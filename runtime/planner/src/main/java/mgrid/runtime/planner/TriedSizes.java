package mgrid.runtime.planner;

/**
 * What some sizes cost to own and to run.
 *
 * @param cost includes the price of the breach
 * @param breach the sum of what is forbidden, in kW and steps
 * @param whole whether every year or month was solved. If not, the sizes may cost more.
 */
record TriedSizes(double[] sizes, double cost, double breach, boolean whole) {
  /** Less than the simulator counts. */
  static final double NO_BREACH = 1e-7;
}
