package org.twinwell.kernels.step;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.twinwell.kernels.step.Operation.Code;

/**
 * A force law as straight-line arithmetic, without its numbers.
 *
 * <p>Operands are {@code y}, {@code v}, earlier targets, {@code l0, l1, …} for a lane's own numbers
 * and {@code s0, s1, …} for those that all lanes share. None comes from a user's text.
 *
 * @param outputs the operand that holds each; one that is zero is left out
 */
public record LawProgram(
    List<Operation> operations,
    Map<Output, String> outputs,
    int laneNumbers,
    int sharedNumbers,
    boolean readsVelocity) {
  /** That of a cubic, for which the step has its own code. */
  static final LawProgram NONE = new LawProgram(List.of(), Map.of(), -1, 0, false);

  /** What a step takes from a law. The force is secant·Y + offset. */
  public enum Output {
    SECANT,
    OFFSET,
    POWER,
    SLOPE_Y,
    SLOPE_V
  }

  /** This program with only what some outputs need. */
  LawProgram giving(Set<Output> wanted) {
    Map<Output, String> kept = new TreeMap<>(outputs);
    kept.keySet().retainAll(wanted);
    Set<String> needed = new HashSet<>(kept.values());
    Deque<Operation> live = new ArrayDeque<>();
    for (int i = operations.size() - 1; i >= 0; i--) {
      if (needed.contains(operations.get(i).target())) {
        live.addFirst(operations.get(i));
        needed.addAll(operations.get(i).operands());
      }
    }
    return new LawProgram(List.copyOf(live), kept, laneNumbers, sharedNumbers, readsVelocity);
  }

  /** The slot through which each value passes between {@link #parts}: y, v, then the results. */
  Map<String, String> slots() {
    Map<String, String> slots = new HashMap<>(Map.of("y", "0", "v", "1"));
    operations.forEach(each -> slots.put(each.target(), Integer.toString(slots.size())));
    return slots;
  }

  /** Its operations in even parts of at most a length, which pass values through slots. */
  List<List<Operation>> parts(int longest) {
    int size = operations.size();
    int count = (size + longest - 1) / longest;
    Map<String, String> slots = slots();
    List<List<Operation>> parts = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int end = (k + 1) * size / count;
      Set<String> usedLater = new HashSet<>(outputs.values());
      operations.subList(end, size).forEach(later -> usedLater.addAll(later.operands()));
      Set<String> atHand = new HashSet<>();
      List<Operation> part = new ArrayList<>();
      for (Operation operation : operations.subList(k * size / count, end)) {
        for (String operand : operation.operands()) {
          String slot = slots.get(operand);
          if (slot != null && atHand.add(operand)) {
            part.add(new Operation(Code.GET, operand, slot));
          }
        }
        part.add(operation);
        atHand.add(operation.target());
        if (usedLater.contains(operation.target())) {
          String slot = Objects.requireNonNull(slots.get(operation.target()));
          part.add(new Operation(Code.PUT, slot, operation.target()));
        }
      }
      parts.add(part);
    }
    return parts;
  }
}
