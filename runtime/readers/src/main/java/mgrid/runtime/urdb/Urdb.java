package mgrid.runtime.urdb;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.model.Settings;
import mgrid.runtime.table.Encodings;
import mgrid.runtime.table.Origin;
import mgrid.runtime.table.RowFiles;
import mgrid.runtime.tariff.RateRecord;

/** Opens a file that holds one URDB record: bare, in a list, or in the API's {@code items}. */
public final class Urdb {
  private static final int MOST_BYTES = 5_000_000;
  private static final int HEAD_BYTES = 1 << 16;
  private static final String DOWNLOAD = "save one record as JSON from OpenEI's utility_rates API";
  private static final Pattern OPENING = Pattern.compile("[^\\p{Graph}]*[\\[{]");
  private static final Pattern TELLING_FIELD =
      Pattern.compile(
          "\"(eiaid|(energy|demand)(ratestru\\w+|week\\w+schedule)|flatdemandstructure|fixedchargefirstmeter)\"",
          Pattern.CASE_INSENSITIVE);
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private Urdb() {}

  /** Whether a file begins as a record does. It may still be faulty. */
  public static boolean looksLikeRecord(Path path) {
    try {
      byte[] head = Files.isRegularFile(path) ? head(path, HEAD_BYTES) : new byte[0];
      String text = new String(head, StandardCharsets.ISO_8859_1).replace("\0", "");
      return OPENING.matcher(text).lookingAt() && TELLING_FIELD.matcher(text).find();
    } catch (IOException reportedWhenRead) {
      return false;
    }
  }

  /**
   * Reads a record, and warns of each field that it does not bill.
   *
   * @param arguments of {@code file(...)}
   */
  public static RateRecord read(Path path, Origin origin, Settings arguments) {
    if (arguments.written().stream().anyMatch(name -> !name.equals(FileFunction.PATH.name()))) {
      throw origin.error(
          "unused-argument",
          "is a tariff record, which says all that is needed to read it",
          "give its path alone");
    }
    JsonNode json = parse(bytes(path, origin), origin);
    if (json.has("error")) {
      throw origin.error(
          "bad-tariff-record",
          "holds the API's error " + Origin.quote(json.get("error").toString()),
          DOWNLOAD);
    }
    JsonNode records = json.has("items") ? json.get("items") : json;
    if (records.isArray() && records.size() != 1) {
      throw origin.error(
          "bad-tariff-record",
          "has " + Origin.count(records.size(), "record") + " in its items",
          "keep the one that applies, or ask the API for it by its label with getpage");
    }
    JsonNode record = records.isArray() ? records.get(0) : records;
    if (!record.isObject()) {
      throw origin.error("bad-tariff-record", "is not a URDB record", DOWNLOAD);
    }
    return new RecordReader(new Field(origin, "", record)).read();
  }

  private static byte[] bytes(Path path, Origin origin) {
    if (!Files.isRegularFile(path)) {
      throw origin.error(
          "missing-file",
          "does not exist, or is no file",
          "check the path; it was looked for at " + path);
    }
    try {
      byte[] bytes = head(path, MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw origin.error(
            "file-too-large", "has more than 5 MB, which is the limit for a tariff", DOWNLOAD);
      }
      return bytes;
    } catch (IOException e) {
      throw RowFiles.unreadable(origin, e);
    }
  }

  private static byte[] head(Path path, int length) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(length);
    }
  }

  private static JsonNode parse(byte[] bytes, Origin origin) {
    String text = new String(bytes, Encodings.of(bytes));
    try {
      return JSON.readTree(text.startsWith("\uFEFF") ? text.substring(1) : text);
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      String fault = String.valueOf(e.getOriginalMessage());
      throw origin.error(
          "bad-tariff-record",
          place == null ? 1 : place.getLineNr(),
          fault.startsWith("Duplicate field")
              ? "a field is given twice: "
                  + Origin.quote(fault.substring("Duplicate field ".length()))
              : "this is not valid JSON, or is cut short",
          "correct it, or " + DOWNLOAD);
    }
  }
}
