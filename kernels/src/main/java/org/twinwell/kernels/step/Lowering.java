package org.twinwell.kernels.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.twinwell.kernels.step.LawProgram.Output;
import org.twinwell.kernels.step.Operation.Code;
import org.twinwell.model.Absorber;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.expression.Derivative;
import org.twinwell.model.expression.Expression;
import org.twinwell.model.expression.Expression.Literal;
import org.twinwell.model.expression.Expression.Variable;
import org.twinwell.model.expression.Operator;
import org.twinwell.model.expression.Tape;
import org.twinwell.model.expression.Term;
import org.twinwell.util.Lists;

/**
 * Turns a force law's tree into arithmetic. What depends on neither variable is computed here,
 * once.
 */
final class Lowering {
  /** What a slot of the tape changes with. Each includes those before it. */
  private enum Varies {
    NEVER,
    BY_LANE,
    BY_STAGE
  }

  private final Arithmetic math = new Arithmetic();
  private final Elementary functions = new Elementary(math);
  private final Tape tape;
  private final double[] values;
  private final int firstResult;
  private final List<Varies> varies = new ArrayList<>(List.of(Varies.BY_STAGE, Varies.BY_STAGE));
  private final Map<Integer, String> operands = new HashMap<>(Map.of(0, "y", 1, "v"));

  private Lowering(Tape tape) {
    this.tape = tape;
    values = tape.slots(0, 0);
    tape.numbers()
        .forEach(number -> varies.add(number instanceof Literal ? Varies.NEVER : Varies.BY_LANE));
    firstResult = varies.size();
    for (Tape.Instruction instruction : tape.instructions()) {
      varies.add(Collections.max(instruction.operands().stream().map(varies::get).toList()));
    }
  }

  static LoweredLaw of(Absorber absorber) {
    ForceLaw law = absorber.spring().law();
    // In the kernel's coordinates part of the radiation force is a spring.
    double added = ModalBasis.of(absorber).stiffness();
    Expression whole = law.lostPart().plus(law.harvestedPart()).plus(Variable.Y.times(added));
    List<Term> terms = Lists.map(Term.of(whole), Lowering::dividedLast);
    Expression secant = Literal.ZERO;
    for (int power = terms.stream().mapToInt(Term::power).max().orElse(0); power > 0; power--) {
      secant = secant.times(Variable.Y).plus(factor(terms, power));
    }
    Expression force = secant.times(Variable.Y).plus(factor(terms, 0));
    Map<Output, Expression> wanted = new TreeMap<>();
    wanted.put(Output.OFFSET, factor(terms, 0));
    wanted.put(Output.SLOPE_V, Derivative.of(force, Variable.V));
    if (law.harvests()) {
      wanted.put(Output.POWER, absorber.power().formula());
    }
    wanted.values().removeIf(each -> each.is(0));
    wanted.putAll(Map.of(Output.SECANT, secant, Output.SLOPE_Y, Derivative.of(force, Variable.Y)));
    Tape tape = Tape.of(List.copyOf(wanted.values()));
    Lowering lowering = new Lowering(tape);
    Iterator<Integer> slots = tape.outputs().iterator();
    Map<Output, String> outputs = new TreeMap<>();
    wanted.keySet().forEach(output -> outputs.put(output, lowering.operand(slots.next())));
    return lowering.math.finish(outputs, law.usesVelocity() || law.harvests());
  }

  /**
   * A quotient takes its coefficient above the line, so that only a sum waits for the slow
   * division.
   */
  private static Term dividedLast(Term term) {
    if (!(term.rest() instanceof Expression.Operation rest) || rest.operator() != Operator.DIVIDE) {
      return term;
    }
    return new Term(
        Literal.ONE,
        term.power(),
        term.coefficient().times(rest.operands().get(0)).over(rest.operands().get(1)));
  }

  /** All that multiplies one power of Y. */
  private static Expression factor(List<Term> terms, int power) {
    Expression sum = Term.coefficient(terms, power);
    for (Term term : terms) {
      if (term.power() == power && !term.isMonomial()) {
        sum = sum.plus(term.coefficient().times(term.rest()));
      }
    }
    return sum;
  }

  private String operand(int slot) {
    String operand = operands.get(slot);
    if (operand == null) {
      operand =
          switch (varies.get(slot)) {
            case NEVER -> math.number(values[slot]);
            case BY_LANE -> math.laneNumber(values[slot]);
            case BY_STAGE -> lower(tape.instructions().get(slot - firstResult));
          };
      operands.put(slot, operand);
    }
    return operand;
  }

  private String lower(Tape.Instruction instruction) {
    List<Integer> from = instruction.operands();
    IntFunction<String> at = i -> operand(from.get(i));
    return switch (instruction.operator()) {
      case ADD -> sum(from.get(0), from.get(1));
      case SUBTRACT -> math.emit(Code.SUBTRACT, at.apply(0), at.apply(1));
      case MULTIPLY -> math.times(at.apply(0), at.apply(1));
      case DIVIDE -> math.over(at.apply(0), at.apply(1));
      case POWER -> power(instruction);
      case NEGATE -> math.emit(Code.NEGATE, at.apply(0));
      case SQRT -> math.emit(Code.SQRT, at.apply(0));
      case ABS -> math.emit(Code.ABS, at.apply(0));
      case MIN -> math.min(at.apply(0), at.apply(1));
      case MAX -> math.max(at.apply(0), at.apply(1));
      case TANH -> functions.tanh(at.apply(0));
      case ATAN -> functions.atan(at.apply(0));
      case EXP -> functions.exp(at.apply(0));
      case LOG -> functions.log(at.apply(0));
      case SELECT -> math.ifLess(at.apply(0), at.apply(1), at.apply(2), at.apply(3));
    };
  }

  private String power(Tape.Instruction power) {
    int base = power.operands().get(0);
    int exponent = power.operands().get(1);
    return tape.isProduct(power)
        ? functions.product(operand(base), values[exponent])
        : functions.exp(math.times(operand(exponent), functions.log(operand(base))));
  }

  /** A multiply-add, if either side is a product. */
  private String sum(int a, int b) {
    for (int product : new int[] {b, a}) {
      List<Integer> factors = factors(product);
      if (!factors.isEmpty()) {
        int addend = product == b ? a : b;
        return math.emit(
            Code.FMA, operand(factors.get(0)), operand(factors.get(1)), operand(addend));
      }
    }
    return math.emit(Code.ADD, operand(a), operand(b));
  }

  private List<Integer> factors(int slot) {
    if (slot < firstResult || varies.get(slot) != Varies.BY_STAGE) {
      return List.of();
    }
    Tape.Instruction instruction = tape.instructions().get(slot - firstResult);
    List<Integer> from = instruction.operands();
    boolean square =
        instruction.operator() == Operator.POWER
            && tape.isProduct(instruction)
            && values[from.get(1)] == 2;
    return square
        ? List.of(from.get(0), from.get(0))
        : instruction.operator() == Operator.MULTIPLY ? from : List.of();
  }
}
