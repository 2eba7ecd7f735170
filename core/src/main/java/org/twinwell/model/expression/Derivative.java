package org.twinwell.model.expression;

import java.util.List;
import org.twinwell.model.expression.Expression.Literal;
import org.twinwell.model.expression.Expression.Operation;
import org.twinwell.model.expression.Expression.Variable;

/** Differentiates expressions. */
public final class Derivative {
  private Derivative() {}

  /** At a kink it is the slope on the side on which the first operand is the greater. */
  public static Expression of(Expression node, Variable by) {
    if (!(node instanceof Operation operation)) {
      return node.equals(by) ? Literal.ONE : Literal.ZERO;
    }
    List<Expression> slopes = node.operands().stream().map(operand -> of(operand, by)).toList();
    if (slopes.stream().allMatch(slope -> slope.is(0))) {
      return Literal.ZERO;
    }
    int second = Math.min(1, slopes.size() - 1);
    Expression a = node.operands().get(0);
    Expression b = node.operands().get(second);
    Expression da = slopes.get(0);
    Expression db = slopes.get(second);
    return switch (operation.operator()) {
      case ADD -> da.plus(db);
      case SUBTRACT -> da.minus(db);
      case MULTIPLY -> da.times(b).plus(a.times(db));

      case DIVIDE -> da.minus(node.times(db)).over(b);
      case POWER ->
          b.isFixed()
              ? chain(b.times(a.power(b.value() - 1)), da, b.value() < 1)
              : node.times(db.times(a.apply(Operator.LOG)).plus(b.times(da).over(a)));
      case NEGATE -> da.negated();
      case SQRT -> chain(Expression.of(0.5).over(node), da, true);
      case ABS -> Expression.ifLess(a, Literal.ZERO, da.negated(), da);
      case MIN -> Expression.ifLess(a, b, da, db);
      case MAX -> Expression.ifLess(a, b, db, da);
      case TANH -> Literal.ONE.minus(node.times(node)).times(da);
      case ATAN -> da.over(a.times(a).plus(1));
      case EXP -> node.times(da);
      case LOG -> da.over(a);
      case SELECT -> Expression.ifLess(a, b, slopes.get(2), slopes.get(3));
    };
  }

  /** A root is infinitely steep at 0, yet sqrt(max(y, 0)) is flat wherever its argument is. */
  private static Expression chain(Expression outer, Expression inner, boolean steep) {
    return steep && !inner.isFixed()
        ? Expression.ifLess(
            Literal.ZERO, inner.apply(Operator.ABS), outer.times(inner), Literal.ZERO)
        : outer.times(inner);
  }
}
