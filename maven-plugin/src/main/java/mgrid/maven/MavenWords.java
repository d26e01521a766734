package mgrid.maven;

import java.util.regex.Pattern;

/** Messages name the command line's cures. This puts Maven's in their place. */
final class MavenWords {
  private static final Pattern COMMAND =
      Pattern.compile("(?<=\\b(?:run|with) )mgrid (optimize|compile|verify|format|check)\\b");
  private static final String OPTIONS =
      "lock|set|out|runs|seed|threads|algorithm|tolerance|alternatives|sensitivity|bound|sheet|site";
  private static final Pattern WITH_VALUE = Pattern.compile("--(" + OPTIONS + ") (?=[\"'\\d])");
  private static final Pattern ALONE = Pattern.compile("--(" + OPTIONS + ")\\b");

  private MavenWords() {}

  static String of(String message) {
    String goals = COMMAND.matcher(message).replaceAll("mvn mgrid:$1");
    return ALONE
        .matcher(WITH_VALUE.matcher(goals).replaceAll("-Dmgrid.$1="))
        .replaceAll("-Dmgrid.$1");
  }
}
