package mgrid.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import mgrid.catalogue.index.Catalogue;
import mgrid.catalogue.kind.Battery;
import mgrid.dsl.syntax.Tokens;
import mgrid.dsl.value.Calls;
import mgrid.ide.help.Descriptions;
import mgrid.ide.help.Help;
import mgrid.ide.help.Keywords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoverTest extends EditorFixture {
  private String hover(String marked) {
    Typed typed = typed(HEAD + marked);
    return service
        .hover(typed.source(), typed.offset())
        .map(found -> found.help().plainText())
        .orElse("");
  }

  @Test
  void aPropertyShowsItsMeaningUnitDefaultAndComputedValue() {
    assertThat(hover("battery Bank { power = 0.1 MW  capa|city = power * 4 h }").lines())
        .startsWith("Bank.capacity", Battery.KIND.property("capacity").orElseThrow().meaning())
        .contains(
            "Takes: a quantity in kWh", "Default: none, it must be written", "Value: 400 kWh");
  }

  @Test
  void aDefaultThatDependsOnAnotherPropertySaysSo() {
    assertThat(hover("pv A { der|ating = 90 % }"))
        .contains("Default: with profile, 100 %; without, 86 %");
  }

  @Test
  void aTemplatesPropertyShowsTheValueInAPartThatExtendsIt() {
    assertThat(
            hover(
                "template battery T { capa|city = power * 2 h }\nbattery B extends T { power = 3 kW }"))
        .startsWith("B.capacity")
        .endsWith("Value: 6 kWh");
  }

  @Test
  void aValueThatVariesByCaseSaysWhichItIs() {
    assertThat(hover("param |p = 1 kW\nsweep p = [2, 3] kW"))
        .endsWith("Value in the first case: 2 kW");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "param a = 2 * 3 kW  param b = |a;        Value: 6 kW",
        "p|v A { };                               A photovoltaic array.",
        "pv |A { };                               pv A",
        "pv A { rating = 3 M|W };                 Size: 1000 kW",
        "pv A { capital = 3 USD/|W };             Size: 1000 USD/kW",
        "pv A { der|ating = 1 / 1.25 };           Value: 80 %",
        "pv A { bus = d|c };                      Takes: ac or dc",
        "minimize lc|oe;                          Unit: USD/kWh",
        "mini|mize npc;                           A goal.",
        "load L { demand = iee|e_rts(1 kW) };     Needs: peak",
        "load L { demand = file(\"\", max_|gap = 1 h) };  Default: 6 h",
        "pv A { til|t = ;                         The tilt angle",
        "pv { til|t = 3 deg };                    The tilt angle",
        "param a = 2 kW  pv A { rating = |a * ( }; Value: 2 kW"
      })
  void everyKindOfWordIsExplained(String text, String expected) {
    assertThat(hover(text)).contains(expected);
  }

  @Test
  void commentsAndUnknownWordsHaveNoHover() {
    assertThat(hover("// p|v")).isEmpty();
    assertThat(hover("param a = nothi|ng")).isEmpty();
  }

  @Test
  void everyPropertyOfTheCatalogueHasAMeaningAndADefault() {
    Descriptions descriptions = new Descriptions("EUR");
    Stream.concat(
            Catalogue.allKinds().stream().flatMap(kind -> kind.properties().stream()),
            Catalogue.FUNCTIONS.stream().flatMap(function -> function.parameters().stream()))
        .forEach(
            each ->
                assertThat(descriptions.of(each).plainText())
                    .contains(each.meaning(), "Takes: ", "Default: "));
  }

  @Test
  void everyKeywordAndBuiltInFunctionHasHelp() {
    assertThat(Stream.concat(Tokens.DIRECTIVES.stream(), Calls.BUILT_IN.stream()))
        .allMatch(word -> Keywords.help(word).isPresent());
  }

  @Test
  void theUsersTextStaysTextInMarkdown() {
    assertThat(Help.of("a_b", "<b>*x*</b>").with("Value", "[1](u)").markdown())
        .isEqualTo("**a\\_b**\n\n\\<b\\>\\*x\\*\\</b\\>\n\n- Value: \\[1\\](u)");
  }
}
