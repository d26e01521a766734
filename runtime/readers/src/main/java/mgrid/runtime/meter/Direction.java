package mgrid.runtime.meter;

import java.util.regex.Pattern;

/** Which way the energy of a channel flows, as its customer sees it. */
public enum Direction {
  IMPORT,
  EXPORT,
  /** Net or reactive energy, gas, a cost, or something that its label does not tell. */
  OTHER;

  private static final Pattern NOT_ACTIVE =
      Pattern.compile(
          "re(ac|ak)ti|blind|varh?\\b|vah?\\b|\\b(net|gas|water|costs?|price|forecast)\\b");
  private static final Pattern IMPORTS =
      Pattern.compile(
          "import|deliver|consum|consomm|usage|forward|bezug|verbrauch|soutirage|afname");
  private static final Pattern EXPORTS =
      Pattern.compile(
          "export|receiv|generat|produc|reverse|feed ?in|solar|inject|einspeis|teruglever");

  /** What a label such as "Active Import Interval (kWh)" says. */
  static Direction of(String label) {
    String words = String.join(" ", Channels.words(label));
    if (NOT_ACTIVE.matcher(words).find()) {
      return OTHER;
    }
    if (words.matches(".*\\b(to|from) (the )?grid.*")) {
      return words.contains("from ") ? IMPORT : EXPORT;
    }
    if (EXPORTS.matcher(words).find()) {
      return words.contains("import") ? OTHER : EXPORT;
    }
    return IMPORTS.matcher(words).find() ? IMPORT : OTHER;
  }
}
