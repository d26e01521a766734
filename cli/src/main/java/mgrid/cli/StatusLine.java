package mgrid.cli;

import java.io.PrintStream;

/** One line of a screen, which is drawn over and over. */
final class StatusLine implements AutoCloseable {
  private static final int BAR_WIDTH = 24;
  private static final long REDRAW_NANOS = 100_000_000;

  private final PrintStream screen;
  private long drawnAt = System.nanoTime() - REDRAW_NANOS;
  private int drawnLength;

  StatusLine(PrintStream screen) {
    this.screen = screen;
  }

  /** A bar and some words, unless the line has only just been drawn. */
  void show(double fraction, String words) {
    if (System.nanoTime() - drawnAt >= REDRAW_NANOS) {
      double share = Math.min(1, fraction);
      int filled = (int) (BAR_WIDTH * share);
      draw(
          "["
              + "#".repeat(filled)
              + "-".repeat(BAR_WIDTH - filled)
              + "] "
              + (int) (100 * share)
              + " %  "
              + words);
      drawnAt = System.nanoTime();
    }
  }

  @Override
  public void close() {
    if (drawnLength > 0) {
      draw("");
      screen.print("\r");
    }
  }

  /** Spaces wipe what is left of the last line, which works on any terminal. */
  private void draw(String line) {
    screen.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())));
    screen.flush();
    drawnLength = line.length();
  }
}
