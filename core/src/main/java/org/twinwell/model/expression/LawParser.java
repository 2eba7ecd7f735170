package org.twinwell.model.expression;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinwell.model.BadInputException;
import org.twinwell.model.expression.Expression.Constant;
import org.twinwell.model.expression.Expression.Variable;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** Reads a formula. A user's text ends here: only the tree goes on. */
public final class LawParser {
  private static final int MOST_CHARACTERS = 2000;
  private static final int MOST_OPERATORS = 250;
  private static final int DEEPEST = 32;

  private static final List<String> FUNCTIONS =
      List.of("sqrt", "abs", "min", "max", "tanh", "atan", "exp");
  private static final Map<String, Expression> BUILT_IN =
      Map.of("y", Variable.Y, "v", Variable.V, "pi", Expression.of(Math.PI));
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");

  /** The characters that a message shows on each side of a fault. */
  private static final int CONTEXT = 24;

  private final String text;
  private final Map<String, Double> constants;
  private final Set<String> used = new HashSet<>();
  private int at;
  private int operators;
  private int depth;

  private LawParser(String text, Map<String, Double> constants) {
    // Text pasted from a paper has its own minus, times and spaces.
    this.text = text.replace('−', '-').replaceAll("[×·]", "*").replaceAll("[\\h\\v]", " ");
    this.constants = new TreeMap<>(constants);
  }

  public static Expression parse(String text, Map<String, Double> constants) {
    Require.that(
        text.length() <= MOST_CHARACTERS,
        "`law` has %d characters; the limit is %d",
        text.length(),
        MOST_CHARACTERS);
    return new LawParser(text, constants).whole();
  }

  /** The names in a formula that are not its own, in order of their first use. */
  public static Set<String> constantsIn(String text) {
    return Pattern.compile(NUMBER + "|" + NAME)
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(
            word ->
                NAME.matcher(word).matches()
                    && !BUILT_IN.containsKey(word)
                    && !FUNCTIONS.contains(word))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private Expression whole() {
    constants.forEach(
        (name, value) -> {
          Require.that(
              NAME.matcher(name).matches()
                  && !BUILT_IN.containsKey(name)
                  && !FUNCTIONS.contains(name),
              "%s cannot name a constant of `law`; use letters and digits, and not y, v, pi or a"
                  + " function",
              Text.quote(name));
          Require.finite("the constant " + name, value);
        });
    Expression tree = sum();
    if (!atEnd()) {
      throw fault(
          text.charAt(at) == ')'
              ? "this bracket was not opened"
              : text.charAt(at) == ','
                  ? "a comma stands only in min and max; write decimals with a point"
                  : "an operator is expected, such as * for a product");
    }
    for (String name : constants.keySet()) {
      Require.that(
          used.contains(name),
          "`law` does not use the constant %s; check the spelling, or drop it",
          Text.quote(name));
    }
    return tree;
  }

  private Expression sum() {
    Expression sum = product();
    while (sees("+") || sees("-")) {
      sum = node(text.charAt(at++) == '+' ? Operator.ADD : Operator.SUBTRACT, sum, product());
    }
    return sum;
  }

  private Expression product() {
    Expression product = signed();
    while (sees("*") || sees("/")) {
      product =
          node(text.charAt(at++) == '*' ? Operator.MULTIPLY : Operator.DIVIDE, product, signed());
    }
    return product;
  }

  /** A power binds tighter than a sign, and from the right. */
  private Expression signed() {
    if (depth++ > DEEPEST) {
      throw fault("brackets, signs and powers nest deeper than the limit of " + DEEPEST);
    }
    Expression node =
        takes("-") ? node(Operator.NEGATE, signed()) : takes("+") ? signed() : power();
    depth--;
    return node;
  }

  private Expression power() {
    Expression base = atom();
    return takes("^") || takes("**") ? node(Operator.POWER, base, signed()) : base;
  }

  private Expression atom() {
    if (takes("(")) {
      return closed(sum());
    }
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    if (number.lookingAt()) {
      double value = Double.parseDouble(number.group());
      if (Double.isInfinite(value)) {
        throw fault("this number is too large");
      }
      at = number.end();
      return Expression.of(value);
    }
    Matcher word = NAME.matcher(text).region(at, text.length());
    if (!word.lookingAt()) {
      throw fault("a number, a name or a bracket is expected");
    }
    String name = word.group();
    Double value = constants.get(name);
    Expression leaf = value != null ? new Constant(name, value) : BUILT_IN.get(name);
    if (leaf == null && !FUNCTIONS.contains(name)) {
      throw fault(
          Text.quote(name)
              + " is not known. The names are "
              + Stream.concat(Stream.of("y", "v", "pi"), constants.keySet().stream())
                  .collect(Collectors.joining(", "))
              + " and the functions "
              + String.join(", ", FUNCTIONS)
              + "; give a constant its value with `set`");
    }
    at = word.end();
    used.add(name);
    return leaf != null ? leaf : call(name);
  }

  private Expression call(String name) {
    Operator function = Text.constant(Operator.class, name);
    if (!takes("(")) {
      throw fault(name + " needs its argument in brackets");
    }
    Expression first = sum();
    if (function != Operator.MIN && function != Operator.MAX) {
      return closed(node(function, first));
    }
    if (!takes(",")) {
      throw fault(name + " takes two arguments, so a comma is expected");
    }
    return closed(node(function, first, sum()));
  }

  private Expression closed(Expression inside) {
    if (!takes(")")) {
      throw fault("an operator or a closing bracket is expected");
    }
    return inside;
  }

  private Expression node(Operator operator, Expression... operands) {
    if (++operators > MOST_OPERATORS) {
      throw fault("it has more than the limit of " + MOST_OPERATORS + " operators");
    }
    return Expression.of(operator, operands);
  }

  private boolean atEnd() {
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at == text.length();
  }

  private boolean sees(String symbol) {
    return !atEnd() && text.startsWith(symbol, at);
  }

  private boolean takes(String symbol) {
    boolean seen = sees(symbol);
    at += seen ? symbol.length() : 0;
    return seen;
  }

  private BadInputException fault(String what) {
    String around =
        text.substring(Math.max(0, at - CONTEXT), at)
            + " >>> "
            + text.substring(at, Math.min(text.length(), at + CONTEXT));
    return Require.refusal(
        "`law`, column %d, at '%s': %s",
        at + 1, around.replaceAll("[\\p{Cntrl}`]", "?").strip(), what);
  }
}
