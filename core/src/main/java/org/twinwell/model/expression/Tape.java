package org.twinwell.model.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.twinwell.model.expression.Expression.Operation;
import org.twinwell.model.expression.Expression.Variable;

/** Some expressions as one straight line of instructions, in which nothing is computed twice. */
public final class Tape {
  /** An operator on earlier slots. */
  public record Instruction(Operator operator, List<Integer> operands) {}

  /** Slots hold Y, V, the numbers, and then the result of each instruction. */
  public static final int FIRST_NUMBER = 2;

  /** Higher powers overflow for all but a narrow range of bases. */
  private static final int HIGHEST_PRODUCT = 1024;

  private final List<Expression> numbers = new ArrayList<>();
  private final List<Instruction> instructions = new ArrayList<>();
  private final List<Integer> outputs;
  private final double[] initial;
  private final Operator[] operators;
  private final int[] operands;

  private Tape(List<Expression> roots) {
    Set<Expression> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Map<Object, Integer> slots = new HashMap<>(Map.of(Variable.Y, 0, Variable.V, 1));
    roots.forEach(root -> gatherNumbers(root, seen, slots));
    IdentityHashMap<Expression, Integer> placed = new IdentityHashMap<>();
    outputs = roots.stream().map(root -> place(root, placed, slots)).toList();
    initial = new double[slots.size()];
    for (int i = 0; i < numbers.size(); i++) {
      initial[FIRST_NUMBER + i] = numbers.get(i).value();
    }
    operators = instructions.stream().map(Instruction::operator).toArray(Operator[]::new);
    operands = new int[4 * operators.length];
    for (int i = 0; i < operands.length; i++) {
      List<Integer> own = instructions.get(i / 4).operands;
      operands[i] = i % 4 < own.size() ? own.get(i % 4) : 0;
    }
  }

  public static Tape of(List<Expression> roots) {
    return new Tape(roots);
  }

  private void gatherNumbers(Expression node, Set<Expression> seen, Map<Object, Integer> slots) {
    if (node instanceof Operation) {
      if (seen.add(node)) {
        node.operands().forEach(operand -> gatherNumbers(operand, seen, slots));
      }
    } else if (slots.putIfAbsent(node, slots.size()) == null) {
      numbers.add(node);
    }
  }

  private int place(
      Expression node, IdentityHashMap<Expression, Integer> placed, Map<Object, Integer> slots) {
    if (!(node instanceof Operation operation)) {
      return Objects.requireNonNull(slots.get(node));
    }
    Integer slot = placed.get(node);
    if (slot == null) {
      List<Integer> from = new ArrayList<>();
      for (Expression operand : node.operands()) {
        from.add(place(operand, placed, slots));
      }
      Instruction instruction = new Instruction(operation.operator(), List.copyOf(from));
      if (slots.putIfAbsent(instruction, slots.size()) == null) {
        instructions.add(instruction);
      }
      slot = Objects.requireNonNull(slots.get(instruction));
      placed.put(node, slot);
    }
    return slot;
  }

  /** The value of each expression. */
  public double[] at(double y, double v) {
    double[] slots = slots(y, v);
    double[] values = new double[outputs.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = slots[outputs.get(i)];
    }
    return values;
  }

  /** The value in each slot. */
  public double[] slots(double y, double v) {
    double[] slots = initial.clone();
    slots[0] = y;
    slots[1] = v;
    for (int i = 0, to = slots.length - operators.length; i < operators.length; i++, to++) {
      slots[to] =
          operators[i].apply(
              slots[operands[4 * i]],
              slots[operands[4 * i + 1]],
              slots[operands[4 * i + 2]],
              slots[operands[4 * i + 3]]);
    }
    return slots;
  }

  /** The literals and constants, in the order of their slots. */
  public List<Expression> numbers() {
    return Collections.unmodifiableList(numbers);
  }

  public List<Instruction> instructions() {
    return Collections.unmodifiableList(instructions);
  }

  /** The slot of each expression. */
  public List<Integer> outputs() {
    return outputs;
  }

  public boolean readsVelocity() {
    return outputs.contains(1) || instructions.stream().anyMatch(each -> each.operands.contains(1));
  }

  /** Roughly the arithmetic operations that a kernel takes for it. */
  public int cost() {
    int cost = 0;
    for (Instruction each : instructions) {
      cost +=
          each.operator == Operator.POWER && !isProduct(each)
              ? 3 * Operator.EXP.cost()
              : each.operator.cost();
    }
    return cost;
  }

  /** Whether a power's exponent is a small multiple of ½, so that products and a root give it. */
  public boolean isProduct(Instruction power) {
    int slot = power.operands.get(1);
    return slot >= FIRST_NUMBER
        && slot < FIRST_NUMBER + numbers.size()
        && Math.abs(initial[slot]) <= HIGHEST_PRODUCT
        && 2 * initial[slot] == Math.rint(2 * initial[slot]);
  }
}
