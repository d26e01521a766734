package mgrid.dsl.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.source.ModelLimits;
import mgrid.dsl.source.Source;

/** Reads {@code .mgrid} files in the encodings that editors save them in. */
public final class SourceFiles {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private SourceFiles() {}

  /**
   * The text of a file.
   *
   * @throws BadInputException if the file is missing, unreadable, too large or not text
   */
  public static Source read(Path file) {
    return Source.ofFile(file, decode(file, bytes(file)));
  }

  /**
   * A file as it is stored.
   *
   * @throws BadInputException if the file is missing, unreadable or too large
   */
  public static byte[] bytes(Path file) {
    if (!Files.isRegularFile(file)) {
      String cause = Files.exists(file) ? file + " is not a file" : "there is no file " + file;
      throw new BadInputException(Code.MISSING_MODEL.problem(cause, "check the path"));
    }
    try (InputStream stream = Files.newInputStream(file)) {
      byte[] bytes = stream.readNBytes(ModelLimits.FILE_BYTES + 1);
      if (bytes.length > ModelLimits.FILE_BYTES) {
        throw new BadInputException(tooLarge(file.toString()));
      }
      return bytes;
    } catch (IOException e) {
      String reason = e instanceof AccessDeniedException ? "access is denied" : e.getMessage();
      throw new BadInputException(
          Code.UNREADABLE_MODEL.problem(
              file + " cannot be read: " + reason, "check the file's permissions"));
    }
  }

  public static Problem tooLarge(String name) {
    return Code.FILE_TOO_LARGE.problem(
        name + " is larger than the limit of " + ModelLimits.FILE_BYTES / 1_000_000 + " MB",
        "keep long series in a data file, and name it with file(...)");
  }

  /** The text of a file's bytes, without a byte order mark. */
  public static String decode(Path file, byte[] bytes) {
    String text = new String(bytes, charsetOf(bytes));
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(
          Code.UNREADABLE_MODEL.problem(file + " is not text", "save the model as UTF-8 text"));
    }
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  /** UTF-16 shows by its mark or its zero bytes; what is not valid UTF-8 is Windows-1252. */
  public static Charset charsetOf(byte[] bytes) {
    int first = bytes.length < 2 ? 1 : Byte.toUnsignedInt(bytes[0]);
    int second = bytes.length < 2 ? 1 : Byte.toUnsignedInt(bytes[1]);
    if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException notUtf8) {
      return Charset.forName("windows-1252");
    }
  }
}
