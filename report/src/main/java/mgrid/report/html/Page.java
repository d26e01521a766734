package mgrid.report.html;

import static j2html.TagCreator.body;
import static j2html.TagCreator.dd;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.head;
import static j2html.TagCreator.header;
import static j2html.TagCreator.html;
import static j2html.TagCreator.link;
import static j2html.TagCreator.main;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.p;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.script;
import static j2html.TagCreator.style;
import static j2html.TagCreator.title;

import j2html.tags.DomContent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import mgrid.catalogue.Labels;
import mgrid.report.TitleBlock;

/**
 * The frame of a report: one page that needs no other file and no network.
 *
 * @param kind of the report, as in "Microgrid design"
 * @param model its name, which heads the page where the model has no title
 */
record Page(String kind, String model, TitleBlock heading, List<DomContent> sections) {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
  private static final String NOTHING_FROM_OUTSIDE =
      "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

  String withoutScripts() {
    return render("", List.of());
  }

  /** With the code that draws the dispatch charts. */
  String withCharts() {
    String library =
        "/*\n" + bundled(UPLOT + "LICENSE") + "*/\n" + bundled(UPLOT + "dist/uPlot.iife.min.js");
    return render(bundled(UPLOT + "dist/uPlot.min.css"), List.of(library, bundled("dispatch.js")));
  }

  private String render(String styles, List<String> scripts) {
    DomContent facts =
        dl(
            each(
                heading.facts().rows(),
                fact -> div(dt(fact.get(0)), dd(Blocks.typeset(fact.get(1))))));
    DomContent page =
        html(
                head(
                    meta().withCharset("utf-8"),
                    meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                    meta()
                        .attr("http-equiv", "Content-Security-Policy")
                        .withContent(NOTHING_FROM_OUTSIDE),
                    link().withRel("icon").withHref("data:,"),
                    title(heading.title().orElse(model + ": " + Labels.inSentence(kind))),
                    style(rawHtml(styles + bundled("report.css")))),
                body(
                    main(header(p(kind), h1(heading.title().orElse(model)), facts)).with(sections),
                    each(scripts, code -> script(rawHtml(code)))))
            .withLang("en");
    return "<!DOCTYPE html>\n" + page.render() + "\n";
  }

  private static String bundled(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
