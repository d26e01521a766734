package mgrid.cli;

import java.util.function.Consumer;
import mgrid.runtime.study.StudyProgress;

/** Shows a study's progress: a bar on a screen, and a line for each finished case in a log. */
final class ProgressBar implements Consumer<StudyProgress>, AutoCloseable {
  private static final int WIDTH = 24;
  private static final long REDRAW_NANOS = 100_000_000;

  private final Terminal terminal;
  private long drawnAt = System.nanoTime() - REDRAW_NANOS;
  private int drawnLength;
  private int casesLogged;

  ProgressBar(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void accept(StudyProgress progress) {
    if (terminal.interactive()) {
      if (System.nanoTime() - drawnAt >= REDRAW_NANOS) {
        draw(line(progress));
        drawnAt = System.nanoTime();
      }
    } else if (progress.cases() > 1 && progress.casesDone() > casesLogged) {
      casesLogged = progress.casesDone();
      terminal.err().println(cases(progress));
    }
  }

  @Override
  public void close() {
    if (drawnLength > 0) {
      draw("");
      terminal.err().print("\r");
    }
  }

  private static String line(StudyProgress progress) {
    double fraction = Math.min(1, progress.fraction());
    int filled = (int) (WIDTH * fraction);
    String bar = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] ";
    String designs = Counts.of(progress.evaluations(), "design");
    String cases = progress.cases() > 1 ? ", " + cases(progress) : "";
    return bar + (int) (100 * fraction) + " %  " + designs + cases;
  }

  private static String cases(StudyProgress progress) {
    return progress.casesDone() + " of " + progress.cases() + " cases done";
  }

  /** Spaces wipe what is left of the last line, which works on any terminal. */
  private void draw(String line) {
    terminal.err().print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())));
    terminal.err().flush();
    drawnLength = line.length();
  }
}
