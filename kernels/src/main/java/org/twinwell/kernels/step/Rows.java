package org.twinwell.kernels.step;

import org.twinwell.backend.Observers;
import org.twinwell.backend.Run;
import org.twinwell.model.Internal;

/** Where a lane keeps its numbers: the state, its load, then what the observers add. */
@Internal
public record Rows(int dimension, Observers observers) {
  public int gain() {
    return dimension;
  }

  public int kappa() {
    return dimension + 1;
  }

  /** The sum of the squared second state over the steps of this period. */
  public int squares() {
    return dimension + 2;
  }

  public int low() {
    return dimension + 3;
  }

  public int high() {
    return dimension + 4;
  }

  /** The squares of finished periods. Summing in two levels keeps single precision accurate. */
  public int total() {
    return dimension + 5;
  }

  /** The first row of the tangent vector. */
  public int tangent() {
    return dimension + 6;
  }

  public boolean watchesMotion() {
    return observers != Observers.NONE;
  }

  public boolean hasTangent() {
    return observers == Observers.TANGENT;
  }

  public int count() {
    return hasTangent() ? tangent() + dimension : watchesMotion() ? tangent() : squares();
  }

  /**
   * Writes a run's starting values into one column of a table whose rows are {@code stride} long.
   */
  public void fill(Run run, FoldedStep step, Reals table, int column, int stride) {
    for (int i = 0; i < dimension; i++) {
      table.set(i * stride + column, step.toKernel(i, run.state));
      if (hasTangent()) {
        table.set((tangent() + i) * stride + column, step.toKernel(i, run.tangent));
      }
    }
    table.set(gain() * stride + column, step.gain(run.load));
    table.set(kappa() * stride + column, step.kappa(run.load));
    if (watchesMotion()) {
      table.set(squares() * stride + column, 0);
      table.set(total() * stride + column, 0);
      table.set(low() * stride + column, run.state[0]);
      table.set(high() * stride + column, run.state[0]);
    }
  }

  /** Gives a run that had all its periods the values in a column. */
  public void drain(Run run, FoldedStep step, Reals table, int column, int stride) {
    double[] scratch = new double[dimension];
    step.toModel(table.gather(column, stride, scratch), run.state);
    if (watchesMotion()) {
      double steps = (double) run.elapsed * run.load.drive().steps();
      run.meanSquareVelocity =
          table.get(total() * stride + column) * step.velocityUnit() * step.velocityUnit() / steps;
      run.yMin = table.get(low() * stride + column);
      run.yMax = table.get(high() * stride + column);
    }
    if (hasTangent()) {
      step.toModel(table.gather(tangent() * stride + column, stride, scratch), run.tangent);
    }
  }
}
