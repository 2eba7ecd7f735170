package org.twinwell.result.export;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.twinwell.store.NetCdf;
import org.twinwell.store.NetCdf.Attributes;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** One column of a table, in the narrowest NetCDF type that holds all its cells. */
final class TypedColumn {
  /** Values are handed to the file in runs of so many. */
  private static final int RUN = 4096;

  private final int index;
  private boolean truth = true;
  private boolean whole = true;
  private boolean text;
  private int width = 1;

  /** The list of wells is text even where each has one entry. */
  TypedColumn(int index, String name) {
    this.index = index;
    text = name.equals("wells");
  }

  void note(String[] row) {
    String cell = row[index];
    boolean isTruth = cell.equals("true") || cell.equals("false");
    truth &= isTruth;
    whole = whole && cell.length() < 10 && cell.matches("-?\\d+");
    text = text || !(cell.isEmpty() || isTruth || looksNumeric(cell));
    width = Math.max(width, text ? cell.getBytes(StandardCharsets.UTF_8).length : cell.length());
  }

  private static boolean looksNumeric(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char letter = cell.charAt(i);
      if ((letter < '0' || letter > '9') && letter != '.' && letter != '-' && letter != 'E') {
        return false;
      }
    }
    return true;
  }

  private NetCdf.Type type() {
    return text
        ? NetCdf.Type.CHAR
        : truth ? NetCdf.Type.BYTE : whole ? NetCdf.Type.INT : NetCdf.Type.DOUBLE;
  }

  /** Adds it to a file, once it has noted every row. Text has one more dimension, for its bytes. */
  Attributes addTo(NetCdf file, String name, List<String> over, Table table) {
    List<String> letters = text ? List.of("letters" + width) : List.of();
    letters.forEach(dimension -> file.dimension(dimension, width));
    Attributes variable =
        file.variable(name, type(), Lists.concat(over, letters), out -> write(table, out));
    if (text) {
      variable.text("_Encoding", "utf-8");
    } else if (truth) {
      Meanings.ofTruth(variable);
    }
    return variable;
  }

  private void write(Table table, OutputStream out) throws IOException {
    if (text) {
      table
          .source()
          .into(
              row -> out.write(Arrays.copyOf(row[index].getBytes(StandardCharsets.UTF_8), width)));
      return;
    }
    DoubleBuffer run = DoubleBuffer.allocate(RUN);
    table
        .source()
        .into(
            row -> {
              if (!run.put(number(row[index])).hasRemaining()) {
                type().write(run.clear().array(), out);
              }
            });
    type().write(Arrays.copyOf(run.array(), run.position()), out);
  }

  private double number(String cell) {
    try {
      return truth
          ? (cell.equals("true") ? 1 : 0)
          : cell.isEmpty() ? Double.NaN : NumberInput.parseDouble(cell, true);
    } catch (NumberFormatException e) {
      throw Require.refusal(
          "a table holds %s in place of a number; run its command again with `overwrite`",
          Text.quote(cell));
    }
  }
}
