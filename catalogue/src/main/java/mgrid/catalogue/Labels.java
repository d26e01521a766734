package mgrid.catalogue;

/** Words for the names of the language. */
public final class Labels {
  private Labels() {}

  /** The label of a name that has none of its own: {@code fuel_price} is "Fuel price". */
  public static String of(String name) {
    String words = name.replace('_', ' ').replaceAll("\\bco2\\b", "CO2");
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** A label inside a sentence. An abbreviation, such as CO2, keeps its capitals. */
  public static String inSentence(String label) {
    boolean plain = label.length() > 1 && !Character.isUpperCase(label.charAt(1));
    return plain ? Character.toLowerCase(label.charAt(0)) + label.substring(1) : label;
  }
}
