package mgrid.report;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Words for a reader, with the language's name for the same thing. A table's cell holds both, as in
 * "Net present cost [npc]", and the report sets the name in small type.
 *
 * @param name empty where the words say it all
 */
public record Label(String words, String name) {
  private static final Pattern NAMED = Pattern.compile("(.+) \\[([^\\[\\],]+)]");

  public static Label in(String cell) {
    Matcher named = NAMED.matcher(cell);
    return named.matches() ? new Label(named.group(1), named.group(2)) : new Label(cell, "");
  }

  public String cell() {
    return name.isEmpty() || words.equalsIgnoreCase(name) ? words : words + " [" + name + "]";
  }
}
