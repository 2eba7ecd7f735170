package org.twinwell.backend;

import java.util.Arrays;
import org.twinwell.model.Internal;
import org.twinwell.model.Starts;

/**
 * Some starts of a grid, known by their numbers alone, so that a device can make them itself.
 *
 * @param listed their numbers; empty if they are the {@code count} from {@code first} on
 */
@Internal
public record GridStarts(Starts grid, int first, int count, int[] listed) {
  public static GridStarts from(Starts grid, int first, int count) {
    return new GridStarts(grid, first, count, new int[0]);
  }

  public static GridStarts at(Starts grid, int[] listed) {
    return new GridStarts(grid, 0, listed.length, listed);
  }

  /** Those from one position up to another. */
  public GridStarts slice(int from, int to) {
    return listed.length == 0
        ? from(grid, first + from, to - from)
        : at(grid, Arrays.copyOfRange(listed, from, to));
  }

  /** Writes the displacement and velocity of the start at a position into a state. */
  public void read(int position, double[] state) {
    int number = listed.length == 0 ? first + position : listed[position];
    state[0] = grid.yAt(number);
    state[1] = grid.vAt(number);
  }
}
