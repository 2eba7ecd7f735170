package org.twinwell.kernels.step;

/**
 * One lane's numbers in a table whose {@link Rows} are {@code stride} apart, from {@code lane} on.
 */
public record Column(Reals table, int lane, int stride) {
  public double get(int row) {
    return table.get(row * stride + lane);
  }

  public void set(int row, double value) {
    table.set(row * stride + lane, value);
  }
}
