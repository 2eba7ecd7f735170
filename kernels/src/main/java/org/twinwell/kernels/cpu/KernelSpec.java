package org.twinwell.kernels.cpu;

import java.util.Map;
import org.codehaus.commons.compiler.CompileException;
import org.codehaus.janino.SimpleCompiler;
import org.twinwell.backend.BackendException;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.kernels.step.Dialect;
import org.twinwell.kernels.step.FoldedStep;
import org.twinwell.kernels.step.Reals;
import org.twinwell.kernels.step.Rows;
import org.twinwell.kernels.step.StepProgram;
import org.twinwell.kernels.step.StepProgram.Pass;
import org.twinwell.kernels.step.StepShape;
import org.twinwell.model.Text;

/**
 * One kernel to print and compile.
 *
 * @param bits the width of a vector; 0 for scalar code
 * @param fused whether to use fused multiply-adds
 */
record KernelSpec(
    StepShape shape, Observers observers, Precision precision, int bits, boolean fused) {
  private static final String CLASS = "org.twinwell.kernels.cpu.PrintedKernel";

  /** Two interleaved vectors hide the latency of a short step, where 32 registers can hold them. */
  private int copies() {
    return bits == 512
            && new StepProgram(shape, observers, isSplit() ? Pass.ORBIT : Pass.WHOLE).cost() <= 64
        ? 2
        : 1;
  }

  private int vectorLanes() {
    return Math.max(1, bits / (precision == Precision.F64 ? 64 : 32));
  }

  /** The trajectories that one call advances. */
  int width() {
    return vectorLanes() * copies();
  }

  KernelSpec scalarTwin() {
    return new KernelSpec(shape, observers, precision, 0, fused);
  }

  String source() {
    return source(Pass.WHOLE);
  }

  /** Whether the tangent follows the orbit in a pass of its own. */
  private boolean isSplit() {
    return observers == Observers.TANGENT && bits > 0;
  }

  private String source(Pass pass) {
    String real = precision == Precision.F64 ? "double" : "float";
    String vector = precision == Precision.F64 ? "DoubleVector" : "FloatVector";
    Map<String, String> settings =
        Map.of(
            "real",
            real,
            "vector",
            vector,
            "lanes",
            Integer.toString(vectorLanes()),
            "bits",
            Integer.toString(bits),
            "kept",
            pass == Pass.WHOLE
                ? ""
                : "\nint kept = " + TwoPasses.firstKept(shape) + " + step * " + 4 * width() + ";");
    String frame =
        Text.resource(KernelSpec.class, bits == 0 ? "scalar.java.frame" : "vector.java.frame");
    return (bits == 0 ? scalarDialect(real) : vectorDialect(vector, pass))
        .print(frame, new StepProgram(shape, observers, pass), copies(), settings);
  }

  private Dialect scalarDialect(String real) {
    return new Dialect(
        real,
        "%s * %s",
        fused ? "Math.fma(%s, %s, %s)" : "%s * %s + %s",
        "%2$s < %1$s ? %2$s : %1$s",
        "%2$s > %1$s ? %2$s : %1$s",
        "%s",
        "c[%s]",
        "lanes[%s * STRIDE + lane + %s]",
        "lanes[%s * STRIDE + lane + %s] = %s",
        "",
        "",
        "",
        "",
        0);
  }

  private Dialect vectorDialect(String vector, Pass pass) {
    // A fence spoils a row, so it takes one that the pass stores at its end.
    int fenced = pass == Pass.TANGENT ? new Rows(shape.dimension(), observers).tangent() : 0;
    return new Dialect(
        vector,
        "%s.mul(%s)",
        "%s.fma(%s, %s)",
        "%1$s.blend(%2$s, %2$s.lt(%1$s))",
        "%1$s.blend(%2$s, %1$s.lt(%2$s))",
        vector + ".broadcast(SPECIES, %s)",
        vector
            + (isSpread()
                ? ".fromArray(SPECIES, c, %s * LANES + LANES / 2)"
                : ".broadcast(SPECIES, c[%s])"),
        vector + ".fromArray(SPECIES, lanes, %s * STRIDE + lane + %s * LANES)",
        "%3$s.intoArray(lanes, %1$s * STRIDE + lane + %2$s * LANES)",
        "%3$s.intoArray(lanes, kept + (%1$s * " + copies() + " + %2$s) * LANES)",
        vector + ".fromArray(SPECIES, lanes, kept + (%s * " + copies() + " + %s) * LANES)",
        "%1$s = (" + vector + ") EXACT.cast(%1$s)",
        "%s.intoArray(lanes, " + (fenced == 0 ? "" : fenced + " * STRIDE + ") + "lane)",
        isSpread() ? 30 : bits == 256 ? 3 : 4);
  }

  /** A new class each time. */
  Kernel compile() {
    return isSplit()
        ? new TwoPasses(compile(source(Pass.ORBIT)), compile(source(Pass.TANGENT)))
        : compile(source());
  }

  /** The length of the table of lanes, with room for the slopes of a period of so many steps. */
  int tableLength(int steps) {
    return isSplit()
        ? TwoPasses.firstKept(shape) + 4 * width() * steps
        : new Rows(shape.dimension(), observers).count() * Kernel.STRIDE;
  }

  private static Kernel compile(String source) {
    SimpleCompiler compiler = new SimpleCompiler();
    compiler.setParentClassLoader(Kernel.class.getClassLoader());
    try {
      compiler.cook(source);
      return compiler
          .getClassLoader()
          .loadClass(CLASS)
          .asSubclass(Kernel.class)
          .getConstructor()
          .newInstance();
    } catch (CompileException | ReflectiveOperationException e) {
      throw BackendException.failed("The kernel did not compile: " + e.getMessage(), e);
    }
  }

  /**
   * AVX2 has too few registers for broadcasts, but its multiply-add can take a vector that is used
   * once straight from memory.
   */
  private boolean isSpread() {
    return bits == 256;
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
}
