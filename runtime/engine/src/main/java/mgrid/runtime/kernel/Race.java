package mgrid.runtime.kernel;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/**
 * Exercises fused code on a thread of its own, until it is faster than the plain loops. Before the
 * JIT compiler has finished with it, it is a hundred times slower. On some JVMs it stays so.
 */
final class Race {
  /** With their growing pauses, they wait about a minute for a busy JIT compiler. */
  private static final int ROUNDS = 120;

  /** Each round makes so many more calls. HotSpot optimises a method after 150 to 5,000. */
  private static final int CALLS = 32;

  private static final long PAUSE_MILLIS = 8;
  private static final int TIMINGS = 5;

  /** The share of the plain loops' time that is no accident of timing. */
  private static final double CLEAR_WIN = 0.9;

  /** A race mostly waits, so each gets a thread. */
  private static final Executor THREADS = Executors.newCachedThreadPool(Race::daemon);

  private Race() {}

  /** Whether the fused code has won. The first call for its class starts the race. */
  static boolean isWonBy(Code fused, Code plain) {
    StepClass entrant = fused.stepClass();
    if (!entrant.hasEnteredRace.getAndSet(true)) {
      // The race holds the code alone, so that a finished run's data can be collected.
      Runner challenger = new Runner(fused);
      Runner holder = new Runner(plain);
      THREADS.execute(
          () -> entrant.hasWonRace = VectorModule.isUsable() && run(challenger, holder));
    }
    return entrant.hasWonRace;
  }

  private static boolean run(Runner fused, Runner plain) {
    long toBeat = Long.MAX_VALUE;
    try {
      for (int round = 1; round <= ROUNDS; round++) {
        int calls = CALLS * round;
        long ofOneVector = fused.nanos(calls, Batch.VECTOR) / calls;
        toBeat = Math.min(toBeat, plain.bestNanos());
        // A whole batch is timed only once that can be quick.
        if (ofOneVector < toBeat && fused.bestNanos() < CLEAR_WIN * toBeat) {
          return true;
        }
        Thread.sleep(PAUSE_MILLIS * round);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "mgrid-kernel-race");
    thread.setDaemon(true);
    return thread;
  }

  /** Runs on zeros. The code has no branches, so they take as long as any other values. */
  private record Runner(StepClass code, int width, int rowValues, int cellValues) {
    Runner(Code code) {
      this(code.stepClass(), code.width(), code.layout().rowValues(), code.layout().cells());
    }

    long bestNanos() {
      long best = Long.MAX_VALUE;
      for (int i = 0; i < TIMINGS; i++) {
        best = Math.min(best, nanos(2, width));
      }
      return best;
    }

    long nanos(int calls, int lanes) {
      Stepper stepper = code.stepper();
      double[] rows = new double[rowValues];
      double[] cells = new double[cellValues];
      long start = System.nanoTime();
      for (int call = 0; call < calls; call++) {
        stepper.beforeSolver(rows, cells, lanes);
        stepper.step(rows, cells, lanes);
      }
      return System.nanoTime() - start;
    }
  }
}
