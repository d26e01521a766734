package mgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Talks to {@code mgrid lsp} in a process of its own, byte for byte as an editor does. */
final class LspClient implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Process server;
  private final List<JsonNode> unread = new ArrayList<>();
  private int lastId;

  LspClient(Path errorLog) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    server =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "lsp",
                "--stdio")
            .redirectError(errorLog.toFile())
            .start();
  }

  /** The whole response, with its result or its error. */
  JsonNode request(String method, Map<String, ?> params) throws IOException {
    int id = ask(method, params);
    return await(message -> message.path("id").asInt() == id && !message.has("method"));
  }

  /** Sends a request without waiting, and gives its id. */
  int ask(String method, Map<String, ?> params) throws IOException {
    int id = ++lastId;
    send(
        JSON.writeValueAsString(
            Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", params)));
    return id;
  }

  /** The parameters of the server's next request of this method. */
  JsonNode asked(String method) throws IOException {
    return await(message -> message.path("method").asText().equals(method)).get("params");
  }

  void tell(String method, Map<String, ?> params) throws IOException {
    send(JSON.writeValueAsString(Map.of("jsonrpc", "2.0", "method", method, "params", params)));
  }

  void send(String json) throws IOException {
    byte[] body = json.getBytes(StandardCharsets.UTF_8);
    OutputStream out = server.getOutputStream();
    out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
    out.write(body);
    out.flush();
  }

  /** The next diagnostics of a file that pass a test. Those before them are dropped. */
  JsonNode diagnostics(String uri, Predicate<JsonNode> test) throws IOException {
    while (true) {
      JsonNode found =
          await(message -> message.at("/params/uri").asText().equals(uri))
              .at("/params/diagnostics");
      if (test.test(found)) {
        return found;
      }
    }
  }

  int exitStatus() throws InterruptedException {
    return server.waitFor();
  }

  void hangUp() throws IOException {
    server.getOutputStream().close();
  }

  @Override
  public void close() {
    server.destroyForcibly();
  }

  private JsonNode await(Predicate<JsonNode> wanted) throws IOException {
    while (unread.stream().noneMatch(wanted)) {
      String header = line();
      assertThat(header)
          .as("only the protocol is on standard output")
          .startsWith("Content-Length: ");
      assertThat(line()).isEmpty();
      int length = Integer.parseInt(header.substring("Content-Length: ".length()));
      unread.add(JSON.readTree(server.getInputStream().readNBytes(length)));
    }
    JsonNode found = unread.stream().filter(wanted).findFirst().orElseThrow();
    unread.remove(found);
    return found;
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = server.getInputStream().read(); c != '\n'; c = server.getInputStream().read()) {
      if (c < 0) {
        throw new EOFException("the server ended");
      }
      line.append((char) c);
    }
    return line.toString().strip();
  }
}
