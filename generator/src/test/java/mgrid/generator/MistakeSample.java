package mgrid.generator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.dsl.analysis.Analysis;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.source.Source;
import mgrid.dsl.syntax.SourceFiles;
import mgrid.runtime.io.AtomicFiles;

/**
 * A model and the diagnostics it must give, as the files under {@code resources/diagnostics} hold
 * them. A sample starts with {@code ### title}. Its lines follow {@link Samples#START}, unless
 * {@code --- whole NAME} starts a file of its own; {@code --- set} gives an option. Each line that
 * starts with {@code >} is expected output. Where no quick fix does what a message says, {@code ---
 * cure OLD => NEW} does: it replaces the last OLD, or without one, adds NEW as a line.
 */
record MistakeSample(String title, List<String> input, List<String> expected) {
  private static final String MODEL = "model.mgrid";
  private static final String WHOLE = "--- whole ";
  private static final String SET = "--- set ";
  private static final String CURE = "--- cure ";
  private static final String YEAR = "--- a year of rows";

  static List<MistakeSample> in(Path file) {
    return Stream.of(SourceFiles.read(file).text().split("(?m)^### "))
        .skip(1)
        .map(text -> text.lines().filter(line -> !line.isEmpty()).toList())
        .map(
            lines ->
                new MistakeSample(
                    lines.get(0),
                    lines.stream().skip(1).filter(line -> !line.startsWith(">")).toList(),
                    lines.stream().filter(line -> line.startsWith(">")).toList()))
        .toList();
  }

  List<String> overrides() {
    return input.stream()
        .filter(line -> line.startsWith(SET))
        .map(line -> line.substring(SET.length()))
        .toList();
  }

  /** Writes its files, and returns the model. */
  Path writeTo(Path folder) {
    Map<String, String> files = new HashMap<>(Map.of(MODEL, Samples.START));
    String name = MODEL;
    for (String line : input) {
      if (line.startsWith(WHOLE)) {
        name = line.substring(WHOLE.length());
        files.put(name, "");
      } else if (line.equals(YEAR)) {
        files.put(name, "Load (kW)\n" + "1\n".repeat(8760));
      } else if (!line.startsWith(SET) && !line.startsWith(CURE)) {
        files.merge(name, line + "\n", String::concat);
      }
    }
    files.forEach((file, text) -> AtomicFiles.write(folder.resolve(file), text));
    return folder.resolve(MODEL);
  }

  /** Each problem with the text under its carets, and the line that an editor's first fix gives. */
  List<String> actual(Path folder) {
    Path model = writeTo(folder);
    List<String> lines = new ArrayList<>();
    for (LocatedProblem at : problemsOf(model)) {
      String marked = at.sourceLine().substring(at.column() - 1, at.column() - 1 + at.length());
      String place = at.file() + ":" + at.line() + ":" + at.column();
      String severity = at.severity().name().toLowerCase(Locale.ROOT);
      lines.add(
          "> " + place + " `" + marked + "` " + severity + " [" + at.code() + "] " + at.message());
    }
    for (Diagnostic each : Analysis.of(SourceFiles.read(model)).diagnostics()) {
      each.fixes().stream().limit(1).forEach(fix -> lines.add(">   fixed: " + mendedLine(fix)));
    }
    String prefix = folder + java.io.File.separator;
    return lines.stream()
        .map(line -> line.replace(prefix, "").replace("> " + MODEL + ":", "> "))
        .toList();
  }

  /** Follows the written cures, or else the quick fixes, and gives the problems left. */
  List<LocatedProblem> afterCures(Path folder) {
    String text =
        input.stream().filter(line -> !line.startsWith(CURE)).collect(Collectors.joining("\n"));
    for (String line : input.stream().filter(each -> each.startsWith(CURE)).toList()) {
      String[] sides = line.substring(CURE.length()).replace("\\n", "\n").split(" ?=> ?", -1);
      int at = text.lastIndexOf(sides[0]);
      text =
          text.substring(0, at)
              + (sides[0].isEmpty() ? "\n" : "")
              + sides[1]
              + text.substring(at + sides[0].length());
    }
    MistakeSample cured = new MistakeSample(title, text.lines().toList(), List.of());
    Path model = cured.writeTo(folder);
    Analysis.of(SourceFiles.read(model)).diagnostics().stream()
        .filter(each -> input.stream().noneMatch(line -> line.startsWith(CURE)))
        .flatMap(each -> each.fixes().stream().limit(1))
        .sorted(Comparator.comparingInt(fix -> -fix.span().start()))
        .forEach(MistakeSample::apply);
    return cured.problemsOf(model);
  }

  /** Samples leave prices out to stay short, so only those about that show its warnings. */
  private List<LocatedProblem> problemsOf(Path model) {
    return ModelCompiler.compile(model, overrides()).problems().stream()
        .filter(
            each ->
                title.contains("no price")
                    || !List.of("unpriced-part", "free-decision").contains(each.code()))
        .toList();
  }

  private static void apply(Diagnostic.Fix fix) {
    Path file = fix.span().source().file().orElseThrow();
    String text = SourceFiles.read(file).text();
    AtomicFiles.write(
        file,
        text.substring(0, fix.span().start())
            + fix.replacement()
            + text.substring(fix.span().end()));
  }

  String textWith(List<String> output) {
    return Stream.of(List.of("### " + title), input, output)
        .flatMap(List::stream)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String mendedLine(Diagnostic.Fix fix) {
    Source source = fix.span().source();
    int line = fix.span().line() - 1;
    String text = source.text();
    int end = Math.max(fix.span().end(), source.startOfLine(line) + source.line(line).length());
    return Wording.oneLine(
        text.substring(source.startOfLine(line), fix.span().start())
            + fix.replacement()
            + text.substring(fix.span().end(), end));
  }

  @Override
  public String toString() {
    return title;
  }
}
