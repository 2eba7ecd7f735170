package org.twinwell.gpu;

import java.util.Map;
import java.util.StringJoiner;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.kernels.step.Dialect;
import org.twinwell.kernels.step.Operation.Code;
import org.twinwell.kernels.step.Rows;
import org.twinwell.kernels.step.StepProgram;
import org.twinwell.kernels.step.StepShape;
import org.twinwell.store.Json;
import org.twinwell.util.Text;

/**
 * One OpenCL kernel to print and build.
 *
 * @param width the trajectories in a work item: 1, 2, 4, 8 or 16
 * @param constant whether coefficients and forcing lie in constant memory
 * @param fused whether the device has fused multiply-adds; imitating them is very slow
 */
record Variant(
    StepShape shape,
    Observers observers,
    Precision precision,
    int width,
    boolean constant,
    boolean fused) {
  Rows rows() {
    return Rows.of(shape, observers);
  }

  String source() {
    boolean wide = precision == Precision.F64;
    String real = wide ? "double" : "float";
    Rows rows = rows();
    String bound = Ensemble.BOUND + (wide ? "" : "f");
    Map<String, Object> defines =
        Json.object("WIDTH", width)
            .and("WIDE", wide ? 1 : 0)
            .and("DIMENSION", shape.dimension())
            .and("COEFFICIENTS", shape.coefficients())
            .and("ROWS", rows.count())
            .and("SQUARES", rows.squares())
            .and("TOTAL", rows.total())
            .and("TANGENT", rows.tangent())
            .and("NUMBERS", constant ? "constant" : "global")
            .and("WORK_UNIT", Tallies.WORK_UNIT)
            .and("RUNNING", Ensemble.RUNNING)
            .and("DIVERGED", Ensemble.DIVERGED)
            .and("FLOOR", shape.hasLaw() ? "LANE(" + rows.floor() + ")" : "-" + bound)
            .and("CEILING", shape.hasLaw() ? "LANE(" + rows.ceiling() + ")" : bound);
    Map<Code, String> codes =
        Map.ofEntries(
            Map.entry(Code.FMA, fused ? "fma(%s, %s, %s)" : "%s * %s + %s"),
            Map.entry(Code.MIN, "min(%s, %s)"),
            Map.entry(Code.MAX, "max(%s, %s)"),
            Map.entry(Code.ABS, "fabs(%s)"),
            Map.entry(Code.SQRT, "sqrt(%s)"));
    Dialect dialect =
        Dialect.infix(
            "value",
            codes,
            "(value) (%s)",
            "(value) (c[%s])",
            "own.rows[%s]",
            "own.rows[%1$s] = %3$s",
            "");
    StringJoiner lines = new StringJoiner("\n");
    defines.forEach((name, meaning) -> lines.add("#define " + name + " " + meaning));
    String extension =
        wide ? "#pragma OPENCL EXTENSION cl_khr_fp64 : enable" : "// Single precision throughout.";
    String value = width == 1 ? real : real + width;
    Map<String, Object> settings =
        Map.of("extension", extension, "real", real, "value", value, "defines", lines);
    String frame = Text.resource(Variant.class, "advance.cl.frame");
    return dialect.print(frame, new StepProgram(shape, observers), 1, settings);
  }
}
