package mgrid.eclipse.manual;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.AttributeProvider;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * Writes each page of docs as HTML, with a page of contents and a table of them for Eclipse's help.
 */
public final class Manual {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());

  private static final Pattern PAGE_LINK = Pattern.compile("^([\\w-]+)\\.md(?=#|$)");

  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <title>%s</title>
      <link rel="stylesheet" href="manual.css">
      </head>
      <body>
      <nav><a href="index.html">mgrid manual</a></nav>
      %s</body>
      </html>
      """;

  private final Path root;
  private final Path out;

  /**
   * One page, once it is written.
   *
   * @param title as HTML
   */
  private record Page(String file, String title, List<Page> sections) {}

  private Manual(Path root, Path out) {
    this.root = root.toAbsolutePath().normalize();
    this.out = out;
  }

  /** Takes the project's folder, and the folder to write to. */
  public static void main(String[] folders) throws IOException {
    new Manual(Path.of(folders[0]), Path.of(folders[1])).write();
  }

  private void write() throws IOException {
    Files.createDirectories(out);
    StringBuilder index = new StringBuilder("<h1>Contents</h1>\n");
    StringBuilder toc =
        new StringBuilder(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<toc label=\"mgrid\" topic=\"manual/index.html\">\n");
    for (Path source : sources()) {
      Page page = write(source);
      index
          .append("<h2>" + link(page) + "</h2>\n<p>")
          .append(
              page.sections().stream().map(Manual::link).collect(Collectors.joining(" &middot; ")))
          .append("</p>\n");
      toc.append(topic(page));
    }
    Files.writeString(out.resolve("index.html"), PAGE.formatted("mgrid manual", index));
    Files.writeString(out.resolve("toc.xml"), toc + "</toc>\n");
    try (InputStream style =
        Objects.requireNonNull(Manual.class.getResourceAsStream("manual.css"))) {
      Files.copy(style, out.resolve("manual.css"), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** In the order of the README's table of them. Any that it lacks come last. */
  private List<Path> sources() throws IOException {
    String tables =
        Files.readAllLines(root.resolve("README.md")).stream()
            .filter(line -> line.startsWith("|"))
            .collect(Collectors.joining());
    ToIntFunction<Path> place =
        page -> (tables + "docs/" + page.getFileName()).indexOf("docs/" + page.getFileName());
    try (Stream<Path> files = Files.list(root.resolve("docs"))) {
      return files
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .sorted(Comparator.comparingInt(place))
          .toList();
    }
  }

  private Page write(Path source) throws IOException {
    String file = String.valueOf(source.getFileName()).replaceFirst("md$", "html");
    Node document = Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(source));
    List<Page> headings = new ArrayList<>();
    AttributeProvider provider =
        (node, tag, attributes) -> {
          attributes.computeIfPresent(
              tag.equals("img") ? "src" : "href", (name, target) -> relinked(target));
          if (node instanceof Heading heading && heading.getLevel() <= 2) {
            String title =
                HtmlRenderer.builder()
                    .escapeHtml(true)
                    .build()
                    .render(heading)
                    .replaceAll("<[^>]*>", "")
                    .strip();
            headings.add(new Page(file + "#" + attributes.get("id"), title, List.of()));
          }
        };
    String body =
        HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .attributeProviderFactory(context -> provider)
            .build()
            .render(document);
    String title = headings.get(0).title();
    Files.writeString(out.resolve(file), PAGE.formatted(title, body));
    return new Page(file, title, headings.subList(1, headings.size()));
  }

  /**
   * Any other file of the project comes along; as text, which a browser shows and does not save.
   */
  private String relinked(String target) {
    Matcher page = PAGE_LINK.matcher(target);
    if (page.find()) {
      return page.replaceFirst("$1.html");
    }
    if (target.startsWith("#") || target.contains(":")) {
      return target;
    }
    Path linked = root.resolve("docs").resolve(target.replaceFirst("#.*", "")).normalize();
    String copy =
        root.relativize(linked).toString().replaceAll("[/\\\\]", "-")
            + (target.startsWith("images/") ? "" : ".txt");
    try {
      if (Files.isDirectory(linked)) {
        return "index.html";
      }
      Files.copy(linked, out.resolve(copy), StandardCopyOption.REPLACE_EXISTING);
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException("docs links to " + target + ", which cannot be copied", e);
    }
  }

  private static String link(Page page) {
    return "<a href=\"" + page.file() + "\">" + page.title() + "</a>";
  }

  private static String topic(Page page) {
    String sections = page.sections().stream().map(Manual::topic).collect(Collectors.joining());
    return "<topic label=\""
        + page.title()
        + "\" href=\"manual/"
        + page.file()
        + "\">\n"
        + sections
        + "</topic>\n";
  }
}
