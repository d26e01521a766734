package mgrid.distribution.release;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import mgrid.cli.Main;
import mgrid.cli.Terminal;

/** One command line, run in this process. */
record Console(int status, String out, String err) {
  /** The arguments are strings or paths. */
  static Console run(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Terminal(InputStream.nullInputStream(), utf8(out), utf8(err), false),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Console(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  private static PrintStream utf8(OutputStream bytes) {
    return new PrintStream(bytes, true, StandardCharsets.UTF_8);
  }
}
