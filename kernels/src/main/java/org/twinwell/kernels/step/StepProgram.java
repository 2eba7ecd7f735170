package org.twinwell.kernels.step;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.backend.Observers;
import org.twinwell.kernels.step.LawProgram.Output;
import org.twinwell.kernels.step.Operation.Code;
import org.twinwell.util.Lists;

/**
 * One RK4 step as straight-line operations, for any language to print.
 *
 * <p>Operands are names. {@code r0, r1, …} are a lane's {@link Rows}, {@code c0, c1, …} the
 * coefficients, {@code cMid} and {@code cEnd} the forcing table's next two entries, and {@code
 * force} the forcing at the start of the step. Names that begin with c are the same in every lane.
 */
public final class StepProgram {

  /**
   * What a program does of a step with tangents. Together the orbit and its tangent need more
   * registers than AVX2 has, so a CPU takes them in two passes. The arithmetic is the same.
   */
  public enum Pass {
    WHOLE,
    ORBIT,
    TANGENT
  }

  private final StepShape shape;
  private final Rows rows;
  private final Pass pass;
  private final LawProgram law;
  private final List<List<Operation>> parts;
  private final List<Operation> operations = new ArrayList<>();

  // The name of each value of the shape, on the orbit and on its tangent.
  private final String[] value;
  private final String[] tangent;

  /** The whole step in one piece. */
  public StepProgram(StepShape shape, Observers observers) {
    this(shape, observers, Pass.WHOLE, 0);
  }

  /**
   * Unless {@code longestPart} is 0, the law stands apart, in parts of at most so many operations.
   */
  public StepProgram(StepShape shape, Observers observers, Pass pass, int longestPart) {
    this.pass = pass;
    this.shape = shape;
    rows = Rows.of(shape, observers);
    Output last =
        rows.hasTangent() ? Output.SLOPE_V : rows.watchesMotion() ? Output.POWER : Output.OFFSET;
    law = shape.law().giving(movesOrbit() ? EnumSet.range(Output.SECANT, last) : Set.of());
    parts = longestPart == 0 ? List.of() : Lists.map(law.parts(longestPart), this::asPart);
    value = new String[shape.values()];
    tangent = new String[shape.values()];
    for (int i = 0; i < rows.dimension(); i++) {
      value[i] = row(i);
      tangent[i] = row(rows.tangent() + i);
    }
    String middle = movesOrbit() ? emit(Code.MUL, row(rows.gain()), "cMid") : "";
    String end = movesOrbit() ? emit(Code.MUL, row(rows.gain()), "cEnd") : "";
    List<String> forcing = List.of("force", middle, middle, end);
    if (!law.readsVelocity()) {
      spring(0, "force");
    }
    List<Operation> updates = new ArrayList<>();
    int coefficient = law.sharedNumbers();
    for (StepShape.Form form : shape.forms()) {
      int target = form.target();
      String sum = form.unit() < 0 ? "" : value[form.unit()];
      String tangentSum = form.unit() < 0 ? "" : tangent[form.unit()];
      for (int term : form.terms()) {
        String factor = "c" + coefficient++;
        if (movesOrbit()) {
          sum = accumulate(sum, value[term], factor);
        }
        if (movesTangent()) {
          tangentSum = accumulate(tangentSum, tangent[term], factor);
        }
      }
      if (target < rows.dimension()) {
        if (movesOrbit()) {
          updates.add(new Operation(Code.COPY, value[target], sum));
        }
        if (movesTangent()) {
          updates.add(new Operation(Code.COPY, tangent[target], tangentSum));
        }
      } else {
        value[target] = sum;
        tangent[target] = tangentSum;
        if (target <= shape.velocity(0)) {
          int stage = target == shape.velocity(0) ? 0 : target - rows.dimension() + 1;
          spring(stage, forcing.get(stage));
        }
      }
    }
    operations.addAll(updates);
    if (movesOrbit()) {
      assign(Code.COPY, "force", end);
    }
    if (movesOrbit() && rows.watchesMotion()) {
      if (shape.circuit()) {
        String ofY = emit(Code.MUL, row(0), "c" + coefficient);
        addSquare(emit(Code.FMA, row(rows.dimension() - 1), "c" + (coefficient + 1), ofY));
      }
      if (!law.outputs().containsKey(Output.POWER)) {
        addSquare(shape.circuit() ? emit(Code.MUL, row(1), "c" + (coefficient + 2)) : row(1));
      }
      assign(Code.MIN, row(rows.low()), row(rows.low()), row(0));
      assign(Code.MAX, row(rows.high()), row(rows.high()), row(0));
    }
  }

  private void addSquare(String name) {
    assign(Code.FMA, row(rows.squares()), name, name, row(rows.squares()));
  }

  /** The step's one nonlinear piece: w at a stage, and dw = ∂w/∂Y·dY + ∂w/∂V·dV. */
  private void spring(int stage, String forcing) {
    List<String> slopes =
        !movesOrbit() ? List.of() : shape.hasLaw() ? law(stage, forcing) : cubic(stage, forcing);
    String change = "";
    for (int by = 0; rows.hasTangent() && 4 * by < shape.slopes(); by++) {
      String number = Integer.toString(4 * by + stage);
      String slope = movesOrbit() ? slopes.get(by) : emit(Code.RECALL, number);
      if (movesTangent()) {
        int variable = by == 0 ? shape.stage(stage) : shape.velocity(stage);
        change = accumulate(change, slope, tangent[variable]);
      } else {
        assign(Code.KEEP, number, slope);
      }
    }
    tangent[shape.spring(stage)] = change;
  }

  /** Sets w = (Y² + κ)·Y + forcing, and returns its slope 3Y² + κ. */
  private List<String> cubic(int stage, String forcing) {
    String y = value[shape.stage(stage)];
    String kappa = row(rows.kappa());
    String secant = shape.linear() ? kappa : emit(Code.FMA, y, y, kappa);
    value[shape.spring(stage)] = emit(Code.FMA, secant, y, forcing);
    return List.of(
        shape.linear() || !rows.hasTangent()
            ? kappa
            : emit(Code.FMA, y, y, emit(Code.FMA, y, y, secant)));
  }

  /** Sets w from the law, and returns its slopes if they are wanted. */
  private List<String> law(int stage, String forcing) {
    String y = value[shape.stage(stage)];
    Map<String, String> names = new HashMap<>(Map.of("y", y));
    if (law.readsVelocity()) {
      names.put("v", value[shape.velocity(stage)]);
    }
    // Power is sampled once a step.
    LawProgram own = stage == 0 ? law : law.giving(EnumSet.complementOf(EnumSet.of(Output.POWER)));
    if (parts.isEmpty()) {
      for (Operation each : own.operations()) {
        names.put(each.target(), emit(each.code(), named(each.operands(), names)));
      }
    } else {
      callParts(own.outputs().values(), names);
    }
    Map<Output, String> got = new TreeMap<>();
    own.outputs().forEach((output, operand) -> got.put(output, named(operand, names)));
    String offset = got.get(Output.OFFSET);
    String power = got.get(Output.POWER);
    String w = emit(Code.FMA, Objects.requireNonNull(got.get(Output.SECANT)), y, forcing);
    value[shape.spring(stage)] = offset == null ? w : emit(Code.ADD, w, offset);
    if (power != null) {
      assign(Code.ADD, row(rows.squares()), row(rows.squares()), power);
    }
    return Stream.of(Output.SLOPE_Y, Output.SLOPE_V)
        .filter(got::containsKey)
        .map(got::get)
        .toList();
  }

  private void callParts(Collection<String> outputs, Map<String, String> names) {
    Map<String, String> slots = law.slots();
    for (Map.Entry<String, String> variable : new TreeMap<>(names).entrySet()) {
      assign(Code.PUT, Objects.requireNonNull(slots.get(variable.getKey())), variable.getValue());
    }
    IntStream.range(0, parts.size()).forEach(part -> assign(Code.CALL, Integer.toString(part)));
    for (String output : outputs) {
      String slot = slots.get(output);
      if (slot != null) {
        names.put(output, emit(Code.GET, slot));
      }
    }
  }

  private List<Operation> asPart(List<Operation> part) {
    Map<String, String> names = Map.of("y", "ty", "v", "tv");
    return Lists.map(
        part,
        each ->
            new Operation(each.code(), named(each.target(), names), named(each.operands(), names)));
  }

  private String[] named(List<String> operands, Map<String, String> names) {
    return operands.stream().map(operand -> named(operand, names)).toArray(String[]::new);
  }

  /** The step's name for an operand of the law. */
  private String named(String operand, Map<String, String> names) {
    return switch (operand.charAt(0)) {
      case 's' -> "c" + operand.substring(1);
      case 'l' -> row(rows.laneNumber(Integer.parseInt(operand.substring(1))));
      default -> names.getOrDefault(operand, operand);
    };
  }

  /** Whether a law stands in the step itself. */
  public boolean holdsLaw() {
    return parts.isEmpty() && !law.operations().isEmpty();
  }

  /** The parts of the law that the step calls. */
  public List<List<Operation>> parts() {
    return parts;
  }

  boolean movesOrbit() {
    return pass != Pass.TANGENT;
  }

  private boolean movesTangent() {
    return rows.hasTangent() && pass != Pass.ORBIT;
  }

  /** Whether it reads a row. */
  boolean uses(int row) {
    if (shape.hasLaw() && rows.isLoad(row)) {
      return operations.stream().anyMatch(each -> each.operands().contains(row(row)));
    }
    return row < rows.tangent() ? movesOrbit() : movesTangent();
  }

  private String accumulate(String sum, String term, String factor) {
    return sum.isEmpty() ? emit(Code.MUL, term, factor) : emit(Code.FMA, term, factor, sum);
  }

  private String emit(Code code, String... operands) {
    String target = "t" + operations.size();
    assign(code, target, operands);
    return target;
  }

  private void assign(Code code, String target, String... operands) {
    operations.add(new Operation(code, target, operands));
  }

  static String row(int index) {
    return "r" + index;
  }

  public Rows rows() {
    return rows;
  }

  public List<Operation> operations() {
    return Collections.unmodifiableList(operations);
  }

  /** The arithmetic operations in a step. */
  public int cost() {
    return (int) operations.stream().filter(operation -> operation.code() != Code.COPY).count();
  }

  /** The values that one step hands to the next. */
  List<String> inherited() {
    return operations.stream()
        .map(Operation::target)
        .filter(target -> target.startsWith("r") || target.equals("force"))
        .toList();
  }
}
