package mgrid.report.html;

import static j2html.TagCreator.each;
import static j2html.TagCreator.li;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import j2html.tags.DomContent;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import mgrid.catalogue.Labels;
import mgrid.catalogue.problem.Problem;

/** Errors, warnings and notes as a list, the gravest first. */
final class ProblemList {
  private ProblemList() {}

  static DomContent of(Stream<Problem> some) {
    List<Problem> problems =
        some.distinct().sorted(Comparator.comparing(Problem::severity)).toList();
    return problems.isEmpty()
        ? Blocks.NOTHING
        : ul(each(problems, ProblemList::item)).withClass("problems");
  }

  private static DomContent item(Problem problem) {
    String severity = problem.severity().name().toLowerCase(Locale.ROOT);
    DomContent cure =
        problem.cure().isEmpty()
            ? Blocks.NOTHING
            : span(sentence(
                    Character.toUpperCase(problem.cure().charAt(0)) + problem.cure().substring(1)))
                .withClass("cure");
    return li(strong(Labels.of(severity) + ": "), text(sentence(problem.cause()) + " "), cure)
        .withClass(severity);
  }

  private static String sentence(String words) {
    return words.matches("(?s).*[.?]") ? words : words + ".";
  }
}
