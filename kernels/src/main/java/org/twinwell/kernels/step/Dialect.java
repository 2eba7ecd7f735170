package org.twinwell.kernels.step;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twinwell.kernels.step.Operation.Code;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/**
 * How a language spells a step, as patterns for {@link String#format}.
 *
 * @param type the type of a value
 * @param codes each operation, given its operands. One that moves a value is given the number of
 *     its place, the copy, and the name if it writes
 * @param broadcast turns a scalar into a value
 * @param coefficient reads the coefficient with a number
 * @param load reads a row's value, given the row and the copy
 * @param store writes it, given the row, the copy and the name
 * @param part the head of a function for a part of a law, given its number
 * @param renew a statement on each value that a step inherits, given its name; may be empty
 * @param fence a statement on a value that keeps later coefficient reads behind that value
 * @param readsPerFence how many coefficients are read between fences; 0 for no fences
 */
public record Dialect(
    String type,
    Map<Code, String> codes,
    String broadcast,
    String coefficient,
    String load,
    String store,
    String part,
    String renew,
    String fence,
    int readsPerFence) {
  private static final Pattern SLOT = Pattern.compile("( *)\\$\\{(\\w+)}");

  // The shares of a step that staggered copies take in their first turns: the fastest measured.
  private static final int LEAD_PERCENT = 70;
  private static final int FOLLOW_PERCENT = 20;

  /** A language without fences, with the operators that Java and OpenCL C share and its own. */
  public static Dialect infix(
      String type,
      Map<Code, String> own,
      String broadcast,
      String coefficient,
      String load,
      String store,
      String part) {
    Map<Code, String> codes = new HashMap<>(own);
    codes.putAll(
        Map.ofEntries(
            Map.entry(Code.ADD, "%s + %s"),
            Map.entry(Code.SUBTRACT, "%s - %s"),
            Map.entry(Code.MUL, "%s * %s"),
            Map.entry(Code.DIVIDE, "%s / %s"),
            Map.entry(Code.NEGATE, "-%s"),
            Map.entry(Code.SELECT, "%s < %s ? %s : %s")));
    return new Dialect(type, codes, broadcast, coefficient, load, store, part, "", "", 0);
  }

  /**
   * Prints a program into a frame, at {@code ${load}}, {@code ${step}}, {@code ${store}} and {@code
   * ${parts}}.
   *
   * @param copies how many independent values to interleave, which hides the latency of each
   * @param settings further {@code ${name}} slots of the frame
   */
  public String print(String frame, StepProgram program, int copies, Map<String, ?> settings) {
    Rows rows = program.rows();
    StringJoiner loads = new StringJoiner("\n");
    StringJoiner stores = new StringJoiner("\n");
    StringJoiner step = new StringJoiner("\n");
    for (int copy = 0; copy < copies; copy++) {
      for (int row = 0; row < rows.count(); row++) {
        if (!program.uses(row)) {
          continue;
        }
        String name = name(StepProgram.row(row), copy);
        loads.add(declare(name, Text.format(load, row, copy)));
        if (!rows.isLoad(row)) {
          stores.add(Text.format(store, row, copy, name) + ";");
        }
      }
      if (program.movesOrbit()) {
        String gain = name(StepProgram.row(rows.gain()), copy);
        String force = spell(Code.MUL, gain, Text.format(broadcast, "first"));
        loads.add(declare(name("force", copy), force));
      }
      for (String inherited : renew.isEmpty() ? List.<String>of() : program.inherited()) {
        step.add(Text.format(renew, name(inherited, copy)) + ";");
      }
    }
    StringBuilder parts = new StringBuilder();
    for (int k = 0; k < program.parts().size(); k++) {
      String body = lines(program.parts().get(k), copies, true).indent(4);
      parts.append("\n\n  " + Text.format(part, k) + " {\n" + body + "  }");
    }
    boolean staggers = copies == 2 && program.holdsLaw();
    List<Operation> operations = program.operations();
    step.add(staggers ? staggered(operations) : lines(operations, copies, false));
    Map<String, Object> slots = new HashMap<>(settings);
    slots.putAll(Map.of("load", loads, "step", step, "store", stores, "parts", parts));
    return SLOT.matcher(frame).replaceAll(slot -> filling(slot.group(1), slot.group(2), slots));
  }

  /** What replaces a slot, with each line as far in as the slot was. */
  private static String filling(String indent, String name, Map<String, Object> slots) {
    String text = Objects.requireNonNull(slots.get(name), name).toString();
    return Matcher.quoteReplacement(indent + text.replace("\n", "\n" + indent));
  }

  /**
   * Two copies, the second most of a step behind the first, so that one multiplies while the other
   * waits for a division. In lockstep they would both wait, and spill registers.
   */
  private String staggered(List<Operation> operations) {
    int size = operations.size();
    int lead = size * LEAD_PERCENT / 100;
    int start = size * FOLLOW_PERCENT / 100;
    return String.join(
        "\n",
        turn(operations.subList(0, lead), 0, "a"),
        turn(operations.subList(0, start), 1, "b"),
        turn(operations.subList(lead, size), 0, "c"),
        turn(operations.subList(start, size), 1, "d"));
  }

  /**
   * Some operations of one copy. They read the coefficients afresh, under names with a suffix, and
   * end in a fence.
   */
  private String turn(List<Operation> operations, int copy, String suffix) {
    StringJoiner lines = new StringJoiner("\n");
    Set<String> read = new HashSet<>();
    String latest = name("force", copy);
    for (Operation operation : operations) {
      operation.operands().stream()
          .filter(operand -> operand.startsWith("c") && read.add(operand))
          .forEachOrdered(operand -> lines.add(declare(operand + suffix, shared(operand))));
      List<String> operands =
          Lists.map(
              operation.operands(),
              operand -> operand.startsWith("c") ? operand + suffix : operand);
      lines.add(statement(new Operation(operation.code(), operation.target(), operands), copy));
      latest = operation.target().startsWith("t") ? name(operation.target(), copy) : latest;
    }
    return lines.add(Text.format(fence, latest) + ";").toString();
  }

  /** Each coefficient is read where it is first used, and in a part each row too. */
  private String lines(List<Operation> operations, int copies, boolean inPart) {
    StringJoiner lines = new StringJoiner("\n");
    Set<String> read = new HashSet<>();
    String latest = "";
    for (Operation operation : operations) {
      for (String operand : operation.operands()) {
        if (operand.startsWith("c") && read.add(operand)) {
          if (readsPerFence > 0
              && read.size() > 2
              && (read.size() - 2) % readsPerFence == 0
              && !latest.isEmpty()) {
            lines.add(Text.format(fence, latest) + ";");
          }
          lines.add(declare(operand, shared(operand)));
        } else if (inPart && operand.startsWith("r") && read.add(operand)) {
          for (int copy = 0; copy < copies; copy++) {
            lines.add(declare(name(operand, copy), Text.format(load, operand.substring(1), copy)));
          }
        }
      }
      for (int copy = 0; copy < (operation.code() == Code.CALL ? 1 : copies); copy++) {
        lines.add(statement(operation, copy));
      }
      latest =
          operation.target().startsWith("t") && operation.code() != Code.RECALL
              ? name(operation.target(), copies - 1)
              : latest;
    }
    return lines.toString();
  }

  private String statement(Operation operation, int copy) {
    Code code = operation.code();
    String target = name(operation.target(), copy);
    Object[] operands = operation.operands().stream().map(operand -> name(operand, copy)).toArray();
    return switch (code) {
      case CALL -> spell(code, operation.target()) + ";";
      case KEEP, PUT -> spell(code, operation.target(), copy, operands[0]) + ";";
      case RECALL, GET -> declare(target, spell(code, operation.operands().get(0), copy));
      case COPY -> target + " = " + operands[0] + ";";
      default ->
          target.startsWith("t")
              ? declare(target, spell(code, operands))
              : target + " = " + spell(code, operands) + ";";
    };
  }

  private String spell(Code code, Object... operands) {
    return Text.format(Objects.requireNonNull(codes.get(code), code.name()), operands);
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
