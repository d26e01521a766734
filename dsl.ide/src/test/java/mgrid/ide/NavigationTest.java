package mgrid.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import mgrid.catalogue.problem.BadInputException;
import mgrid.dsl.source.Span;
import mgrid.ide.text.Edit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest extends EditorFixture {
  private static final String LIBRARY =
      """
      library Parts
      param size = 5 kW
      template pv Panel { rating = size }
      """;
  private static final String IMPORTING = HEAD + "import \"parts.mgrid\"\n";

  private static String place(Span span) {
    return span.source().file().orElseThrow().getFileName()
        + ":"
        + span.line()
        + ":"
        + span.column();
  }

  private String definition(String marked) {
    Typed typed = typed(marked);
    return service
        .definition(typed.source(), typed.offset())
        .map(link -> place(link.to()))
        .orElse("");
  }

  private List<Edit> rename(String marked, String name) {
    Typed typed = typed(marked);
    return service.rename(typed.source(), typed.offset(), name);
  }

  private String renamed(String marked, String name) {
    return Edit.apply(HEAD + marked.replace("|", ""), rename(HEAD + marked, name))
        .substring(HEAD.length());
  }

  @Test
  void definitionsAreFoundAcrossImports() throws IOException {
    save("parts.mgrid", LIBRARY);
    assertThat(definition(IMPORTING + "pv A extends Pa|nel { }")).isEqualTo("parts.mgrid:3:13");
    assertThat(definition(IMPORTING + "param b = size|")).isEqualTo("parts.mgrid:2:7");
    assertThat(definition(IMPORTING + "pv A extends Panel { }\nparam b = A.rat|ing"))
        .isEqualTo("parts.mgrid:3:21");
    assertThat(definition(HEAD + "import \"par|ts.mgrid\"")).isEqualTo("parts.mgrid:1:1");
    assertThat(definition(IMPORTING + "pv A { rating = 2 * (si|ze + "))
        .isEqualTo("parts.mgrid:2:7");
  }

  @Test
  void aBuiltInLibraryOpensAsACopyAndCannotBeRenamed() {
    String model = HEAD + "import \"mgrid:parts\"\npv A extends Generic|RoofPv { rating = 1 kW }";
    Typed typed = typed(model);
    Span target = service.definition(typed.source(), typed.offset()).orElseThrow().to();
    assertThat(target.text()).isEqualTo("GenericRoofPv");
    assertThat(target.source().file().orElseThrow()).hasContent(target.source().text());
    assertThat(definition(HEAD + "import \"mgrid:pa|rts\"")).isEqualTo("parts.mgrid:1:1");
    assertThat(service.references(typed.source(), typed.offset()))
        .hasSize(2)
        .allMatch(each -> each.span().source().file().isPresent());
    assertThat(service.hover(typed.source(), typed.offset())).isPresent();
    assertThat(labels(model.replace("Generic|RoofPv", "|"))).contains("GenericRoofPv");
    assertThatThrownBy(() -> rename(model, "Mine")).hasMessageContaining("belongs to mgrid:parts");
  }

  @Test
  void aChangeToALibraryIsSeenAtOnce() throws IOException {
    Path library = save("parts.mgrid", LIBRARY);
    assertThat(definition(IMPORTING + "param b = |size")).isEqualTo("parts.mgrid:2:7");
    unsaved.put(library, "\n" + LIBRARY);
    assertThat(definition(IMPORTING + "param b = |size")).isEqualTo("parts.mgrid:3:7");
  }

  @Test
  void referencesReachEveryModelThatImportsTheLibrary() throws IOException {
    save("parts.mgrid", LIBRARY);
    save("other.mgrid", IMPORTING + "param twice = 2 * size");
    save("unrelated.mgrid", HEAD + "param size = 1\nparam b = size");
    Typed typed = typed(IMPORTING + "param b = si|ze");
    assertThat(service.references(typed.source(), typed.offset()))
        .extracting(each -> place(each.span()))
        .containsExactly(
            "model.mgrid:4:11", "other.mgrid:4:19", "parts.mgrid:2:7", "parts.mgrid:3:30");
    assertThat(rename(IMPORTING + "param b = si|ze", "peak")).hasSize(4);
    assertThat(service.occurrences(typed.source(), typed.offset())).hasSize(1);
  }

  @Test
  void renameLeavesCommentsStringsAndNamesakesAlone() {
    assertThat(
            renamed(
                """
                param ra|ting = 1 kW // rating
                pv A { rating = 2 * rating }
                scenario S { rating = 2 kW  A.rating = 3 kW }
                """,
                "size"))
        .isEqualTo(
            """
            param size = 1 kW // rating
            pv A { rating = 2 * size }
            scenario S { size = 2 kW  A.rating = 3 kW }
            """);
  }

  @Test
  void renameTellsNestedNamesakesApart() {
    String loads = "load A { tier %s { } }\nload B { tier T { } }\nrequire A.%s.elf <= B.T.elf";
    assertThat(renamed(loads.formatted("T", "|T"), "U")).isEqualTo(loads.formatted("U", "U"));
  }

  @Test
  void renameFollowsAPartThroughItsTemplate() {
    String text =
        "template load L { tier %s { } }\nload A extends L { tier %s { } }\nminimize A.%s.elf";
    assertThat(renamed(text.formatted("T", "T", "|T"), "U"))
        .isEqualTo(text.formatted("U", "U", "U"));
  }

  @Test
  void renameReachesHalfTypedStatements() {
    assertThat(
            renamed("pv |A { rating = 1 kW }\nparam b = A.rating *\nrequire A.output >=", "Roof"))
        .isEqualTo("pv Roof { rating = 1 kW }\nparam b = Roof.rating *\nrequire Roof.output >=");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "param |a = 1  param b = 2;                               b;       would change",
        "param |a = 1 kW  battery B { power = a  capacity = power * 1 h };  power;  would change",
        "param |a = 1  minimize npc;                              npc;     would change",
        "param |a = 1;                                            2nd;     is not a name",
        "param |a = 1;                                            a b;     is not a name",
        "pv A { rat|ing = 1 kW };                                 b;       nothing to rename",
        "minimize n|pc;                                           b;       nothing to rename"
      })
  void aRenameThatWouldChangeTheModelIsRefused(String text, String name, String reason) {
    assertThatThrownBy(() -> rename(HEAD + text, name))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aRenameThatWouldBreakAnotherModelIsRefused() throws IOException {
    save("parts.mgrid", LIBRARY);
    save("other.mgrid", IMPORTING + "param peak = 1 kW");
    assertThatThrownBy(() -> rename(IMPORTING + "param b = |size", "peak"))
        .hasMessageContaining("other.mgrid");
  }
}
