package mgrid.runtime.table;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells a text file's encoding from its first bytes. */
public final class Encodings {
  private Encodings() {}

  /**
   * Text that is not Unicode is taken as Windows-1252. Digits are the same in every code page, so a
   * wrong guess can only spoil a column's name.
   */
  public static Charset of(byte[] head) {
    if (startsWith(head, 0xFF, 0xFE, 0, 0) || startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(head, 0xFF, 0xFE) || mostlyZero(head, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(head, 0xFE, 0xFF) || mostlyZero(head, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    boolean malformed =
        StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
            .isError();
    return malformed && !startsWith(head, 0xEF, 0xBB, 0xBF)
        ? Charset.forName("windows-1252")
        : StandardCharsets.UTF_8;
  }

  private static boolean startsWith(byte[] head, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= head.length || (head[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** Every other byte of Latin text in UTF-16 is zero. */
  private static boolean mostlyZero(byte[] head, int first) {
    int length = Math.min(head.length, 1000);
    int zeros = 0;
    for (int i = first; i < length; i += 2) {
      zeros += head[i] == 0 ? 1 : 0;
    }
    return zeros > length / 4;
  }
}
