package org.twinwell.backend;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.twinwell.model.Internal;

/** Starts of a grid, each to run under one load until it is captured or has had so many periods. */
@Internal
public record GridRun(Load load, GridStarts starts, int periods) {
  /** The code of an outcome is this much more, which makes it an unsigned byte. */
  public static final int CODE_OFFSET = -Ensemble.DIVERGED;

  /** An ensemble of so many rows stays in a core's cache. */
  private static final int CACHED_ROWS = 2048;

  /**
   * What became of the starts.
   *
   * @param codes for each start, the code of its outcome
   * @param longestCapture the greatest age at which one was captured
   * @param survivors the states of those that still run, in their order
   */
  public record Result(byte[] codes, int longestCapture, List<double[]> survivors) {
    public int outcome(int position) {
      return Byte.toUnsignedInt(codes[position]) - CODE_OFFSET;
    }

    /** The results of consecutive slices as one. */
    public static Result join(List<Result> slices) {
      ByteArrayOutputStream codes = new ByteArrayOutputStream();
      slices.forEach(slice -> codes.writeBytes(slice.codes));
      return new Result(
          codes.toByteArray(),
          slices.stream().mapToInt(Result::longestCapture).max().orElse(0),
          slices.stream().flatMap(slice -> slice.survivors.stream()).toList());
    }
  }

  /** Runs them as ordinary rows. */
  public Result asRows(Stepper stepper) {
    byte[] codes = new byte[starts.count()];
    List<double[]> survivors = new ArrayList<>();
    int longest = 0;
    for (int from = 0; from < codes.length; from += CACHED_ROWS) {
      Ensemble rows = Ensemble.under(load, Observers.NONE);
      double[] state = new double[rows.dimension()];
      for (int position = from; position < Math.min(codes.length, from + CACHED_ROWS); position++) {
        starts.read(position, state);
        rows.add(0, state, periods);
      }
      stepper.advance(rows);
      for (int row = 0; row < rows.size(); row++) {
        codes[from + row] = (byte) (rows.outcome(row) + CODE_OFFSET);
        if (rows.outcome(row) == Ensemble.RUNNING) {
          survivors.add(rows.state(row));
        } else if (rows.outcome(row) >= 0) {
          longest = Math.max(longest, rows.age(row));
        }
      }
    }
    return new Result(codes, longest, survivors);
  }
}
