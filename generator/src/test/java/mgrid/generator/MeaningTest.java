package mgrid.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Converter;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Fuel;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.kind.Site;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Goal;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Requirement;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.unit.Unit;
import mgrid.dsl.source.Source;
import mgrid.runtime.config.InputFile;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.io.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What sound models compile to. Every expected value is worked out by hand. */
class MeaningTest {
  private static final String GENERATOR = "generator G { rating = 10 kW  energy_cost = 1 USD/kWh ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1.5 MW                               | 1500
      2500W                                | 2.5
      1e-3 GW + .5 kW                      | 1000.5
      2 kW + 3 kW * 4                      | 14
      10 kW - 3 kW - 2 kW                  | 5
      24 kW / 4 / 2                        | 3
      2 ^ 3 ^ 2 * 1 kW                     | 512
      -2 ^ 2 * 1 kW + 10 kW                | 6
      2 ^ -1 * 1 kW                        | 0.5
      48 kWh / 1 day                       | 2
      1 kWh / 15 min                       | 4
      3.6 MWh / 3600 s                     | 3600
      80 % * 1 MW                          | 800
      1 MW * 50 % * 50 %                   | 250
      1 kW / 50 %                          | 2
      (100 % - 0.25) * 4 kW                | 3
      sqrt((3 kW) ^ 2 + (4000 W) ^ 2)      | 5
      min(1 MW, 300 kW, 0.2 MW)            | 200
      max([1, 7, 3] kW)                    | 7
      (1 + 2) MW                           | 3000
      1 t / 1 kg * 1 kW                    | 1000
      1 m3 / 1 L * 1 kW                    | 1000
      1 gal / 1 L * 1 kW                   | 3.785411784
      200 USD / 50 USD/MW                  | 4000
      20 USD/kW / 2 / 1 USD/kW * 1 kW      | 10
      0.2 kW/m2 * 10 m * 1 km              | 2000
      8760 kWh/yr / 8760 h/yr              | 1
      Town.demand/2                        | 5
      project.lifetime / 1 yr * 1 kW// note | 20
      site.albedo * 100 kW                 | 20
      """)
  void worksOutAPower(String expression, double kilowatts) {
    Part mill = first("load Mill { demand = " + expression + "\n}").part("Mill");

    assertThat(mill.settings().quantity(Load.DEMAND)).isEqualTo(Value.of(kilowatts, Unit.of("kW")));
  }

  @Test
  void aPerCentIsItsExactDecimal() {
    for (int percent = 1; percent <= 100; percent++) {
      Part site = first("site { albedo = " + percent + " % }").single(Site.KIND);
      assertThat(site.settings().number(Site.ALBEDO)).isEqualTo(percent / 100.0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1.5 EUR/L, 1.5, money/L",
    "4 EUR/gal * 110 %, 4.4, money/gal",
    "3 EUR / 2 L, 1.5, money/L",
    "900 EUR/t, 0.9, money/kg"
  })
  void aFuelKeepsTheUnitItIsPricedIn(String price, double number, String unit) {
    Part fuel = first("fuel F { price = " + price + " }").part("F");

    assertThat(fuel.settings().quantity(Fuel.PRICE)).isEqualTo(Value.of(number, Unit.of(unit)));
  }

  @Test
  void decisionsAreNamedAndInCanonicalUnits() {
    Case model =
        Samples.configuration(
                ModelCompiler.compile(Samples.resource("everything.mgrid"), List.of()))
            .cases()
            .get(0);

    assertThat(model.decisions())
        .containsExactly(
            new Decision("size", new Domain.Continuous(0, 500), Unit.of("kW")),
            new Decision("Array.tilt", new Domain.OneOf(List.of(0.0, 10.0, 20.0)), Unit.of("deg")),
            new Decision("Bank.count", new Domain.Stepped(0, 10, 1), Unit.NONE),
            new Decision("Genset.rating", new Domain.Stepped(0, 150, 25), Unit.of("kW")));
    assertThat(
            model
                .part("Genset")
                .settings()
                .quantity(Generator.RUNNING_COST)
                .formula()
                .evaluate(rating -> 50))
        .isEqualTo(1);
    assertThat(model.part("Town.Rest").settings().number(Load.SHARE)).isEqualTo(0.7);
    assertThat(model.part("Bank").settings().number(Battery.MAX_CHARGE)).isEqualTo(25);
  }

  @Test
  void aBareLowerBoundTakesTheUpperBoundsUnit() {
    assertThat(first("load Mill { demand = 1..3 MW }").decisions().get(0).domain())
        .isEqualTo(new Domain.Continuous(1000, 3000));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x / (x + y)",
        "x - x + 0.5",
        "1 / (1 + (x - 3) ^ 2)",
        "1 / (2 + z)  / z ^ 2",
        "sqrt(x - x)"
      })
  void aFormulaIsNotBlamedForValuesItNeverTakes(String share) {
    String params = "param x = 0 .. 10  param y = 1 .. 5  param z = one_of(-1, 1) ";

    assertThat(
            Samples.compile(params + GENERATOR + " capital = 0 USD min_load = " + share + " }")
                .problems())
        .isEmpty();
  }

  @Test
  void findsAValueOutOfRangeThatNoCornerShows() {
    Compilation peaked =
        Samples.compile("param x = 0 .. 3 " + GENERATOR + " min_load = x * (3 - x) }");

    assertThat(peaked.problems()).extracting(LocatedProblem::code).containsExactly("out-of-range");
  }

  @Test
  void aRangeThatNothingReadsIsNoDecision() {
    assertThat(
            first("param size = 0 kW .. 9 kW  load Mill { demand = size }", "Mill.demand = 2 kW")
                .decisions())
        .isEmpty();
  }

  @Test
  void seriesTakePartInArithmetic() {
    RuntimeConfiguration configuration =
        Samples.configuration(
            Samples.compile(
                """
        param shape = monthly([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])
        load Mill { demand = max(shape * 0.001 MW - 2 kW, 0.5 kW) + Town.demand }
        """));
    Formula demand =
        configuration.cases().get(0).part("Mill").settings().quantity(Load.DEMAND).formula();
    double[] values = configuration.data().series(((Formula.Variable) demand).name());

    assertThat(values).hasSize(8760).startsWith(10.5).endsWith(20);
    assertThat(configuration.data().series()).hasSize(1);
  }

  @Test
  void scenariosAndSweepsMultiply() {
    List<Case> cases =
        Samples.configuration(
                Samples.compile(
                    """
        param a = 1 kW
        param b = 1
        load Mill { demand = a * b }
        scenario Double { Mill.demand = 2 * Mill.demand }
        sweep a = [1, 2] MW
        sweep b = 10 % .. 30 % step 20 %
        """))
            .cases();

    assertThat(cases)
        .extracting(each -> each.part("Mill").settings().number(Load.DEMAND))
        .containsExactly(100.0, 300.0, 200.0, 600.0, 200.0, 600.0, 400.0, 1200.0);
    assertThat(cases)
        .extracting(Case::name)
        .startsWith("base, a=1 MW, b=10 %")
        .endsWith("Double, a=2 MW, b=30 %");
    assertThat(cases.get(0).swept())
        .containsExactly(
            new Case.Swept("a", 1000, Unit.of("kW")), new Case.Swept("b", 0.1, Unit.NONE));
  }

  @Test
  void aSweepRunsThroughWordsOfADeclarationThatIsNotWritten() {
    List<Case> cases =
        Samples.configuration(Samples.compile("sweep reliability.method = [derated, sampled]"))
            .cases();

    assertThat(cases)
        .extracting(Case::name, Reliability::methodOf)
        .containsExactly(
            tuple("reliability.method=derated", Reliability.Method.DERATED),
            tuple("reliability.method=sampled", Reliability.Method.SAMPLED));
  }

  @Test
  void anOverrideReachesWhatDependsOnItAndMayScaleADefault() {
    Part generator =
        first(
                GENERATOR + " capital = 100 USD/kW * rating }",
                "G.rating=1 kW",
                "G.rating=2 kW",
                "G.count = 3 * count")
            .part("G");

    assertThat(generator.settings().number(Equipment.SALVAGE_BASE)).isEqualTo(200);
    assertThat(generator.settings().number(Equipment.COUNT)).isEqualTo(3);
  }

  @Test
  void keywordsAndCatalogueWordsStayUsableAsNames() {
    Case model =
        first(
            """
        param step = 2 kW  param rating = 3 kW  param npc = 4 kW  param h = 5
        load battery { demand = step + npc  bus = dc }
        converter dc { rating = rating * h  efficiency = 90 % }
        """);

    assertThat(model.part("battery").settings().number(Load.DEMAND)).isEqualTo(6);
    assertThat(model.part("battery").settings().word(Equipment.BUS)).isEqualTo("dc");
    assertThat(model.part("dc").settings().number(Converter.RATING)).isEqualTo(15);
  }

  @Test
  void aRequirementIsInItsMetricsUnit() {
    Case model =
        first(
            "fuel F { price = 1 USD/kg }"
                + GENERATOR
                + " fuel = F  fuel_slope = 1 kg/kWh }"
                + " require 2 t/yr > G.fuel_used  require lpsp <= 0.1 %");

    assertThat(model.requirements())
        .containsExactly(
            new Requirement(
                "2 t/yr > G.fuel_used",
                new Formula.Constant(2000),
                Requirement.Comparison.GREATER,
                Formula.metric("G.fuel_used"),
                Unit.of("kg/yr")),
            new Requirement(
                "lpsp <= 0.1 %",
                Formula.metric("lpsp"),
                Requirement.Comparison.AT_MOST,
                new Formula.Constant(0.001),
                Unit.NONE));
    assertThat(model.goals()).extracting(Goal::label).containsExactly("npc");
  }

  @Test
  void aTemplateComesFromALibraryWithItsPathsAndTiers() {
    AtomicFiles.write(folder.resolve("parts/day.csv"), "load\n" + "4\n".repeat(8760));
    AtomicFiles.write(
        folder.resolve("parts/loads.mgrid"),
        """
        library Loads
        param unused = 5 JPY
        template load Base { demand = file("day.csv", unit = MW)  penalty = 1 EUR/kWh }
        template load Mill extends Base { tier A { share = 40 % }  tier B { share = 1 - A.share } }
        """);
    Path model = folder.resolve("model.mgrid");
    AtomicFiles.write(
        model,
        Samples.START
            + """
        import "parts/loads.mgrid"
        load Mill extends Mill { penalty = 3 * penalty  tier A { share = 25 % } }
        """);

    RuntimeConfiguration configuration =
        Samples.configuration(ModelCompiler.compile(model, List.of()));

    Case base = configuration.cases().get(0);
    assertThat(configuration.currency()).isEqualTo("EUR");
    assertThat(base.part("Mill").settings().number(Load.PENALTY)).isEqualTo(3);
    assertThat(base.part("Mill.B").settings().number(Load.SHARE)).isEqualTo(0.75);
    assertThat(configuration.data().series("series1")).containsOnly(4000);
    assertThat(configuration.inputs())
        .extracting(InputFile::path)
        .containsExactly("model.mgrid", "parts/loads.mgrid", "parts/day.csv");
  }

  @Test
  void aLibraryIsCheckedAndGivesNoConfiguration() {
    Compilation library =
        ModelCompiler.compileText(
            Source.ofText(
                "parts",
                "library Parts  template generator Small { rating = 5 kW  fuel = Diesel }"),
            List.of());

    assertThat(library.problems()).isEmpty();
    assertThat(library.configuration()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ouessant", "hydrogen"})
  void theReferenceModelsCompile(String name) {
    Path model =
        Path.of(System.getProperty("mgrid.shared", ""), "design/examples", name + ".mgrid");
    assumeTrue(Files.exists(model), "reference data not found");

    assertThat(
            Samples.configuration(ModelCompiler.compile(model, List.of()))
                .cases()
                .get(0)
                .decisions())
        .hasSize(name.equals("ouessant") ? 3 : 7);
  }

  private static Case first(String declarations, String... overrides) {
    return Samples.configuration(Samples.compile(declarations, overrides)).cases().get(0);
  }
}
