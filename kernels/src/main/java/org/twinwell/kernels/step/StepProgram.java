package org.twinwell.kernels.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.twinwell.backend.Observers;
import org.twinwell.model.Internal;

/**
 * One RK4 step as straight-line operations, for any language to print.
 *
 * <p>Operands are names. {@code r0, r1, …} are a lane's {@link Rows}, {@code c0, c1, …} the
 * coefficients, {@code cMid} and {@code cEnd} the forcing table's next two entries, and {@code
 * force} the forcing at the start of the step. Names that begin with c are the same in every lane.
 */
@Internal
public final class StepProgram {
  /** What an operation does. */
  public enum Code {
    MUL,
    FMA,
    MIN,
    MAX,
    COPY,
    /** Keeps a stage's dF/dY for the tangent's pass; its target is the stage's number. */
    KEEP,
    /** Reads what was kept for the stage whose number it is given. */
    RECALL
  }

  /**
   * What a program does of a step with tangents. Together the orbit and its tangent need more
   * registers than AVX2 has, so a CPU takes them in two passes. The arithmetic is the same.
   */
  public enum Pass {
    WHOLE,
    ORBIT,
    TANGENT
  }

  /** {@code target = code(operands)}. Targets that begin with t are new; others are overwritten. */
  public record Operation(Code code, String target, List<String> operands) {}

  private final StepShape shape;
  private final Rows rows;
  private final Pass pass;
  private final List<Operation> operations = new ArrayList<>();

  public StepProgram(StepShape shape, Observers observers) {
    this(shape, observers, Pass.WHOLE);
  }

  public StepProgram(StepShape shape, Observers observers, Pass pass) {
    this.pass = pass;
    this.shape = shape;
    rows = new Rows(shape.dimension(), observers);
    String[] value = new String[shape.values()];
    String[] tangent = new String[shape.values()];
    for (int i = 0; i < rows.dimension(); i++) {
      value[i] = row(i);
      tangent[i] = row(rows.tangent() + i);
    }
    String middle = movesOrbit() ? emit(Code.MUL, row(rows.gain()), "cMid") : "";
    String end = movesOrbit() ? emit(Code.MUL, row(rows.gain()), "cEnd") : "";
    List<String> forcing = List.of("force", middle, middle, end);
    spring(0, "force", value, tangent);

    List<Operation> updates = new ArrayList<>();
    int coefficient = 0;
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
          updates.add(new Operation(Code.COPY, value[target], List.of(sum)));
        }
        if (movesTangent()) {
          updates.add(new Operation(Code.COPY, tangent[target], List.of(tangentSum)));
        }
      } else {
        int stage = target - rows.dimension() + 1;
        value[target] = sum;
        tangent[target] = tangentSum;
        spring(stage, forcing.get(stage), value, tangent);
      }
    }
    operations.addAll(updates);
    if (movesOrbit()) {
      assign(Code.COPY, "force", end);
    }
    if (movesOrbit() && rows.watchesMotion()) {
      assign(Code.FMA, row(rows.squares()), row(1), row(1), row(rows.squares()));
      assign(Code.MIN, row(rows.low()), row(rows.low()), row(0));
      assign(Code.MAX, row(rows.high()), row(rows.high()), row(0));
    }
  }

  /**
   * The restoring force, the step's one nonlinear piece: w = (Y² + κ)·Y + forcing, and dw = (3Y² +
   * κ)·dY.
   */
  private void spring(int stage, String forcing, String[] value, String[] tangent) {
    String slope;
    if (movesOrbit()) {
      String y = value[shape.stage(stage)];
      String kappa = row(rows.kappa());
      String secant = shape.linear() ? kappa : emit(Code.FMA, y, y, kappa);
      value[shape.spring(stage)] = emit(Code.FMA, secant, y, forcing);
      slope =
          shape.linear() || !rows.hasTangent()
              ? kappa
              : emit(Code.FMA, y, y, emit(Code.FMA, y, y, secant));
    } else {
      slope = emit(Code.RECALL, Integer.toString(stage));
    }
    if (movesTangent()) {
      tangent[shape.spring(stage)] = emit(Code.MUL, slope, tangent[shape.stage(stage)]);
    } else if (rows.hasTangent()) {
      assign(Code.KEEP, Integer.toString(stage), slope);
    }
  }

  boolean movesOrbit() {
    return pass != Pass.TANGENT;
  }

  private boolean movesTangent() {
    return rows.hasTangent() && pass != Pass.ORBIT;
  }

  /** Whether it reads a row. */
  boolean uses(int row) {
    return row < rows.tangent() ? movesOrbit() : movesTangent();
  }

  private String accumulate(String sum, String value, String factor) {
    return sum.isEmpty() ? emit(Code.MUL, value, factor) : emit(Code.FMA, value, factor, sum);
  }

  private String emit(Code code, String... operands) {
    String target = "t" + operations.size();
    assign(code, target, operands);
    return target;
  }

  private void assign(Code code, String target, String... operands) {
    operations.add(new Operation(code, target, List.of(operands)));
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
        .filter(operation -> operation.code() != Code.KEEP)
        .map(Operation::target)
        .filter(target -> !target.startsWith("t"))
        .toList();
  }
}
