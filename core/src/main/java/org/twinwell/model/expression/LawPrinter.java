package org.twinwell.model.expression;

import java.util.stream.Collectors;
import org.twinwell.model.expression.Expression.Constant;
import org.twinwell.model.expression.Expression.Literal;
import org.twinwell.model.expression.Expression.Operation;
import org.twinwell.util.Text;

/** Writes an expression as a user would type it, with no bracket that it does not need. */
public final class LawPrinter {
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int SIGN = 2;
  private static final int POWER = 3;
  private static final int ATOM = 4;

  private LawPrinter() {}

  public static String print(Expression node) {
    return print(node, SUM);
  }

  /** It is bracketed unless it binds at least as tightly as {@code least}. */
  private static String print(Expression node, int least) {
    if (node instanceof Literal literal) {
      String digits =
          Double.toString(literal.value()).replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
      return bracket(digits, digits.startsWith("-") ? SIGN : ATOM, least);
    }
    if (!(node instanceof Operation operation)) {
      return node instanceof Constant constant
          ? constant.name()
          : Text.label((Expression.Variable) node);
    }
    return switch (operation.operator()) {
      case ADD -> bracket(infix(node, SUM, " + ", PRODUCT), SUM, least);
      case SUBTRACT -> bracket(infix(node, SUM, " - ", PRODUCT), SUM, least);
      case MULTIPLY -> bracket(infix(node, PRODUCT, "*", SIGN), PRODUCT, least);
      case DIVIDE -> bracket(infix(node, PRODUCT, "/", SIGN), PRODUCT, least);
      case POWER -> bracket(infix(node, ATOM, "^", SIGN), POWER, least);
      case NEGATE -> bracket("-" + print(node.operands().get(0), SIGN), SIGN, least);
      default ->
          node.operands().stream()
              .map(LawPrinter::print)
              .collect(Collectors.joining(", ", Text.label(operation.operator()) + "(", ")"));
    };
  }

  private static String infix(Expression node, int left, String symbol, int right) {
    return print(node.operands().get(0), left) + symbol + print(node.operands().get(1), right);
  }

  private static String bracket(String text, int binding, int least) {
    return binding < least ? "(" + text + ")" : text;
  }
}
