package org.twinwell.kernels.step;

import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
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
   * Writes the starting values of an ensemble's row into a lane's column.
   *
   * @param scratch room for a state
   */
  public void fill(
      Ensemble ensemble, int row, Load load, FoldedStep step, Column to, double[] scratch) {
    ensemble.readState(row, scratch);
    for (int i = 0; i < dimension; i++) {
      to.set(i, step.toKernel(i, scratch));
    }
    to.set(gain(), step.gain(load));
    to.set(kappa(), step.kappa(load));
    if (watchesMotion()) {
      to.set(squares(), 0);
      to.set(total(), 0);
      to.set(low(), scratch[0]);
      to.set(high(), scratch[0]);
    }
    if (hasTangent()) {
      double[] tangent = ensemble.tangent(row);
      for (int i = 0; i < dimension; i++) {
        to.set(tangent() + i, step.toKernel(i, tangent));
      }
    }
  }

  /** Gives a row that has run so many steps the values in a column. */
  public void drain(
      Ensemble ensemble, int row, double steps, FoldedStep step, Column from, double[] scratch) {
    step.toModel(from, 0, scratch);
    ensemble.setState(row, scratch);
    if (watchesMotion()) {
      ensemble.setMotion(
          row,
          from.get(total()) * step.velocityUnit() * step.velocityUnit() / steps,
          from.get(low()),
          from.get(high()));
    }
    if (hasTangent()) {
      step.toModel(from, tangent(), scratch);
      ensemble.setTangent(row, scratch);
    }
  }
}
