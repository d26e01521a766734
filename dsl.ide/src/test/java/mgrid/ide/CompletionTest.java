package mgrid.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.index.Catalogue;
import mgrid.ide.text.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest extends EditorFixture {
  private static final String PARTS =
      HEAD
          + """
          param price = 1.2 EUR/L
          fuel Diesel { price = price }
          fuel Gas { price = 0.5 EUR/m3 }
          converter Inverter { rating = 50 kW  efficiency = 95 %  capital = 1 EUR }
          load Town { demand = 10 kW  tier Clinic { share = 100 % } }
          """;

  @Test
  void anEmptyFileIsOfferedAWholeModel() {
    assertThat(labels("|")).containsExactly("microgrid", "library");
    assertThat(codes(accept("// notes\nmic|", "microgrid")))
        .doesNotContain("syntax", "missing-project");
  }

  @Test
  void kindsWithNoNameAreOfferedOnce() {
    assertThat(labels(HEAD + "|"))
        .contains("pv", "site", "param", "require")
        .doesNotContain("project", "tier");
    assertThat(labels(HEAD + "load A { demand = 1 kW }\nbat|")).containsExactly("battery");
  }

  @Test
  void aKindIsATemplateWithAFreeNameAndItsRequiredProperties() {
    assertThat(accept(HEAD + "pv Pv { rating = 1 kW }\npv|", "pv"))
        .endsWith("pv Pv2 {\n  rating = 1 kW\n}");
    assertThat(proposals(HEAD + "conv|").items().get(0).snippet().withTabStops())
        .isEqualTo(
            "converter ${1:Converter} {\n  rating = ${2:1} kW\n  efficiency = ${3:100} %\n\\}");
  }

  @Test
  void aNestedTemplateTakesTheIndentAndLineEndingOfItsPlace() {
    assertThat(accept("library A\r\nload L {\r\n  ti|\r\n}", "tier"))
        .endsWith("  tier Tier {\r\n    share = 100 %\r\n  }\r\n}");
  }

  @Test
  void everyKindsTemplateParsesAndLacksNothing() {
    for (Kind kind : Catalogue.KINDS) {
      assertThat(codes(accept("library A\n|", kind.word())))
          .as(kind.word())
          .doesNotContain(
              "syntax", "missing-property", "wrong-unit", "missing-unit", "wrong-naming");
      for (Kind child : kind.children()) {
        String name = kind.naming() == Kind.Naming.NAMED ? " Outer" : "";
        assertThat(codes(accept("library A\n" + kind.word() + name + " {\n  |\n}", child.word())))
            .as(child.word())
            .doesNotContain("syntax", "misplaced-kind", "wrong-unit", "missing-unit");
      }
    }
  }

  @Test
  void aKindBeforeItsNameIsOnlyAWord() {
    assertThat(accept(HEAD + "bat| Bank { }", "battery")).endsWith("\nbattery Bank { }");
  }

  @Test
  void onlyPropertiesThatAreNotSetAreOfferedAndRequiredOnesFirst() {
    List<String> labels = labels(HEAD + "converter C {\n  count = 2\n  |\n  rating = 5 kW\n}");
    assertThat(labels)
        .startsWith("efficiency")
        .contains("capital")
        .doesNotContain("count", "rating", "tilt");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pv A {\n  rating = 5 kW\n  til|",
        "pv A {\n  rating = 5 kW  til| }",
        "pv A {\n  rating = 5 kW\n  til|\nload B { demand = 1 kW }",
        "load B { demand = = }\npv {\n  til|\n}",
        "plant P {\n  pv A {\n    til|\n  }\n}",
        "load B {\n  demand = 1 kW\npv A {\n  til|\n}"
      })
  void propertiesAreOfferedInHalfTypedBlocks(String text) {
    assertThat(labels(HEAD + text)).containsExactly("tilt");
  }

  @Test
  void aPropertyBringsItsUnitOnlyWhereThereIsNoChoice() {
    assertThat(accept(HEAD + "pv A { til| }", "tilt")).endsWith("{ tilt =  deg }");
    assertThat(accept(HEAD + "pv A { cap| }", "capital")).endsWith("{ capital =  }");
    assertThat(accept(HEAD + "pv A { ti|l = 3 deg }", "tilt")).endsWith("{ tilt = 3 deg }");
  }

  @Test
  void aSearchIsOfferedItsOwnSettings() {
    assertThat(labels(HEAD + "search | { }")).containsExactly("auto", "pso", "ga", "abc");
    assertThat(labels(HEAD + "search ga { | }"))
        .contains("crossover", "seed")
        .doesNotContain("inertia_start");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "pv A { rating = 5 | };                        kW W MW GW",
        "pv A { rating = 0 kW .. 5 | };                kW W MW GW",
        "pv A { rating = one_of(1, 2) | };             kW W MW GW",
        "pv A { rating = 5 M| };                       MW",
        "pv A { tilt = 5| };                           deg",
        "pv A { lifetime = 5 |;                        yr month",
        "pv A { derating = 5 | };                      % pu",
        "pv A { capital = 5 EUR/| };                   EUR/kW EUR/W EUR/MW EUR/GW",
        "battery B { capacity = power * 4 | };         h s min day",
        "battery B { power = capacity / 2 | };         h s min day",
        "battery B { capacity = 4 | * power };         h s min day",
        "load L { demand = ieee_rts(peak = 5 |) };     kW W MW GW",
        "load L { demand = daily([1, 2] |) };          kW W MW GW",
        "load L { demand = file(\"a\", unit = k|) };   kW kWh kJ",
        "require Town.peak <= 5 |;                     kW W MW GW",
        "require lpsp <= 5 |;                          % pu",
        "scenario S { Inverter.rating = 5 | };         kW W MW GW",
        "sweep price = [1, 2] |;                       EUR/L EUR/m3 EUR/gal EUR/ft3"
      })
  void onlyUnitsThatFitAreOffered(String text, String units) {
    assertThat(labels(PARTS + text)).containsExactly(units.split(" "));
  }

  @Test
  void aUnitIsSetApartFromItsNumber() {
    assertThat(accept(HEAD + "pv A { rating = 5|", "kW")).endsWith("5 kW");
    assertThat(accept(HEAD + "pv A { capital = 5 USD/k|", "USD/kW")).endsWith("5 USD/kW");
  }

  @Test
  void acceptingTheFirstProposalNeverChangesAFinishedValue() {
    assertThat(labels(HEAD + "pv A { derating = 0.95|")).isEmpty();
    assertThat(labels(HEAD + "param a = 2|")).isEmpty();
    assertThat(labels(HEAD + "pv A { rating = 50| kW }")).isEmpty();
    assertThat(labels(HEAD + "pv A { rating = 5 W|")).startsWith("W");
    assertThat(labels(HEAD + "battery B { capital = 5 USD/kW|")).startsWith("USD/kW", "USD/kWh");
  }

  @Test
  void aWholeNumberTakesNoUnit() {
    assertThat(labels(HEAD + "pv A { count = 0 .. 5 | }"))
        .startsWith("step", "rating")
        .doesNotContain("%");
  }

  @Test
  void everyUnitOfferedForEveryPropertyIsAccepted() {
    for (Kind kind : Catalogue.allKinds()) {
      for (Property property : kind.properties()) {
        String marked =
            "library A\ntemplate " + kind.word() + " T { " + property.name() + " = 1 | }";
        if (property.quantity().isPresent()) {
          proposals(marked).items().stream()
              .filter(each -> each.role() == Role.UNIT)
              .forEach(
                  unit ->
                      assertThat(codes(marked.replace("|", unit.label())))
                          .as("%s.%s in %s", kind, property.name(), unit.label())
                          .doesNotContain("wrong-unit", "unknown-unit", "syntax"));
        }
      }
    }
  }

  @Test
  void choicesAndReferencesAreOnlyThoseThatFit() {
    assertThat(labels(PARTS + "pv A { bus = | }")).containsExactly("ac", "dc");
    assertThat(labels(PARTS + "generator G {\n  fuel = |\n  rating = 1 kW\n}"))
        .containsExactly("Diesel", "Gas");
    assertThat(labels(PARTS + "pv A { via = |")).containsExactly("Inverter");
    assertThat(labels(PARTS + "scenario S { Inverter.bus = | }")).containsExactly("ac", "dc");
  }

  @Test
  void aListOffersItsItems() {
    String generator = PARTS + "generator G { rating = 1 kW }\n";
    assertThat(labels(generator + "dispatch { order = [battery, |] }"))
        .contains("G", "grid")
        .doesNotContain("Town");
    assertThat(accept(generator + "dispatch { order = | }", "G")).endsWith("order = [G] }");
  }

  @Test
  void aNodeIsReachedThroughItsNetwork() {
    String network = HEAD + "network N { node Mill { number = 2 } line L { } }\n";
    assertThat(labels(network + "plant P { node = |")).contains("N").doesNotContain("P");
    assertThat(labels(network + "plant P { node = N.|")).containsExactly("Mill");
  }

  @Test
  void metricsAreOfferedInGoalsAndNotInProperties() {
    assertThat(labels(PARTS + "minimize |"))
        .startsWith("npc")
        .contains("lcoe", "Town")
        .doesNotContain("file");
    assertThat(labels(PARTS + "require Town.|")).contains("lpsp", "Clinic", "demand");
    assertThat(labels(PARTS + "require Town.Clinic.el|")).containsExactly("elf");
    assertThat(labels(PARTS + "pv A { rating = | }"))
        .contains("price", "Inverter", "one_of")
        .doesNotContain("npc", "file", "rating");
    assertThat(labels(PARTS + "pv A { rating = Inverter.| }"))
        .contains("rating")
        .doesNotContain("output", "bus");
  }

  @Test
  void overridesAreOfferedParamsAndProperties() {
    assertThat(labels(PARTS + "scenario S {\n  |\n}"))
        .contains("price", "Town", "project")
        .doesNotContain("npc");
    assertThat(labels(PARTS + "sweep Inverter.|"))
        .contains("rating", "bus")
        .doesNotContain("output");
  }

  @Test
  void functionsAreThoseThatGiveWhatIsWanted() {
    assertThat(labels(HEAD + "site { weather = | }"))
        .contains("file", "synthetic_sun")
        .doesNotContain("ieee_rts", "min");
    assertThat(accept(HEAD + "load L { demand = ie| }", "ieee_rts"))
        .endsWith("ieee_rts(peak = 1 kW) }");
    assertThat(accept(HEAD + "load L { demand = fi| }", "file")).endsWith("file(\"\") }");
  }

  @Test
  void argumentsAreThoseNotGiven() {
    assertThat(labels(HEAD + "load L { demand = file(\"a\", |, unit = kW) }"))
        .startsWith("column")
        .doesNotContain("path", "unit");
    assertThat(labels(HEAD + "load L { demand = file(\"a\",\n    stamps = |"))
        .containsExactly("beginning", "ending", "instant");
  }

  @Test
  void templatesOfTheSameKindComeFromUnsavedLibraries() throws IOException {
    unsaved.put(
        save("parts.mgrid", "library P"),
        "library P\ntemplate pv Panel { rating = 1 kW }\ntemplate wind Mill { }");
    assertThat(labels(HEAD + "import \"parts.mgrid\"\npv A extends |")).containsExactly("Panel");
    assertThat(labels(HEAD + "import \"parts.mgrid\"\npv A |")).containsExactly("extends");
  }

  @Test
  void pathsAreOfLibrariesOrOfData() throws IOException {
    save("model.mgrid", "");
    save("parts.mgrid", "");
    save("load.csv", "");
    save("data/sun.csv", "");
    assertThat(labels(HEAD + "import \"|\""))
        .containsExactly("parts.mgrid", "data/", "mgrid:parts");
    assertThat(accept(HEAD + "import \"mgrid:p|\"", "mgrid:parts"))
        .endsWith("import \"mgrid:parts\"");
    assertThat(labels(HEAD + "site { weather = file(\"|\") }"))
        .containsExactly("load.csv", "data/");
    assertThat(accept(HEAD + "site { weather = file(\"data/s|", "data/sun.csv"))
        .endsWith("(\"data/sun.csv\"");
    assertThat(accept(HEAD + "site { weather = file(|)", "load.csv")).endsWith("(\"load.csv\")");
    assertThat(labels(HEAD + "site { weather = file(\"none/|\") }")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"// pv|", "/* pv| */", "/* pv|", "pv A { rating = 1|0 kW }", "param |"})
  void nothingIsOfferedWhereAnythingCanBeWritten(String text) {
    assertThat(labels(HEAD + text)).isEmpty();
  }
}
