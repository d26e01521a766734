package mgrid.runtime.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.time.LaneSeries;
import org.jspecify.annotations.Nullable;

/**
 * The units of one part that are in order, step after step. Each unit starts in its steady state,
 * then works and is repaired for exponentially distributed times, and is looked at as each step
 * begins. A design with more units meets the same histories, and some more.
 */
final class RepairHistory implements LaneSeries {
  /** A unit waits under the step of its next change, so a quiet step costs nothing. */
  private static final int CALENDAR_STEPS = 1024;

  /** One unit's history, shared by the lanes from {@code from} to just before {@code to}. */
  private static final class Machine {
    final int number;
    final int from;
    final int to;
    final SplittableRandom random;
    boolean inOrder;
    double nextChange;
    @Nullable Machine sameDate;

    Machine(int number, int from, int to, SplittableRandom random) {
      this.number = number;
      this.from = from;
      this.to = to;
      this.random = random;
    }
  }

  private final List<Lane> lanes;
  private final double[] counts;
  private final double[] availabilities;
  private final double repairSteps;
  private final RandomStreams streams;
  private final double[] inOrder;
  private final @Nullable Machine[] calendar = new Machine[CALENDAR_STEPS];
  private long clock;

  RepairHistory(
      List<Lane> lanes,
      double[] counts,
      double[] availabilities,
      double repairSteps,
      RandomStreams streams) {
    this.lanes = lanes;
    this.counts = counts;
    this.availabilities = availabilities;
    this.repairSteps = repairSteps;
    this.streams = streams;
    this.inOrder = new double[lanes.size()];
  }

  @Override
  public void fill(int step, double[] values) {
    if (clock == 0) {
      start(step);
    }
    int date = (int) (clock % CALENDAR_STEPS);
    Machine due = calendar[date];
    calendar[date] = null;
    while (due != null) {
      Machine following = due.sameDate;
      catchUp(due);
      due = following;
    }
    System.arraycopy(inOrder, 0, values, 0, inOrder.length);
    clock++;
  }

  private void start(int firstStep) {
    for (int from = 0, to = 1; from < lanes.size(); from = to++) {
      while (to < lanes.size()
          && lanes.get(to).sample() == lanes.get(from).sample()
          && availabilities[to] == availabilities[from]) {
        to++;
      }
      RandomStreams sample = streams.branch(firstStep).branch(lanes.get(from).sample());
      double most = Arrays.stream(counts, from, to).max().orElse(0);
      for (int number = 0; number < most; number++) {
        Machine machine = new Machine(number, from, to, sample.branch(number).generator());
        machine.inOrder = machine.random.nextDouble() < availabilities[from];
        if (machine.inOrder) {
          count(machine, 1);
        }
        if (availabilities[from] > 0 && availabilities[from] < 1) {
          machine.nextChange = stay(machine);
          file(machine);
        }
      }
    }
  }

  private void catchUp(Machine machine) {
    boolean before = machine.inOrder;
    while (machine.nextChange <= clock) {
      machine.inOrder = !machine.inOrder;
      machine.nextChange += stay(machine);
    }
    if (machine.inOrder != before) {
      count(machine, machine.inOrder ? 1 : -1);
    }
    file(machine);
  }

  /** The steps until its next change. */
  private double stay(Machine machine) {
    double availability = availabilities[machine.from];
    double mean = machine.inOrder ? repairSteps * availability / (1 - availability) : repairSteps;
    return mean * machine.random.nextExponential();
  }

  private void file(Machine machine) {
    int date = (int) ((long) Math.ceil(machine.nextChange) % CALENDAR_STEPS);
    machine.sameDate = calendar[date];
    calendar[date] = machine;
  }

  private void count(Machine machine, int change) {
    for (int lane = machine.from; lane < machine.to; lane++) {
      inOrder[lane] += counts[lane] > machine.number ? change : 0;
    }
  }
}
