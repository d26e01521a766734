package mgrid.runtime.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** PVGIS's JSON, as the rows of its CSV: a name and a value for each input, then the hours. */
record PvgisJsonRows(Path path, Origin origin) implements Rows {

  @Override
  public void scan(Predicate<Row> visitor) {
    try (JsonParser json = new JsonFactory().createParser(path.toFile())) {
      int line = 0;
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        String name = Objects.toString(json.currentName(), "");
        if (token == JsonToken.START_ARRAY && name.endsWith("hourly")) {
          scanHours(json, line + 2, visitor);
          return;
        }
        if (token.isNumeric()) {
          // The slope and the azimuth are objects, with the number under "value".
          JsonStreamContext outer = json.getParsingContext().getParent();
          String input = name.equals("value") ? Objects.toString(outer.getCurrentName(), "") : name;
          if (!visitor.test(new Row(++line, List.of(input + ": " + json.getText())))) {
            return;
          }
        }
      }
    } catch (JsonProcessingException e) {
      throw origin.error("unreadable-file", "is damaged JSON", "download it again");
    } catch (IOException e) {
      throw RowFiles.unreadable(origin, e);
    }
  }

  @Override
  public String description() {
    return "JSON";
  }

  @Override
  public char separator() {
    return ',';
  }

  private static void scanHours(JsonParser json, int headerLine, Predicate<Row> visitor)
      throws IOException {
    List<String> names = new ArrayList<>();
    for (int line = headerLine + 1; json.nextToken() == JsonToken.START_OBJECT; line++) {
      Map<String, String> cells = new LinkedHashMap<>();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        json.nextToken();
        cells.put(json.currentName(), json.getText());
        json.skipChildren();
      }
      boolean goOn =
          !names.isEmpty()
              || (names.addAll(cells.keySet()) && visitor.test(new Row(headerLine, names)));
      if (!goOn
          || !visitor.test(
              new Row(line, names.stream().map(name -> cells.getOrDefault(name, "")).toList()))) {
        return;
      }
    }
  }
}
