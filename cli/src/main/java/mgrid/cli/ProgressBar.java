package mgrid.cli;

import java.util.function.Consumer;
import mgrid.runtime.study.StudyProgress;

/** Shows a study's progress: a bar on a screen, and a line for each finished case in a log. */
final class ProgressBar implements Consumer<StudyProgress>, AutoCloseable {
  private final Terminal terminal;
  private final StatusLine line;
  private int casesLogged;

  ProgressBar(Terminal terminal) {
    this.terminal = terminal;
    line = new StatusLine(terminal.err());
  }

  @Override
  public void accept(StudyProgress progress) {
    if (terminal.interactive()) {
      line.show(
          progress.fraction(),
          Counts.of(progress.evaluations(), "design")
              + (progress.cases() > 1 ? ", " + cases(progress) : ""));
    } else if (progress.cases() > 1 && progress.casesDone() > casesLogged) {
      casesLogged = progress.casesDone();
      terminal.err().println(cases(progress));
    }
  }

  @Override
  public void close() {
    line.close();
  }

  private static String cases(StudyProgress progress) {
    return progress.casesDone() + " of " + progress.cases() + " cases done";
  }
}
