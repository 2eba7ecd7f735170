package org.twinwell.kernels.step;

import java.util.List;

/** {@code target = code(operands)}. Targets that begin with t are new; others are overwritten. */
public record Operation(Code code, String target, List<String> operands) {
  /** What an operation does. Every back end rounds each of them alike. */
  public enum Code {
    ADD,
    SUBTRACT,
    MUL,
    DIVIDE,
    FMA,
    NEGATE,
    ABS,
    SQRT,
    MIN,
    MAX,
    /** a &lt; b ? c : d. */
    SELECT,
    COPY,
    /** Keeps a slope of the force for the tangent's pass; its target is the slope's number. */
    KEEP,
    /** Reads the slope whose number it is given. */
    RECALL,
    /** Hands a value to or from a part of a long law; its target is the number of a slot. */
    PUT,
    /** Reads the slot whose number it is given. */
    GET,
    /** Runs the part whose number is its target. */
    CALL
  }

  Operation(Code code, String target, String... operands) {
    this(code, target, List.of(operands));
  }
}
