package org.twinwell.kernels.step;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.twinwell.kernels.step.Operation.Code;

/** Gathers the operations and the numbers of a {@link LawProgram}. Nothing is computed twice. */
final class Arithmetic {
  private final Map<List<Object>, Operation> operations = new LinkedHashMap<>();
  private final Map<Double, String> shared = new LinkedHashMap<>();
  private final List<Double> own = new ArrayList<>();

  String emit(Code code, String... operands) {
    String target = "t" + operations.size();
    return operations
        .computeIfAbsent(
            List.of(code, List.of(operands)), key -> new Operation(code, target, operands))
        .target();
  }

  /** A number that all lanes share. */
  String number(double value) {
    String name = "s" + shared.size();
    return shared.computeIfAbsent(value, key -> name);
  }

  /** A number that may differ between lanes. */
  String laneNumber(double value) {
    own.add(value);
    return "l" + (own.size() - 1);
  }

  String plus(String a, double b) {
    return emit(Code.ADD, a, number(b));
  }

  String times(String a, double b) {
    return emit(Code.MUL, a, number(b));
  }

  String times(String a, String b) {
    return emit(Code.MUL, a, b);
  }

  String over(String a, String b) {
    return emit(Code.DIVIDE, a, b);
  }

  String ifLess(String a, String b, String below, String otherwise) {
    return emit(Code.SELECT, a, b, below, otherwise);
  }

  /** Languages differ on NaN and on the sign of zero in their own min and max. */
  String min(String a, String b) {
    return ifLess(b, a, b, a);
  }

  String max(String a, String b) {
    return ifLess(a, b, b, a);
  }

  /** Σ coefficients[k]·x^k, by Horner's rule. */
  String polynomial(String x, double[] coefficients) {
    String sum = number(coefficients[coefficients.length - 1]);
    for (int k = coefficients.length - 2; k >= 0; k--) {
      sum = emit(Code.FMA, sum, x, number(coefficients[k]));
    }
    return sum;
  }

  LoweredLaw finish(Map<LawProgram.Output, String> outputs, boolean readsVelocity) {
    return new LoweredLaw(
        new LawProgram(
            List.copyOf(operations.values()), outputs, own.size(), shared.size(), readsVelocity),
        own.stream().mapToDouble(value -> value).toArray(),
        shared.keySet().stream().mapToDouble(value -> value).toArray());
  }
}
