package mgrid.runtime.config;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.problem.BadInputException;

/**
 * The stored form of a configuration, as {@code configuration.schema.json} describes it. The same
 * configuration always gives the same bytes. A checksum stands in for the compiler's checks, which
 * an edited file would have escaped.
 */
public final class ConfigurationJson {
  public static final int FORMAT = 1;

  private static final long MOST_BYTES = 1_000_000_000;
  private static final String COMPILE_AGAIN = "compile the model again with mgrid compile";
  private static final String UNSEALED = "0".repeat(64);

  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .addModule(new Jdk8Module())
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          // The JDK's own digits differ from one release to another.
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          // An older file lacks the sorts of data that came after it.
          .withConfigOverride(
              Map.class, map -> map.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
          .build();

  /** The file's top level. */
  record Stored(
      int format,
      String checksum,
      String model,
      String currency,
      List<InputFile> inputs,
      Optional<Notation> notation,
      List<JsonNode> cases,
      CaseData data) {}

  private ConfigurationJson() {}

  public static String write(RuntimeConfiguration configuration) {
    Stored stored =
        new Stored(
            FORMAT,
            UNSEALED,
            configuration.model(),
            configuration.currency(),
            configuration.inputs(),
            Optional.of(configuration.notation()),
            configuration.cases().stream().map(CaseWriter::write).toList(),
            configuration.data());
    DefaultPrettyPrinter layout =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    try {
      String text = JSON.writer(layout).writeValueAsString(stored) + "\n";
      try (JsonParser parser = JSON.createParser(text)) {
        return text.replaceFirst(UNSEALED, Seal.of(parser).computed());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads a file of this format or an earlier one.
   *
   * @throws BadInputException if the file is missing, damaged, edited, or from a newer mgrid
   */
  public static RuntimeConfiguration read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException("missing-file", "there is no file " + file, "check the path");
    }
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw new BadInputException(
            "file-too-large",
            file + " is larger than the limit of 1 GB",
            "compile fewer cases at once");
      }
      try (JsonParser parser = JSON.createParser(file.toFile())) {
        requireSound(file, Seal.of(parser));
      }
      return bind(file);
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      throw damaged(
          file,
          place == null
              ? "is not valid JSON"
              : "is cut short or is not valid JSON at line " + place.getLineNr());
    } catch (CharConversionException e) {
      throw damaged(file, "is not text");
    } catch (IOException e) {
      throw new BadInputException(
          "unreadable-file", file + " cannot be read", "check the file's permissions");
    }
  }

  /** The stored form of the weather, curve or network that has this id. */
  public static JsonNode dataset(CaseData data, String id) {
    for (java.lang.reflect.RecordComponent sort : CaseData.class.getRecordComponents()) {
      try {
        if (sort.getAccessor().invoke(data) instanceof Map<?, ?> byId && byId.containsKey(id)) {
          return JSON.valueToTree(byId.get(id));
        }
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("the accessors of a public record are public", e);
      }
    }
    throw new IllegalArgumentException("no dataset " + id);
  }

  private static void requireSound(Path file, Seal seal) {
    if (seal.format() > FORMAT) {
      throw newer(
          file, "is in format " + seal.format() + ", and this mgrid reads up to format " + FORMAT);
    }
    if (seal.format() < 1 || seal.stated().isEmpty()) {
      throw damaged(file, "is not a runtime configuration, or lacks its format or checksum");
    }
    if (!seal.stated().equals(seal.computed())) {
      throw new BadInputException(
          "edited-configuration",
          file + " has been changed since it was compiled",
          "make the change in the model or with --set, and " + COMPILE_AGAIN);
    }
  }

  /** The file is as a compiler wrote it, so what cannot be bound was added by a later one. */
  private static RuntimeConfiguration bind(Path file) throws IOException {
    try {
      Stored stored = JSON.readValue(file.toFile(), Stored.class);
      List<Case> cases = stored.cases().stream().map(CaseReader::read).toList();
      return new RuntimeConfiguration(
          stored.model(),
          stored.currency(),
          stored.inputs(),
          cases,
          stored.data(),
          stored.notation().orElse(Notation.NONE));
    } catch (JsonProcessingException e) {
      throw newer(file, "holds data that this mgrid does not know");
    } catch (IllegalArgumentException e) {
      throw newer(file, "holds what this mgrid does not know (" + e.getMessage() + ")");
    }
  }

  private static BadInputException damaged(Path file, String fault) {
    return new BadInputException("damaged-configuration", file + " " + fault, COMPILE_AGAIN);
  }

  private static BadInputException newer(Path file, String fault) {
    return new BadInputException(
        "newer-configuration", file + " " + fault, "update mgrid, or " + COMPILE_AGAIN);
  }
}
