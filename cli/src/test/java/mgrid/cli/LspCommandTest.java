package mgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** One server serves every test, and each test opens a file of its own. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LspCommandTest {
  private static final String HEAD =
      "microgrid M\nproject { lifetime = 20 yr  discount_rate = 5 % }\n";

  @TempDir static Path folder;
  private static LspClient client;
  private static JsonNode capabilities;

  @BeforeAll
  static void start() throws IOException {
    client = new LspClient(folder.resolve("errors.log"));
    Map<String, ?> can =
        Map.of(
            "completion", Map.of("completionItem", Map.of("snippetSupport", true)),
            "codeAction",
                Map.of(
                    "codeActionLiteralSupport",
                    Map.of("codeActionKind", Map.of("valueSet", List.of("quickfix")))),
            "rename", Map.of("prepareSupport", true),
            "hover", Map.of("contentFormat", List.of("markdown")),
            "documentSymbol", Map.of("hierarchicalDocumentSymbolSupport", true));
    capabilities =
        client
            .request(
                "initialize",
                Map.of(
                    "rootUri",
                    folder.toUri().toString(),
                    "capabilities",
                    Map.of(
                        "textDocument",
                        can,
                        "workspace",
                        Map.of("didChangeWatchedFiles", Map.of("dynamicRegistration", true)))))
            .at("/result/capabilities");
    client.tell("initialized", Map.of());
  }

  @AfterAll
  static void endsInOrder() throws Exception {
    try (LspClient ending = client) {
      assertThat(ending.request("shutdown", Map.of()).has("result")).isTrue();
      ending.tell("exit", Map.of());
      assertThat(ending.exitStatus()).isZero();
      assertThat(Files.readString(folder.resolve("errors.log")))
          .doesNotContain("\tat ", "internal fault");
    }
  }

  private static String uri(String name) {
    return folder.resolve(name).toUri().toString();
  }

  private static String open(String uri, String text) throws IOException {
    client.tell(
        "textDocument/didOpen",
        Map.of(
            "textDocument", Map.of("uri", uri, "languageId", "mgrid", "version", 1, "text", text)));
    return uri;
  }

  private static Map<String, Integer> at(int line, int character) {
    return Map.of("line", line, "character", character);
  }

  private static JsonNode ask(String method, String uri, Map<String, ?> more) throws IOException {
    Map<String, Object> params = new HashMap<>(more);
    params.put("textDocument", Map.of("uri", uri));
    JsonNode response = client.request("textDocument/" + method, params);
    return response.has("error") ? response.get("error") : response.get("result");
  }

  private static void change(String uri, Object range, String text) throws IOException {
    client.tell(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", uri, "version", 2),
            "contentChanges",
            List.of(Map.of("range", range, "text", text))));
  }

  private static Predicate<JsonNode> has(String code) {
    return diagnostics -> diagnostics.findValuesAsText("code").contains(code);
  }

  @Test
  void aUnitErrorIsPublishedAndItsQuickFixClearsIt() throws IOException {
    String uri =
        open(uri("fix me é.mgrid"), HEAD + "/* \uD83D\uDD0B */ load L { demand = 5 kWh }\r\n");
    JsonNode error = client.diagnostics(uri, has("wrong-unit")).get(0);
    assertThat(error.get("severity").asInt()).isEqualTo(1);
    assertThat(error.get("range"))
        .hasToString(
            "{\"start\":{\"line\":2,\"character\":27},\"end\":{\"line\":2,\"character\":32}}");
    JsonNode fix =
        ask(
                "codeAction",
                uri,
                Map.of(
                    "range", error.get("range"), "context", Map.of("diagnostics", List.of(error))))
            .get(0);
    assertThat(
            ask(
                "codeAction",
                uri,
                Map.of(
                    "range",
                    error.get("range"),
                    "context",
                    Map.of("diagnostics", List.of(error), "only", List.of("refactor")))))
        .isEmpty();
    assertThat(fix.get("title").asText()).isEqualTo("Change to kW");
    JsonNode edit = fix.at("/edit/changes").get(uri).get(0);
    change(uri, edit.get("range"), edit.get("newText").asText());
    client.diagnostics(uri, has("wrong-unit").negate());
    assertThat(ask("hover", uri, Map.of("position", at(2, 19))).at("/contents/value").asText())
        .startsWith("**L.demand**")
        .endsWith("- Value: 5 kW");
  }

  @Test
  void completionWorksInAHalfTypedFileThatWasNeverSaved() throws IOException {
    String uri = open("untitled:Untitled-1", HEAD + "pv A {\n  rating = 5 \nconv");
    assertThat(ask("completion", uri, Map.of("position", at(3, 13))).findValuesAsText("label"))
        .containsExactly("kW", "W", "MW", "GW");
    change(uri, Map.of("start", at(3, 13), "end", at(3, 99)), "kW }");
    JsonNode item = ask("completion", uri, Map.of("position", at(4, 4))).at("/items/0");
    assertThat(item.get("insertTextFormat").asInt()).isEqualTo(2);
    assertThat(item.at("/textEdit/newText").asText()).startsWith("converter ${1:Converter} {");
  }

  @Test
  void namesAreFollowedAndRenamedAcrossFiles() throws IOException {
    Files.createDirectories(folder.resolve("far"));
    Files.writeString(folder.resolve("parts.mgrid"), "library P\nparam size = 5 kW\n");
    Files.writeString(
        folder.resolve("far/closed.mgrid"), HEAD + "import \"../parts.mgrid\"\nparam b = size\n");
    String uri =
        open(uri("names.mgrid"), HEAD + "import \"parts.mgrid\"\nload L { demand = size }\n");
    Map<String, ?> place = Map.of("position", at(3, 19));
    assertThat(ask("definition", uri, place).at("/0/uri").asText()).isEqualTo(uri("parts.mgrid"));
    assertThat(
            ask(
                    "references",
                    uri,
                    Map.of("position", at(3, 19), "context", Map.of("includeDeclaration", false)))
                .findValuesAsText("uri"))
        .containsExactlyInAnyOrder(uri, uri("far/closed.mgrid"));
    assertThat(ask("prepareRename", uri, place).at("/start/character").asInt()).isEqualTo(18);
    assertThat(
            ask("rename", uri, Map.of("position", at(3, 19), "newName", "peak"))
                .get("changes")
                .fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder(uri, uri("parts.mgrid"), uri("far/closed.mgrid"));
    assertThat(
            ask("rename", uri, Map.of("position", at(3, 19), "newName", "b"))
                .get("message")
                .asText())
        .contains("closed.mgrid");
  }

  @Test
  void anUnsavedChangeToALibraryShowsInTheModel() throws IOException {
    String library = open(uri("live.mgrid"), "library P\nparam live = 5 kW\n");
    String uri =
        open(uri("user.mgrid"), HEAD + "import \"live.mgrid\"\nload L { demand = live }\n");
    assertThat(client.diagnostics(uri, any -> true))
        .noneMatch(each -> each.get("severity").asInt() == 1);
    change(library, Map.of("start", at(1, 6), "end", at(1, 10)), "other");
    assertThat(client.diagnostics(uri, has("unknown-name")).at("/0/range/start/line").asInt())
        .isEqualTo(3);
    client.tell("textDocument/didClose", Map.of("textDocument", Map.of("uri", uri)));
    client.diagnostics(uri, JsonNode::isEmpty);
  }

  @Test
  void aLibraryThatChangesOnDiskIsWatchedAlsoUnderLocalhost() throws IOException {
    assertThat(client.asked("client/registerCapability").at("/registrations/0/method").asText())
        .isEqualTo("workspace/didChangeWatchedFiles");
    Path library =
        Files.writeString(folder.resolve("disk.mgrid"), "library P\nparam other = 5 kW\n");
    String uri =
        open(
            uri("watcher.mgrid").replace("file:///", "file://localhost/"),
            HEAD + "import \"disk.mgrid\"\nload L { demand = peak_load }\n");
    client.diagnostics(uri, has("unknown-name"));

    Files.writeString(library, "library P\nparam peak_load = 5 kW\n");
    client.tell(
        "workspace/didChangeWatchedFiles",
        Map.of("changes", List.of(Map.of("uri", uri("disk.mgrid"), "type", 2))));
    client.diagnostics(uri, JsonNode::isEmpty);
  }

  @Test
  void aPlainEditorGetsOnlyWhatItTakesAndOnlyWhileTheServerRuns() throws Exception {
    String uri = "untitled:Plain";
    Map<String, ?> document = Map.of("uri", uri);
    Map<String, ?> completion = Map.of("textDocument", document, "position", at(3, 4));
    Map<String, ?> initialize =
        Map.of("capabilities", Map.of("workspace", Map.of("applyEdit", true)));
    try (LspClient plain = new LspClient(folder.resolve("plain.log"))) {
      assertThat(plain.request("textDocument/completion", completion).at("/error/code").asInt())
          .isEqualTo(-32002);
      JsonNode offered = plain.request("initialize", initialize).at("/result/capabilities");
      assertThat(List.of(offered.get("renameProvider"), offered.get("codeActionProvider")))
          .allMatch(JsonNode::isBoolean);
      assertThat(capabilities.at("/renameProvider/prepareProvider").asBoolean()).isTrue();
      assertThat(plain.request("initialize", initialize).at("/error/code").asInt())
          .isEqualTo(-32600);

      plain.tell(
          "textDocument/didOpen",
          Map.of(
              "textDocument",
              Map.of(
                  "uri",
                  uri,
                  "languageId",
                  "mgrid",
                  "version",
                  1,
                  "text",
                  HEAD + "load L { demand = 5 kWh }\nbatt")));
      assertThat(plain.request("textDocument/completion", completion).findValuesAsText("newText"))
          .anyMatch(text -> text.matches("battery \\w+ \\{ capacity = .* }"))
          .noneMatch(text -> text.contains("\n"));

      JsonNode fix =
          plain
              .request(
                  "textDocument/codeAction",
                  Map.of(
                      "textDocument",
                      document,
                      "range",
                      Map.of("start", at(2, 20), "end", at(2, 20)),
                      "context",
                      Map.of("diagnostics", List.of())))
              .at("/result/0");
      plain.ask(
          "workspace/executeCommand",
          Map.of("command", fix.get("command"), "arguments", fix.get("arguments")));
      assertThat(plain.asked("workspace/applyEdit").findValuesAsText("newText"))
          .containsExactly("kW");

      plain.request("shutdown", Map.of());
      assertThat(plain.request("textDocument/completion", completion).at("/error/code").asInt())
          .isEqualTo(-32600);
    }
  }

  @Test
  void theDataIsCheckedAndItsColumnsAreOffered() throws IOException {
    Files.writeString(folder.resolve("load.csv"), "North,South\n" + "1,2\n".repeat(8760));
    String uri =
        open(
            uri("data.mgrid"),
            HEAD + "load L { demand = file(\"load.csv\", column = \"t\", unit = kW) }");
    client.diagnostics(uri, has("no-such-column"));
    JsonNode answer;
    do {
      answer = ask("completion", uri, Map.of("position", at(2, 45)));
    } while (answer.get("isIncomplete").asBoolean());
    assertThat(answer.findValuesAsText("label")).containsExactly("North", "South");
  }

  @Test
  void theOutlineFoldsColoursAndLayoutAreServed() throws IOException {
    String uri = open(uri("view.mgrid"), "/* a\nb */\nlibrary P\npv A {\nrating = 5 kW\n}\n");
    assertThat(ask("documentSymbol", uri, Map.of()).at("/1/children/0/name").asText())
        .isEqualTo("rating");
    assertThat(ask("foldingRange", uri, Map.of()).findValuesAsText("endLine"))
        .containsExactly("1", "4");
    List<String> types = new ArrayList<>();
    capabilities
        .at("/semanticTokensProvider/legend/tokenTypes")
        .forEach(type -> types.add(type.asText()));
    int comment = types.indexOf("comment");
    assertThat(ask("semanticTokens/full", uri, Map.of()).get("data"))
        .extracting(JsonNode::asInt)
        .startsWith(
            0,
            0,
            4,
            comment,
            0,
            1,
            0,
            4,
            comment,
            0,
            1,
            0,
            7,
            types.indexOf("keyword"),
            0,
            0,
            8,
            1,
            types.indexOf("class"),
            0);
    assertThat(
            ask("formatting", uri, Map.of("options", Map.of("tabSize", 2, "insertSpaces", true)))
                .findValuesAsText("newText"))
        .contains("\n  ");
  }

  @Test
  void badRequestsGetErrorsAndTheServerGoesOn() throws IOException {
    client.send("{ not json");
    assertThat(client.request("no/such/method", Map.of()).at("/error/code").asInt())
        .isEqualTo(-32601);
    assertThat(client.request("textDocument/hover", Map.of()).has("error")).isTrue();
    assertThat(
            ask("hover", uri("missing.mgrid"), Map.of("position", at(0, 0)))
                .get("message")
                .asText())
        .contains("there is no file");
    assertThat(ask("hover", open(uri("short.mgrid"), ""), Map.of("position", at(99, 99))).isNull())
        .isTrue();
  }

  @Test
  void itEndsWhenTheEditorIsGone() throws Exception {
    try (LspClient other = new LspClient(folder.resolve("other.log"))) {
      other.hangUp();
      assertThat(other.exitStatus()).isEqualTo(1);
    }
  }
}
