package mgrid.runtime.time;

/** A series that differs from lane to lane of a batch, made one step at a time. */
@FunctionalInterface
public interface LaneSeries {

  /** Writes each lane's value for a step of the horizon. Steps may be asked for in any order. */
  void fill(int step, double[] lanes);
}
