package mgrid.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mgrid.dsl.source.Source;
import mgrid.ide.text.Edit;
import mgrid.ide.text.Typing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypingTest {
  /** The text after some keys, where | is the cursor, ¶ is Enter and ← is Backspace. */
  private static String afterKeys(String marked, String keys) {
    String text = marked.replace("|", "").replace('¶', '\n');
    int cursor = marked.indexOf('|');
    for (char key : keys.toCharArray()) {
      Source source = Source.ofText("model", text);
      Typing typing = new Typing(source, cursor);
      Typing.Typed typed =
          switch (key) {
            case '¶' -> typing.enter("\n");
            case '←' ->
                typing
                    .backspace()
                    .orElse(
                        new Typing.Typed(
                            new Edit(source.span(cursor - 1, cursor), ""), cursor - 1));
            default ->
                typing
                    .type(key)
                    .orElse(
                        new Typing.Typed(
                            new Edit(source.span(cursor, cursor), "" + key), cursor + 1));
          };
      text = Edit.apply(text, List.of(typed.edit()));
      cursor = typed.cursor();
    }
    return new StringBuilder(text).insert(cursor, '|').toString().replace('\n', '¶');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "pv A |; {; pv A {|}",
        "pv A |; {¶; pv A {¶  |¶}",
        "t {¶  p P |¶}; {¶; t {¶  p P {¶    |¶  }¶}",
        "pv A |¶  tilt = 1¶}; {; pv A {|¶  tilt = 1¶}",
        "pv A {¶  tilt = 1|; ¶}; pv A {¶  tilt = 1¶}|",
        "a = |; f(\"x (\", [1]); a = f(\"x (\", [1])|",
        "a = |1 + 2; (; a = (|1 + 2",
        "a = f(g(1|); ); a = f(g(1)|)",
        "a = \"x|; \"; a = \"x\"|",
        "// see |; (\"; // see (\"|",
        "// a {|; ¶; // a {¶|",
        "a = f|; (\"←←; a = f|",
        "a = \"(|)\"; ←; a = \"|)\""
      })
  void bracketsAreClosedOnlyWhereThatHelps(String text, String keys, String expected) {
    assertThat(afterKeys(text, keys)).isEqualTo(expected);
  }
}
