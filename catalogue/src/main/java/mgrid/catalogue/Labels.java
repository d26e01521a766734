package mgrid.catalogue;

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

  /** A label inside a sentence. An abbreviation, such as CO2, keeps its capitals. */
  public static String inSentence(String label) {
    boolean plain = label.length() > 1 && !Character.isUpperCase(label.charAt(1));
    return plain ? Character.toLowerCase(label.charAt(0)) + label.substring(1) : label;
  }
}
