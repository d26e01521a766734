package mgrid.eclipse.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;

/**
 * Presses keys and moves the pointer through the X server, as a user's hands do. It needs xdotool.
 */
final class Keyboard {
  private Keyboard() {}

  /** Runs xdotool while the workbench goes on, and returns what it prints. */
  static String xdotool(String... arguments) throws IOException, InterruptedException {
    assumeTrue(isAvailable(), "Real key events need Xvfb and xdotool");
    Process tool =
        new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toList())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    while (tool.isAlive()) {
      Thread.sleep(Display.getCurrent().readAndDispatch() ? 0 : 5);
    }
    return new String(tool.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
  }

  /** The build sets the variable under Xvfb. On a user's screen, the keys could land anywhere. */
  private static boolean isAvailable() {
    return System.getenv("MGRID_PRIVATE_SCREEN") != null
        && Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> new File(folder, "xdotool").canExecute());
  }
}
