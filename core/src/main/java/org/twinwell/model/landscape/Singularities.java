package org.twinwell.model.landscape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Range;
import org.twinwell.model.Starts;
import org.twinwell.model.expression.Expression;
import org.twinwell.model.expression.Expression.Operation;
import org.twinwell.model.expression.Tape;
import org.twinwell.util.Interval;

/** Looks for a place among the starts at which a law is not finite. */
public final class Singularities {
  /** The samples along each axis of the window. */
  private static final int SAMPLES = 65;

  private static final int BISECTIONS = 60;

  private Singularities() {}

  /** Such a place (y, v), if one is found. */
  public static Optional<double[]> among(ForceLaw law, Starts starts) {
    List<Expression> divisors = new ArrayList<>();
    gather(law.lostPart().plus(law.harvestedPart()), false, divisors);
    Tape signs = Tape.of(divisors);
    double[] ys = samples(starts.y());
    double[] vs = samples(starts.v());
    double[] first = {ys[0], vs[0]};
    double[] atFirst = signs.at(first[0], first[1]);
    for (double v : vs) {
      for (double y : ys) {
        if (!Double.isFinite(law.at(y, v))) {
          return Optional.of(new double[] {y, v});
        }
      }
    }
    // A pole between the samples shows as a divisor that changes its sign.
    for (double v : vs) {
      for (double y : ys) {
        double[] here = signs.at(y, v);
        for (int k = 0; k < here.length; k++) {
          if (here[k] * atFirst[k] < 0) {
            return Optional.of(root(signs, k, first, new double[] {y, v}));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static double[] samples(Range axis) {
    Interval span = new Interval(axis.lo(), axis.hi());
    return DoubleStream.concat(
            DoubleStream.of(0).filter(span::holds),
            IntStream.range(0, SAMPLES).mapToDouble(i -> span.at(i / (SAMPLES - 1.0))))
        .distinct()
        .toArray();
  }

  /** Gathers the factors whose zeros are divided by. */
  private static void gather(Expression node, boolean divides, List<Expression> divisors) {
    if (divides) {
      divisors.add(node);
    }
    if (node instanceof Operation operation) {
      for (int i = 0; i < node.operands().size(); i++) {
        Expression last = node.operands().get(node.operands().size() - 1);
        boolean passed =
            switch (operation.operator()) {
              case DIVIDE -> i == 1 || divides;
              case POWER -> i == 0 && last.isFixed() && (last.value() < 0 || divides);
              case MULTIPLY, ABS, SQRT, NEGATE -> divides;
              default -> false;
            };
        gather(node.operands().get(i), passed, divisors);
      }
    }
  }

  private static double[] root(Tape signs, int which, double[] from, double[] to) {
    double sign = signs.at(from[0], from[1])[which];
    for (int i = 0; i < BISECTIONS; i++) {
      double[] middle = {(from[0] + to[0]) / 2, (from[1] + to[1]) / 2};
      if (signs.at(middle[0], middle[1])[which] * sign > 0) {
        from = middle;
      } else {
        to = middle;
      }
    }
    return to;
  }
}
