package org.twinwell.model.expression;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.model.expression.Expression.Literal;
import org.twinwell.model.expression.Expression.Operation;
import org.twinwell.model.expression.Expression.Variable;
import org.twinwell.util.Lists;

/**
 * One term of a sum: coefficient·Y^power·rest.
 *
 * @param coefficient depends on neither variable
 */
public record Term(Expression coefficient, int power, Expression rest) {
  /** Higher powers are left as they were typed. */
  private static final int HIGHEST_POWER = 16;

  /**
   * An expression as a sum. Only powers of Y are multiplied into a bracket, so no cancellation
   * arises that the formula did not have.
   */
  public static List<Term> of(Expression node) {
    if (node.isFixed()) {
      return node.is(0) ? List.of() : List.of(new Term(node, 0, Literal.ONE));
    }
    List<Term> whole =
        List.of(
            node.equals(Variable.Y)
                ? new Term(Literal.ONE, 1, Literal.ONE)
                : new Term(Literal.ONE, 0, node));
    if (!(node instanceof Operation operation)) {
      return whole;
    }
    Expression last = node.operands().get(node.operands().size() - 1);
    List<Term> first = of(node.operands().get(0));
    List<Term> terms =
        switch (operation.operator()) {
          case ADD -> Lists.concat(first, of(last));
          case SUBTRACT ->
              Stream.concat(first.stream(), of(last).stream().map(Term::negated)).toList();
          case NEGATE -> first.stream().map(Term::negated).toList();
          case MULTIPLY -> product(first, of(last)).orElse(whole);
          case DIVIDE ->
              last.isFixed()
                  ? Lists.map(
                      first, term -> new Term(term.coefficient.over(last), term.power, term.rest))
                  : first.size() == 1
                      ? List.of(
                          new Term(
                              first.get(0).coefficient,
                              first.get(0).power,
                              first.get(0).rest.over(last)))
                      : whole;
          case POWER ->
              isMonomial(first) && isSmallCount(last)
                  ? List.of(first.get(0).raised((int) last.value()))
                  : whole;
          default -> whole;
        };
    return terms.stream().allMatch(term -> term.power <= HIGHEST_POWER) ? terms : whole;
  }

  private static Optional<List<Term>> product(List<Term> left, List<Term> right) {
    return isMonomial(left) || isMonomial(right) || left.size() * right.size() <= 1
        ? Optional.of(left.stream().flatMap(one -> right.stream().map(one::times)).toList())
        : Optional.empty();
  }

  private static boolean isMonomial(List<Term> terms) {
    return terms.size() == 1 && terms.get(0).isMonomial();
  }

  /** Whether it is a constant times a power of Y. */
  public boolean isMonomial() {
    return rest.is(1);
  }

  private static boolean isSmallCount(Expression exponent) {
    return IntStream.rangeClosed(0, HIGHEST_POWER).anyMatch(exponent::is);
  }

  private Term negated() {
    return new Term(coefficient.negated(), power, rest);
  }

  private Term times(Term other) {
    return new Term(
        coefficient.times(other.coefficient), power + other.power, rest.times(other.rest));
  }

  private Term raised(int count) {
    return new Term(
        coefficient.is(1) ? coefficient : coefficient.power(count), power * count, rest);
  }

  /** The coefficient of Y^power among the monomials of a sum. */
  public static Expression coefficient(List<Term> terms, int power) {
    return terms.stream()
        .filter(term -> term.isMonomial() && term.power == power)
        .map(Term::coefficient)
        .reduce(Literal.ZERO, Expression::plus);
  }
}
