package org.twinwell.kernels.cpu;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.codehaus.commons.compiler.CompileException;
import org.codehaus.janino.SimpleCompiler;
import org.twinwell.backend.BackendException;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.kernels.step.Dialect;
import org.twinwell.kernels.step.FoldedStep;
import org.twinwell.kernels.step.Operation.Code;
import org.twinwell.kernels.step.Reals;
import org.twinwell.kernels.step.Rows;
import org.twinwell.kernels.step.StepProgram;
import org.twinwell.kernels.step.StepProgram.Pass;
import org.twinwell.kernels.step.StepShape;
import org.twinwell.util.Text;

/**
 * One kernel to print and compile.
 *
 * @param fused whether to use fused multiply-adds
 * @param retry how many layouts of a law's kernel C2 has already failed to free of boxes
 */
record KernelSpec(
    StepShape shape,
    Observers observers,
    Precision precision,
    VectorUnit unit,
    boolean fused,
    int retry) {
  private static final String CLASS = "org.twinwell.kernels.cpu.PrintedKernel";
  private static final String CALL = "part%s(c, lanes, lane)";

  /**
   * The most vector operations in a method. Much past this C2 stops inlining, and boxes the
   * vectors.
   */
  private static final int LONGEST_METHOD = 240;

  /** A part of a law is shorter, since it also reads its numbers and is printed for two vectors. */
  private static final int LONGEST_PART = 70;

  /**
   * Each retry takes this many operations off a part, and as many reads from between two fences.
   */
  private static final int SHORTENING = 7;

  KernelSpec(
      StepShape shape, Observers observers, Precision precision, VectorUnit unit, boolean fused) {
    this(shape, observers, precision, unit, fused, 0);
  }

  /** The width of a vector; 0 for scalar code. */
  int bits() {
    return unit.bits();
  }

  /**
   * Two interleaved vectors hide the latency of a step. A cubic's needs 32 registers for that. A
   * law's divisions and long chains make it worth spilling.
   */
  private int copies() {
    boolean interleaved =
        shape.hasLaw()
            ? bits() > 0 && retry == 0 && fitsTwice(program(firstPass()))
            : unit.holdsTwo() && program(firstPass()).cost() <= 64;
    return interleaved ? 2 : 1;
  }

  private static boolean fitsTwice(StepProgram program) {
    return 2 * program.cost() <= LONGEST_METHOD;
  }

  private Pass firstPass() {
    return isSplit() ? Pass.ORBIT : Pass.WHOLE;
  }

  /** A law stands in the step itself only if two copies of that fit in a method. */
  private StepProgram program(Pass pass) {
    StepProgram whole = new StepProgram(shape, observers, pass, 0);
    return !shape.hasLaw() || fitsTwice(whole)
        ? whole
        : new StepProgram(shape, observers, pass, LONGEST_PART - SHORTENING * retry);
  }

  /** How many methods C2 has to compile. */
  int methods() {
    return 1 + program(firstPass()).parts().size();
  }

  /**
   * Where the slots of a law's parts begin. The offset completes the array's header, so that they
   * are aligned.
   */
  private int firstSlot() {
    return Rows.of(shape, observers).count() * Kernel.STRIDE + 2;
  }

  /** Where the slopes that the orbit's pass keeps for the tangent's begin. */
  private int firstKept() {
    return firstSlot()
        + (shape.hasLaw() ? (2 + shape.law().operations().size()) * 2 * vectorLanes() : 0);
  }

  private int vectorLanes() {
    return Math.max(1, bits() / (precision == Precision.F64 ? 64 : 32));
  }

  /** The trajectories that one call advances. */
  int width() {
    return vectorLanes() * copies();
  }

  KernelSpec scalarTwin() {
    return new KernelSpec(shape, observers, precision, VectorUnit.NONE, fused);
  }

  String source() {
    return source(Pass.WHOLE);
  }

  /**
   * Whether the tangent follows the orbit in a pass of its own, so that each fits the registers.
   * The first moves the orbit and keeps the force's slopes at every stage behind the rows of the
   * lanes; the second moves the tangent along those.
   */
  private boolean isSplit() {
    return observers == Observers.TANGENT && bits() > 0;
  }

  private String source(Pass pass) {
    String real = precision == Precision.F64 ? "double" : "float";
    String vector = precision == Precision.F64 ? "DoubleVector" : "FloatVector";
    String kept =
        Text.format("\nint kept = %d + step * %d;", firstKept(), shape.slopes() * width());
    Map<String, Object> settings =
        Map.ofEntries(
            Map.entry("real", real),
            Map.entry("vector", vector),
            Map.entry("lanes", vectorLanes()),
            Map.entry("bits", bits()),
            Map.entry("kept", pass == Pass.WHOLE ? "" : kept));
    String frame =
        Text.resource(KernelSpec.class, bits() == 0 ? "scalar.java.frame" : "vector.java.frame");
    return (bits() == 0 ? scalarDialect(real) : vectorDialect(real, vector, pass))
        .print(frame, program(pass), copies(), settings);
  }

  private static String partHead(String real) {
    return "private static void part%s(" + real + "[] c, " + real + "[] lanes, int lane)";
  }

  private Dialect scalarDialect(String real) {
    String slot = "lanes[" + firstSlot() + " + %s + %s]";
    String row = "lanes[%s * STRIDE + lane + %s]";
    Map<Code, String> codes =
        Map.ofEntries(
            Map.entry(Code.FMA, fused ? "Math.fma(%s, %s, %s)" : "%s * %s + %s"),
            Map.entry(Code.MIN, "%2$s < %1$s ? %2$s : %1$s"),
            Map.entry(Code.MAX, "%2$s > %1$s ? %2$s : %1$s"),
            Map.entry(Code.ABS, "Math.abs(%s)"),
            Map.entry(Code.SQRT, "(" + real + ") Math.sqrt(%s)"),
            Map.entry(Code.PUT, slot + " = %s"),
            Map.entry(Code.GET, slot),
            Map.entry(Code.CALL, CALL));
    return Dialect.infix(real, codes, "%s", "c[%s]", row, row + " = %s", partHead(real));
  }

  private Dialect vectorDialect(String real, String vector, Pass pass) {
    // Past some fifty operations C2 inlines late, and may lose track of a value's class and box it.
    // A law's kernel is that long, so its reads and stores say the class.
    UnaryOperator<String> exact =
        value -> shape.hasLaw() ? "((" + vector + ") EXACT.cast(" + value + "))" : value;
    String store = exact.apply("%3$s") + ".intoArray(lanes, ";
    String place = " + (%1$s * " + copies() + " + %2$s) * LANES)";
    // A cubic only takes extremes, which need no mask. On wider x86 vectors these are slower.
    boolean maskless = vectorLanes() == 2 && !shape.hasLaw();
    Map<Code, String> codes =
        Map.ofEntries(
            Map.entry(Code.ADD, "%s.add(%s)"),
            Map.entry(Code.SUBTRACT, "%s.sub(%s)"),
            Map.entry(Code.MUL, "%s.mul(%s)"),
            Map.entry(Code.DIVIDE, "%s.div(%s)"),
            Map.entry(Code.FMA, "%s.fma(%s, %s)"),
            Map.entry(Code.NEGATE, "%s.neg()"),
            Map.entry(Code.ABS, "%s.abs()"),
            Map.entry(Code.SQRT, "%s.sqrt()"),
            Map.entry(Code.MIN, maskless ? "%s.min(%s)" : "%1$s.blend(%2$s, %2$s.lt(%1$s))"),
            Map.entry(Code.MAX, maskless ? "%s.max(%s)" : "%1$s.blend(%2$s, %1$s.lt(%2$s))"),
            Map.entry(Code.SELECT, "%4$s.blend(%3$s, %1$s.lt(%2$s))"),
            Map.entry(Code.KEEP, store + "kept" + place),
            Map.entry(Code.RECALL, vector + ".fromArray(SPECIES, lanes, kept" + place),
            Map.entry(Code.PUT, store + firstSlot() + place),
            Map.entry(Code.GET, vector + ".fromArray(SPECIES, lanes, " + firstSlot() + place),
            Map.entry(Code.CALL, CALL));
    String coefficient =
        vector
            + (isSpread()
                ? ".fromArray(SPECIES, c, %s * LANES + LANES / 2)"
                : ".broadcast(SPECIES, c[%s])");
    // A fence spoils a row, so it takes one that the pass stores at its end.
    String fenced =
        pass == Pass.TANGENT ? Rows.of(shape, observers).tangent() + " * STRIDE + " : "";
    return new Dialect(
        vector,
        codes,
        vector + ".broadcast(SPECIES, %s)",
        program(pass).holdsLaw() ? coefficient : exact.apply(coefficient),
        vector + ".fromArray(SPECIES, lanes, %s * STRIDE + lane + %s * LANES)",
        store + "%1$s * STRIDE + lane + %2$s * LANES)",
        partHead(real),
        "%1$s = (" + vector + ") EXACT.cast(%1$s)",
        exact.apply("%s") + ".intoArray(lanes, " + fenced + "lane)",
        isSpread() ? 30 - SHORTENING * retry : 4);
  }

  /** A new class each time. */
  Kernel compile() {
    return isSplit()
        ? inTurn(compile(source(Pass.ORBIT)), compile(source(Pass.TANGENT)), 0)
        : compile(source());
  }

  /**
   * Compiles a kernel with this one's results and width. Whether C2 boxes a law's vectors depends
   * on the exact layout, so each retry has another.
   */
  Kernel compile(int attempt) {
    KernelSpec other =
        new KernelSpec(shape, observers, precision, unit, fused, shape.hasLaw() ? attempt : 0);
    Kernel kernel = other.compile();
    return other.width() == width() ? kernel : inTurn(kernel, kernel, other.width());
  }

  /** Runs one kernel, and then another so many lanes further on. */
  private static Kernel inTurn(Kernel first, Kernel second, int shift) {
    return (coefficients, table, period, steps, lanes, lane) -> {
      first.run(coefficients, table, period, steps, lanes, lane);
      second.run(coefficients, table, period, steps, lanes, lane + shift);
    };
  }

  /** The length of the table of lanes, with room for the slopes of a period of so many steps. */
  int tableLength(int steps) {
    return firstKept() + (isSplit() ? shape.slopes() * 2 * vectorLanes() * steps : 0);
  }

  private static Kernel compile(String source) {
    SimpleCompiler compiler = new SimpleCompiler();
    compiler.setParentClassLoader(Kernel.class.getClassLoader());
    try {
      compiler.cook(source);
      return (Kernel) compiler.getClassLoader().loadClass(CLASS).getConstructor().newInstance();
    } catch (CompileException | ReflectiveOperationException e) {
      throw BackendException.failed("The kernel did not compile: " + e.getMessage(), e);
    }
  }

  /**
   * x86 before AVX-512 has too few registers for broadcasts, but its multiply-add can take a vector
   * that is used once straight from memory.
   */
  private boolean isSpread() {
    return bits() > 0 && unit.x86() && !unit.holdsTwo();
  }

  /** A step's coefficients as this kernel reads them. */
  Reals coefficients(FoldedStep step) {
    double[] plain = step.coefficients();
    if (!isSpread()) {
      return Reals.of(precision, plain);
    }
    // Half a vector of padding completes the array's header, so reads are aligned wherever objects
    // are.
    int lanes = vectorLanes();
    Reals spread = Reals.of(precision, lanes / 2 + plain.length * lanes);
    for (int i = 0; i < plain.length * lanes; i++) {
      spread.set(lanes / 2 + i, plain[i / lanes]);
    }
    return spread;
  }

  /** No less than the length of {@link #coefficients}. */
  int coefficientsLength() {
    return (shape.coefficients() + 1) * vectorLanes();
  }
}
