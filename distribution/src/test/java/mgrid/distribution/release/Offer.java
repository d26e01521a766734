package mgrid.distribution.release;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import mgrid.catalogue.DataFunction;
import mgrid.catalogue.Default;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.index.Catalogue;
import mgrid.catalogue.unit.Units;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** What this build offers its users, one fact to a line. */
enum Offer {
  API,
  COMMANDS,
  MAVEN,
  LANGUAGE;

  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+)  +\\S");
  private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}(-\\w, )?(--[\\w-]+=?)");

  String fileName() {
    return name().toLowerCase(Locale.ROOT) + ".txt";
  }

  List<String> lines() {
    Stream<String> lines =
        switch (this) {
          case API -> ApiSignatures.lines();
          case COMMANDS -> commands();
          case MAVEN -> goals();
          case LANGUAGE -> language();
        };
    return lines.distinct().sorted().toList();
  }

  /** An option that takes a value ends in an equals sign. */
  private static Stream<String> commands() {
    String help = Console.run("--help").out();
    return matches(COMMAND, help.substring(help.indexOf("Commands:")))
        .map(match -> match.group(1))
        .flatMap(
            command ->
                matches(OPTION, Console.run(command, "--help").out())
                    .flatMap(option -> Stream.of(option.group(1), option.group(2)))
                    .filter(Objects::nonNull)
                    .map(option -> command + " " + option.replace(", ", "")));
  }

  private static Stream<MatchResult> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results();
  }

  private static Stream<String> goals() {
    List<String> lines = new ArrayList<>();
    for (Element mojo : elements(descriptor(), "mojo")) {
      String goal = text(mojo, "goal");
      lines.add(goal + " runs in the phase '" + text(mojo, "phase") + "'");
      for (Element parameter : elements(mojo, "parameter")) {
        if (text(parameter, "editable").equals("true")) {
          String name = text(parameter, "name");
          String setting =
              elements(elements(mojo, "configuration").get(0), name).stream()
                  .map(each -> each.getTextContent() + " " + each.getAttribute("default-value"))
                  .collect(Collectors.joining());
          lines.add(String.join(" ", goal, name, text(parameter, "type"), setting).strip());
        }
      }
    }
    return lines.stream();
  }

  private static Element descriptor() {
    try (InputStream in =
        mgrid.maven.OptimizeMojo.class.getResourceAsStream("/META-INF/maven/plugin.xml")) {
      return DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(in)
          .getDocumentElement();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError("the plugin's descriptor cannot be read", e);
    }
  }

  private static List<Element> elements(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static String text(Element parent, String name) {
    return elements(parent, name).stream().findFirst().map(Element::getTextContent).orElse("");
  }

  private static Stream<String> language() {
    List<String> lines = new ArrayList<>();
    for (Kind kind : Catalogue.allKinds()) {
      kind.properties().forEach(property -> describe(kind.word(), property, lines));
      kind.metrics().forEach(metric -> lines.add(kind + " measures " + describe(metric)));
      kind.children().forEach(child -> lines.add(kind + " holds " + child));
      kind.variants().forEach(variant -> lines.add(kind + " may be " + variant));
    }
    Catalogue.SYSTEM_METRICS.forEach(
        metric -> lines.add("the system measures " + describe(metric)));
    for (DataFunction function : Catalogue.FUNCTIONS) {
      lines.add(function.name() + "() is a function");
      function.parameters().forEach(each -> describe(function.name() + "()", each, lines));
    }
    Units.simple().forEach(unit -> lines.add("the unit " + unit.symbol() + " is " + unit.factor()));
    return lines.stream();
  }

  private static String describe(Metric metric) {
    return (metric.name() + " " + metric.unit().symbol()).strip();
  }

  private static void describe(String owner, Property property, List<String> lines) {
    String name = owner + " " + property.name();
    lines.add(name + " is a property");
    if (!(property.byDefault() instanceof Default.Required)) {
      lines.add(name + " may be left out");
    }
    accepted(property.type()).forEach(form -> lines.add(name + " takes " + form));
  }

  private static Stream<String> accepted(ValueType type) {
    if (type instanceof ValueType.Either either) {
      return either.options().stream().flatMap(Offer::accepted);
    }
    if (type instanceof ValueType.Choice choice) {
      return choice.words().stream();
    }
    if (type instanceof ValueType.Quantity quantity) {
      Stream<String> freedoms =
          EnumSet.range(ValueType.Freedom.FIXED, quantity.freedom()).stream()
              .skip(1)
              .map(freedom -> "a " + freedom.name().toLowerCase(Locale.ROOT));
      return Stream.concat(
          quantity.units().stream().map(unit -> "'" + unit.symbol() + "'"), freedoms);
    }
    return Stream.empty();
  }
}
