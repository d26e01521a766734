package mgrid.runtime.config;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Map;
import java.util.TreeMap;
import mgrid.runtime.io.Digests;

/**
 * What a stored configuration says of itself, and the checksum of what it holds. Layout, encoding,
 * the order of keys and the spelling of numbers do not change the checksum.
 *
 * @param format 0 where the file states none
 * @param stated empty where the file has no checksum
 */
record Seal(int format, String stated, String computed) {

  static Seal of(JsonParser parser) throws IOException {
    int format = 0;
    String stated = "";
    Map<String, byte[]> fields = new TreeMap<>();
    if (parser.nextToken() != JsonToken.START_OBJECT) {
      return new Seal(0, "", "");
    }
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      parser.nextToken();
      if (name.equals("checksum")) {
        stated = parser.getValueAsString("");
        parser.skipChildren();
        continue;
      }
      if (name.equals("format")) {
        format = (int) parser.getValueAsDouble();
      }
      fields.put(name, digestOfValue(parser));
    }
    if (parser.nextToken() != null) {
      throw new JsonParseException(parser, "more follows the configuration");
    }
    MessageDigest digest = Digests.sha256();
    addFields(fields, digest);
    return new Seal(format, stated, java.util.HexFormat.of().formatHex(digest.digest()));
  }

  private static byte[] digestOfValue(JsonParser parser) throws IOException {
    MessageDigest digest = Digests.sha256();
    addValue(parser, digest);
    return digest.digest();
  }

  private static void addValue(JsonParser parser, MessageDigest digest) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, byte[]> fields = new TreeMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        fields.put(name, digestOfValue(parser));
      }
      addFields(fields, digest);
    } else if (token == JsonToken.START_ARRAY) {
      digest.update((byte) '[');
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        addValue(parser, digest);
      }
      digest.update((byte) ']');
    } else if (token.isNumeric()) {
      addNumber('#', parser.getDoubleValue(), digest);
    } else {
      addText(token == JsonToken.VALUE_STRING ? '"' : '=', parser.getText(), digest);
    }
  }

  private static void addFields(Map<String, byte[]> fields, MessageDigest digest) {
    addNumber('{', fields.size(), digest);
    fields.forEach(
        (name, value) -> {
          addText(':', name, digest);
          digest.update(value);
        });
  }

  private static void addText(char mark, String text, MessageDigest digest) {
    addNumber(mark, text.length(), digest);
    digest.update(text.getBytes(StandardCharsets.UTF_8));
  }

  private static void addNumber(char mark, double number, MessageDigest digest) {
    digest.update(
        ByteBuffer.allocate(1 + Double.BYTES).put((byte) mark).putDouble(number + 0.0).array());
  }
}
