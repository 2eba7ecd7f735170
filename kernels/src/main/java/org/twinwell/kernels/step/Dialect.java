package org.twinwell.kernels.step;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.twinwell.model.Internal;
import org.twinwell.model.Text;

/**
 * How a language spells a step, as patterns for {@link String#format}.
 *
 * @param type the type of a value
 * @param fma a·b + c
 * @param broadcast turns a scalar into a value
 * @param coefficient reads the coefficient with a number
 * @param load reads a row's value, given the row and the copy
 * @param store writes it, given the row, the copy and the name
 * @param keep writes a slope for the second pass, given the stage, the copy and the name
 * @param recall reads it, given the stage and the copy
 * @param renew a statement on each value that a step inherits, given its name; may be empty
 * @param fence a statement on a value that keeps later coefficient reads behind that value
 * @param readsPerFence how many coefficients are read between fences; 0 for no fences
 */
@Internal
public record Dialect(
    String type,
    String mul,
    String fma,
    String min,
    String max,
    String broadcast,
    String coefficient,
    String load,
    String store,
    String keep,
    String recall,
    String renew,
    String fence,
    int readsPerFence) {
  private static final Pattern SLOT = Pattern.compile("( *)\\$\\{(\\w+)}");

  /**
   * Prints a program into a frame, at {@code ${load}}, {@code ${step}} and {@code ${store}}.
   *
   * @param copies how many independent values to interleave, which hides the latency of each
   * @param settings further {@code ${name}} slots of the frame
   */
  public String print(String frame, StepProgram program, int copies, Map<String, String> settings) {
    Map<String, String> slots = new HashMap<>(settings);
    Rows rows = program.rows();
    StringJoiner loads = new StringJoiner("\n");
    StringJoiner stores = new StringJoiner("\n");
    for (int copy = 0; copy < copies; copy++) {
      for (int row = 0; row < rows.count(); row++) {
        if (!program.uses(row)) {
          continue;
        }
        String name = name(StepProgram.row(row), copy);
        loads.add(declare(name, Text.format(load, row, copy)));
        if (row != rows.gain() && row != rows.kappa()) {
          stores.add(Text.format(store, row, copy, name) + ";");
        }
      }
      if (program.movesOrbit()) {
        loads.add(
            declare(
                name("force", copy),
                Text.format(
                    mul,
                    name(StepProgram.row(rows.gain()), copy),
                    Text.format(broadcast, "first"))));
      }
    }
    slots.put("load", loads.toString());
    slots.put("step", step(program, copies));
    slots.put("store", stores.toString());
    return SLOT.matcher(frame)
        .replaceAll(
            slot ->
                Matcher.quoteReplacement(
                    slot.group(1)
                        + Objects.requireNonNull(slots.get(slot.group(2)), slot.group(2))
                            .replace("\n", "\n" + slot.group(1))));
  }

  private String step(StepProgram program, int copies) {
    StringJoiner lines = new StringJoiner("\n");
    for (int copy = 0; copy < copies && !renew.isEmpty(); copy++) {
      for (String inherited : program.inherited()) {
        lines.add(Text.format(renew, name(inherited, copy)) + ";");
      }
    }
    Set<String> read = new HashSet<>();
    String latest = "";
    for (StepProgram.Operation operation : program.operations()) {

      for (String operand : operation.operands()) {
        if (operand.startsWith("c") && read.add(operand)) {
          if (readsPerFence > 0 && read.size() > 2 && (read.size() - 2) % readsPerFence == 0) {
            lines.add(Text.format(fence, latest) + ";");
          }
          lines.add(declare(operand, shared(operand)));
        }
      }
      if (operation.code() == StepProgram.Code.KEEP
          || operation.code() == StepProgram.Code.RECALL) {
        IntStream.range(0, copies).forEach(copy -> lines.add(transfer(operation, copy)));
        continue;
      }
      latest = name(operation.target(), copies - 1);
      for (int copy = 0; copy < copies; copy++) {
        Object[] operands = new Object[operation.operands().size()];
        for (int i = 0; i < operands.length; i++) {
          operands[i] = name(operation.operands().get(i), copy);
        }
        String value = Text.format(pattern(operation.code()), operands);
        String target = name(operation.target(), copy);
        lines.add(target.startsWith("t") ? declare(target, value) : target + " = " + value + ";");
      }
    }
    return lines.toString();
  }

  /** Passes a slope from the orbit's pass to the tangent's. */
  private String transfer(StepProgram.Operation operation, int copy) {
    String operand = operation.operands().get(0);
    return operation.code() == StepProgram.Code.KEEP
        ? Text.format(keep, operation.target(), copy, name(operand, copy)) + ";"
        : declare(name(operation.target(), copy), Text.format(recall, operand, copy));
  }

  private String pattern(StepProgram.Code code) {
    return switch (code) {
      case MUL -> mul;
      case FMA -> fma;
      case MIN -> min;
      case MAX -> max;
      case COPY, KEEP, RECALL -> "%s";
    };
  }

  private String declare(String name, String value) {
    return type + " " + name + " = " + value + ";";
  }

  private static String name(String operand, int copy) {
    return operand.startsWith("c") ? operand : operand + (char) ('a' + copy);
  }

  private String shared(String operand) {
    return switch (operand) {
      case "cMid" -> Text.format(broadcast, "middle");
      case "cEnd" -> Text.format(broadcast, "end");
      default -> Text.format(coefficient, operand.substring(1));
    };
  }
}
