package mgrid.runtime.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A column of a table.
 *
 * @param index from 0
 * @param name empty where the table has no header
 * @param labels what other header rows say of it, such as its group or its unit
 * @param content what most of its first cells hold
 */
public record Column(int index, String name, List<String> labels, Cell content) {

  /** For messages. */
  public String title() {
    return "column " + (name.isEmpty() ? String.valueOf(index + 1) : Origin.quote(name));
  }

  /** The name with no brackets, case, accents or punctuation: "Dry-bulb (C)" gives "drybulb". */
  public String key() {
    return key(name);
  }

  /** The {@link #key() key} of any name. */
  public static String key(String name) {
    StringBuilder outside = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      depth += "([{".indexOf(c) >= 0 ? 1 : 0;
      outside.append(depth > 0 ? ' ' : c);
      depth -= ")]}".indexOf(c) >= 0 ? 1 : 0;
    }
    return fold(outside.toString());
  }

  /** The name's words, in lower case. */
  public List<String> words() {
    String spaced = name.replaceAll("(\\p{Ll})(\\p{Lu}\\p{Ll})", "$1 $2");
    return List.of(spaced.toLowerCase(Locale.ROOT).split("[^\\p{L}\\d]+"));
  }

  /** The same column, no longer taken for data or time. */
  public Column asText() {
    return new Column(index, name, List.of(), Cell.TEXT);
  }

  public Column labelled(String label) {
    return new Column(
        index, name, Stream.concat(Stream.of(label), labels.stream()).toList(), content);
  }

  /** Only the letters and digits, in lower case and with no accents. */
  public static String fold(String text) {
    StringBuilder folded = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      char plain = c < 128 ? c : Normalizer.normalize("" + c, Normalizer.Form.NFKD).charAt(0);
      if (Character.isLetterOrDigit(plain)) {
        folded.append(Character.toLowerCase(plain));
      }
    }
    return folded.toString();
  }
}
