package mgrid.runtime.study;

import java.util.Arrays;
import java.util.function.Consumer;

/** Adds up the progress of cases that run side by side. */
final class ProgressBoard {
  private final double[] fractions;
  private final Consumer<StudyProgress> listener;
  private long evaluations;
  private int done;
  private int resumed;

  ProgressBoard(int cases, Consumer<StudyProgress> listener) {
    this.fractions = new double[cases];
    this.listener = listener;
  }

  synchronized void advance(int index, double fraction, long moreEvaluations) {
    fractions[index] = Math.max(fractions[index], fraction);
    evaluations += moreEvaluations;
    double mean = Arrays.stream(fractions).sum() / fractions.length;
    listener.accept(new StudyProgress(done, fractions.length, mean, evaluations, resumed));
  }

  synchronized void resume(int cases) {
    resumed = cases;
  }

  synchronized void finish(int index) {
    done++;
    advance(index, 1, 0);
  }
}
