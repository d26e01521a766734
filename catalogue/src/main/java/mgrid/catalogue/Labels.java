package mgrid.catalogue;

import java.util.List;
import java.util.regex.Pattern;

/** Words for the names of the language. */
public final class Labels {
  private static final Pattern CO2 = Pattern.compile("\\bco2\\b");

  private Labels() {}

  /** The label of a name that has none of its own: {@code fuel_price} is "Fuel price". */
  public static String of(String name) {
    String words = CO2.matcher(name.replace('_', ' ')).replaceAll("CO2");
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** As in "a, b and c", where the conjunction is "and". */
  public static String listed(List<String> words, String conjunction) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
  }

  /** A label inside a sentence. An abbreviation, such as CO2, keeps its capitals. */
  public static String inSentence(String label) {
    boolean plain = label.length() > 1 && !Character.isUpperCase(label.charAt(1));
    return plain ? Character.toLowerCase(label.charAt(0)) + label.substring(1) : label;
  }
}
