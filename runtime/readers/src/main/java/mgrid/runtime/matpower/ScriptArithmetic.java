package mgrid.runtime.matpower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgrid.runtime.matpower.ScriptTokens.Token;

/** Reads and evaluates the arithmetic of a case file, with MATLAB's precedence. */
final class ScriptArithmetic {
  private static final int DEEPEST = 50;
  private static final Map<String, Double> CONSTANTS =
      Map.of(
          "pi",
          Math.PI,
          "Inf",
          Double.POSITIVE_INFINITY,
          "inf",
          Double.POSITIVE_INFINITY,
          "NaN",
          Double.NaN,
          "nan",
          Double.NaN);
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.of(
          "sqrt",
          Math::sqrt,
          "abs",
          Math::abs,
          "sin",
          StrictMath::sin,
          "cos",
          StrictMath::cos,
          "tan",
          StrictMath::tan,
          "asin",
          StrictMath::asin,
          "acos",
          StrictMath::acos,
          "atan",
          StrictMath::atan);

  private final ScriptTokens tokens;
  private final Map<String, Matrix> variables;
  private int depth;

  /** What {@code end} stands for in the index being read; 0 outside one. */
  private int end;

  ScriptArithmetic(ScriptTokens tokens, Map<String, Matrix> variables) {
    this.tokens = tokens;
    this.variables = variables;
  }

  Matrix expression() {
    return sum(false);
  }

  /** A name with its fields, as in {@code mpc.bus}. */
  String path() {
    StringBuilder path = new StringBuilder(tokens.name());
    while (tokens.skip(".")) {
      path.append('.').append(tokens.name());
    }
    return path.toString();
  }

  Matrix variable(String name) {
    Matrix value = variables.get(name);
    if (value == null) {
      throw tokens.unsupported(
          name + " is not a variable that was set, or a function that is known");
    }
    return value;
  }

  /** Reads {@code (rows, columns)}. */
  Matrix.Selection selection(Matrix of) {
    tokens.expect("(");
    int[] rows = indices(of.height(), "row");
    tokens.expect(",");
    int[] columns = indices(of.width(), "column");
    tokens.expect(")");
    if ((long) rows.length * columns.length > (long) of.height() * of.width()) {
      throw tokens.unsupported("an index names more entries than its table has");
    }
    return new Matrix.Selection(rows, columns);
  }

  private int[] indices(int size, String what) {
    if (tokens.skip(":")) {
      return IntStream.range(0, size).toArray();
    }
    int outer = end;
    end = size;
    int[] indices = checked(expression(), size, what);
    if (tokens.skip(":")) {
      int[] last = checked(expression(), size, what);
      if (indices.length != 1 || last.length != 1) {
        throw tokens.unsupported("a range needs one number on each side");
      }
      indices = IntStream.rangeClosed(indices[0], last[0]).toArray();
    }
    end = outer;
    return indices;
  }

  private int[] checked(Matrix indices, int size, String what) {
    if (indices
        .entries()
        .anyMatch(index -> index != Math.rint(index) || index < 1 || index > size)) {
      throw tokens.error(
          "this names a " + what + " that the table does not have",
          "use whole numbers from 1 to " + size);
    }
    return indices.entries().mapToInt(index -> (int) index - 1).toArray();
  }

  private Matrix sum(boolean inBrackets) {
    Matrix value = product(inBrackets);
    while (tokens.peek().is("+") || tokens.peek().is("-")) {
      Token sign = tokens.peek();
      if (inBrackets && sign.spaceBefore() && !sign.spaceAfter()) {
        break;
      }
      tokens.take();
      value = apply(value, sign.is("+") ? Double::sum : (a, b) -> a - b, product(inBrackets));
    }
    return value;
  }

  private Matrix product(boolean inBrackets) {
    Matrix value = signed(() -> power(inBrackets));
    while (tokens.peek().is("*")
        || tokens.peek().is("/")
        || tokens.peek().is(".*")
        || tokens.peek().is("./")) {
      Token operator = tokens.take();
      Matrix right = signed(() -> power(inBrackets));
      if (!right.isNumber() && (operator.is("/") || (operator.is("*") && !value.isNumber()))) {
        throw tokens.unsupported("matrix algebra is not evaluated");
      }
      value =
          apply(value, operator.text().endsWith("*") ? (a, b) -> a * b : (a, b) -> a / b, right);
    }
    return value;
  }

  private Matrix signed(Supplier<Matrix> operand) {
    boolean negative = false;
    while (tokens.peek().is("-") || tokens.peek().is("+")) {
      negative ^= tokens.take().is("-");
    }
    return negative ? operand.get().map(value -> -value) : operand.get();
  }

  private Matrix power(boolean inBrackets) {
    Matrix value = primary(inBrackets);
    while (tokens.peek().is("^") || tokens.peek().is(".^")) {
      Token operator = tokens.take();
      Matrix exponent = signed(() -> primary(inBrackets));
      if (operator.is("^") && !(value.isNumber() && exponent.isNumber())) {
        throw tokens.unsupported("matrix algebra is not evaluated");
      }
      value = apply(value, StrictMath::pow, exponent);
    }
    return value;
  }

  private Matrix apply(Matrix left, DoubleBinaryOperator operator, Matrix right) {
    if (!left.isNumber() && !right.isNumber() && !left.shape().equals(right.shape())) {
      throw tokens.error(
          "one side is " + left.shape() + " and the other " + right.shape(),
          "give both the same shape");
    }
    return left.combine(operator, right);
  }

  private Matrix primary(boolean inBrackets) {
    Token token = tokens.peek();
    if (token.type() == ScriptTokens.Type.NUMBER) {
      return Matrix.of(token.line(), Double.parseDouble(tokens.take().text()));
    }
    if (++depth > DEEPEST) {
      throw tokens.error("brackets are nested more than " + DEEPEST + " deep", "simplify this");
    }
    Matrix value;
    if (token.type() == ScriptTokens.Type.NAME) {
      value = named(inBrackets);
    } else if (token.is("(")) {
      value = enclosed();
    } else if (tokens.skip("[")) {
      value = table();
    } else {
      throw tokens.unexpected("a number");
    }
    depth--;
    return value;
  }

  private Matrix enclosed() {
    tokens.expect("(");
    Matrix value = expression();
    tokens.expect(")");
    return value;
  }

  private Matrix named(boolean inBrackets) {
    int line = tokens.peek().line();
    String name = path();
    if (!variables.containsKey(name)) {
      DoubleUnaryOperator function = FUNCTIONS.get(name);
      Double constant = name.equals("end") && end > 0 ? Double.valueOf(end) : CONSTANTS.get(name);
      if (function != null) {
        return enclosed().map(function);
      }
      if (constant != null) {
        return Matrix.of(line, constant);
      }
    }
    Matrix value = variable(name);
    boolean indexed = tokens.peek().is("(") && !(inBrackets && tokens.peek().spaceBefore());
    return indexed ? value.select(selection(value)) : value;
  }

  private Matrix table() {
    List<double[]> rows = new ArrayList<>();
    IntStream.Builder lines = IntStream.builder();
    while (!tokens.skip("]")) {
      if (tokens.peek().is(";") || tokens.peek().type() == ScriptTokens.Type.LINE_END) {
        tokens.take();
        continue;
      }
      lines.add(tokens.peek().line());
      double[] row = row();
      if (!rows.isEmpty() && row.length != rows.get(0).length) {
        throw tokens.error(
            "this row has " + row.length + " numbers, and the first has " + rows.get(0).length,
            "give every row the same columns");
      }
      rows.add(row);
    }
    return new Matrix(rows.toArray(double[][]::new), lines.build().toArray());
  }

  private double[] row() {
    DoubleStream.Builder row = DoubleStream.builder();
    while (true) {
      Matrix entry = sum(true);
      if (!entry.isNumber()) {
        throw tokens.unsupported("a table is put inside another");
      }
      row.add(entry.at(0, 0));
      boolean parted = tokens.skip(",") || tokens.peek().spaceBefore();
      if (tokens.peek().is(";")
          || tokens.peek().is("]")
          || tokens.peek().type() == ScriptTokens.Type.LINE_END) {
        return row.build().toArray();
      }
      if (!parted) {
        throw tokens.unexpected("a space, ';' or ']'");
      }
    }
  }
}
