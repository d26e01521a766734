package mgrid.runtime.matpower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import mgrid.runtime.matpower.ScriptTokens.Token;

/** Runs the statements of a case file. It refuses any that it cannot run, and skips none. */
final class Script {
  private static final int MOST_STATEMENTS = 2000;
  private static final long MOST_NUMBERS = 20_000_000;
  private static final Set<String> CONTROL =
      Set.of("if", "for", "while", "switch", "try", "function", "global");

  private final ScriptTokens tokens;
  private final Map<String, Matrix> variables = new HashMap<>();
  private final ScriptArithmetic expressions;
  private String result = "mpc";
  private long numbers;

  private Script(ScriptTokens tokens) {
    this.tokens = tokens;
    expressions = new ScriptArithmetic(tokens, variables);
  }

  /** The tables of the case, by the names of their fields. */
  static Map<String, Matrix> run(String file, String text) {
    Script script = new Script(new ScriptTokens(file, text));
    script.statements();
    Map<String, Matrix> fields = new TreeMap<>();
    String prefix = script.result + ".";
    script.variables.forEach(
        (name, value) -> {
          if (name.startsWith(prefix)) {
            fields.put(name.substring(prefix.length()), value);
          }
        });
    return fields;
  }

  private void statements() {
    skipEmpty();
    if (isWord("function")) {
      header();
      endStatement();
    }
    for (int count = 1; tokens.peek().type() != ScriptTokens.Type.FILE_END; count++) {
      if (count > MOST_STATEMENTS || numbers > MOST_NUMBERS) {
        throw tokens.error(
            "the file has more than "
                + MOST_STATEMENTS
                + " statements, or works out more than "
                + MOST_NUMBERS
                + " numbers",
            "save the case again with MATPOWER's savecase");
      }
      if (isWord("end") || isWord("return") || isWord("endfunction")) {
        tokens.take();
        endStatement();
        if (tokens.peek().type() != ScriptTokens.Type.FILE_END) {
          throw tokens.unexpected("the end of the file");
        }
      } else {
        statement();
        endStatement();
      }
    }
  }

  private void header() {
    tokens.take();
    boolean bracketed = tokens.skip("[");
    result = tokens.name();
    if (bracketed && !tokens.skip("]")) {
      throw tokens.error(
          "this is version 1 of the case format",
          "save it again with MATPOWER's savecase, which writes version 2");
    }
    tokens.expect("=");
    while (tokens.peek().type() != ScriptTokens.Type.LINE_END
        && tokens.peek().type() != ScriptTokens.Type.FILE_END
        && !tokens.peek().is("(")
        && !tokens.peek().is(";")
        && !tokens.peek().is(",")) {
      tokens
          .take(); // The function's name, which tools often take from the file's, hyphens and all.
    }
    if (tokens.skip("(")) {
      tokens.expect(")");
    }
  }

  private void statement() {
    int line = tokens.peek().line();
    if (tokens.skip("[")) {
      nameColumns(line);
    } else if (isWord("define_constants")) {
      tokens.take();
      Columns.ALL.forEach((name, column) -> variables.put(name, Matrix.of(line, column)));
    } else if (CONTROL.stream().anyMatch(this::isWord)) {
      throw tokens.unsupported("'" + tokens.peek().text() + "' is not evaluated");
    } else {
      assign(expressions.path());
    }
  }

  /** As in {@code [PQ, PV, REF] = idx_bus}. As in MATLAB, the order counts and not the names. */
  private void nameColumns(int line) {
    List<String> names = new ArrayList<>();
    while (!tokens.skip("]")) {
      names.add(tokens.skip("~") ? "~" : tokens.name());
      tokens.skip(",");
    }
    tokens.expect("=");
    List<Columns.Constant> constants = Columns.BY_FUNCTION.get(tokens.peek().text());
    if (constants == null || constants.size() < names.size()) {
      throw tokens.unexpected(
          "idx_bus, idx_brch, idx_gen or idx_cost, with no more names than it gives");
    }
    tokens.take();
    if (tokens.skip("(")) {
      tokens.expect(")");
    }
    for (int i = 0; i < names.size(); i++) {
      variables.put(names.get(i), Matrix.of(line, constants.get(i).value()));
    }
  }

  private void assign(String name) {
    if (tokens.peek().is("(")) {
      Matrix table = expressions.variable(name);
      Matrix.Selection selection = expressions.selection(table);
      tokens.expect("=");
      Matrix values = expressions.expression();
      String shape = selection.rows().length + " by " + selection.columns().length;
      if (!values.isNumber() && !values.shape().equals(shape)) {
        throw tokens.error(
            "the left side is " + shape + " and the right " + values.shape(),
            "give both the same shape");
      }
      set(name, table.with(selection, values));
      return;
    }
    tokens.expect("=");
    if (tokens.peek().type() == ScriptTokens.Type.TEXT || tokens.peek().is("{")) {
      labels();
      variables.remove(name);
    } else {
      set(name, expressions.expression());
    }
  }

  private void set(String name, Matrix value) {
    numbers += (long) value.height() * value.width();
    variables.put(name, value);
  }

  /** A text, or a cell array of them: names and fuels, which no power flow reads. */
  private void labels() {
    if (tokens.take().type() == ScriptTokens.Type.TEXT) {
      return;
    }
    while (!tokens.skip("}")) {
      Token token = tokens.peek();
      boolean isLabel =
          token.type() == ScriptTokens.Type.TEXT || token.type() == ScriptTokens.Type.NUMBER;
      if (!isLabel && !partsStatements(token)) {
        throw tokens.unexpected("a text or '}'");
      }
      tokens.take();
    }
  }

  private void endStatement() {
    if (!partsStatements(tokens.peek()) && tokens.peek().type() != ScriptTokens.Type.FILE_END) {
      throw tokens.unexpected("the end of the statement");
    }
    skipEmpty();
  }

  private void skipEmpty() {
    while (partsStatements(tokens.peek())) {
      tokens.take();
    }
  }

  private static boolean partsStatements(Token token) {
    return token.is(";") || token.is(",") || token.type() == ScriptTokens.Type.LINE_END;
  }

  private boolean isWord(String word) {
    return tokens.peek().type() == ScriptTokens.Type.NAME && tokens.peek().text().equals(word);
  }
}
