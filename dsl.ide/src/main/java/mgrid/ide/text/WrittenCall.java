package mgrid.ide.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mgrid.catalogue.DataFunction;
import mgrid.catalogue.Property;
import mgrid.catalogue.index.Catalogue;
import mgrid.dsl.syntax.Token;
import mgrid.dsl.syntax.Tokens;

/**
 * A call of a data function, whole or half typed.
 *
 * @param arguments each has at least one token, unless it is yet to be typed
 */
public record WrittenCall(Tokens tokens, DataFunction function, List<Argument> arguments) {

  /** The tokens of one argument: where it starts, where its value starts, and where it ends. */
  public record Argument(int first, int value, int end) {}

  /** The call whose parenthesis is this token. It ends with its entry at the latest. */
  public static Optional<WrittenCall> openedAt(Skeleton skeleton, int index) {
    Tokens tokens = skeleton.tokens();
    if (!tokens.get(index).is("(") || !tokens.get(index - 1).isWord()) {
      return Optional.empty();
    }
    return Catalogue.function(tokens.get(index - 1).text())
        .map(
            function ->
                new WrittenCall(
                    tokens, function, split(tokens, index + 1, skeleton.entryOf(index).end())));
  }

  /** The argument that the place before a token is in. */
  public Argument argumentAt(int index) {
    return arguments.stream()
        .filter(argument -> index <= argument.end())
        .findFirst()
        .orElse(arguments.get(arguments.size() - 1));
  }

  /** What an argument is for. Only the first may go without its name. */
  public Optional<Property> parameterOf(Argument argument) {
    if (argument.value() == argument.first()) {
      return function.parameters().stream().findFirst().filter(any -> isFirst(argument));
    }
    return function.parameters().stream()
        .filter(parameter -> tokens.get(argument.first()).is(parameter.name()))
        .findFirst();
  }

  public boolean isFirst(Argument argument) {
    return argument.equals(arguments.get(0));
  }

  /** The first token of the value that is written for a parameter. */
  public Optional<Token> valueOf(Property parameter) {
    return arguments.stream()
        .filter(argument -> argument.value() < argument.end())
        .filter(argument -> parameterOf(argument).equals(Optional.of(parameter)))
        .map(argument -> tokens.get(argument.value()))
        .findFirst();
  }

  /** The string that is written for a parameter. */
  public Optional<String> textOf(Property parameter) {
    return valueOf(parameter).filter(token -> token.type() == Token.Type.STRING).map(Strings::of);
  }

  private static List<Argument> split(Tokens tokens, int from, int limit) {
    List<Argument> arguments = new ArrayList<>();
    int first = from;
    int depth = 0;
    for (int i = from; i <= limit; i++) {
      Token token = tokens.get(i);
      boolean last = i == limit || (depth == 0 && token.closes());
      if (last || (depth == 0 && token.is(","))) {
        boolean named = first + 1 < i && tokens.get(first + 1).is("=");
        arguments.add(new Argument(first, named ? first + 2 : first, i));
        first = i + 1;
      }
      if (last) {
        break;
      }
      depth += token.opens() ? 1 : 0;
      depth -= token.closes() ? 1 : 0;
    }
    return arguments;
  }
}
