package org.twinwell.kernels.step;

import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.util.Interval;

/** Where a lane keeps its numbers: the state, its load, then what the observers add. */
public record Rows(int dimension, int loadRows, Observers observers) {
  public static Rows of(StepShape shape, Observers observers) {
    return new Rows(
        shape.dimension(), shape.hasLaw() ? 3 + shape.law().laneNumbers() : 2, observers);
  }

  public int gain() {
    return dimension;
  }

  /** A cubic's load has this besides its gain. */
  public int kappa() {
    return dimension + 1;
  }

  /** A law's has the bounds of Y, and then its own numbers. */
  public int floor() {
    return dimension + 1;
  }

  public int ceiling() {
    return dimension + 2;
  }

  int laneNumber(int index) {
    return dimension + 3 + index;
  }

  /** Whether a step leaves a row as it is. */
  boolean isLoad(int row) {
    return row >= gain() && row < squares();
  }

  /**
   * The sum over this period's steps of the squared second state, or of the power if a law or a
   * circuit harvests.
   */
  public int squares() {
    return dimension + loadRows;
  }

  public int low() {
    return squares() + 1;
  }

  public int high() {
    return squares() + 2;
  }

  /** The squares of finished periods. Summing in two levels keeps single precision accurate. */
  public int total() {
    return squares() + 3;
  }

  /** The first row of the tangent vector. */
  public int tangent() {
    return squares() + 4;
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
    step.toKernel(scratch, to, 0);
    fillLoad(load, step, to);
    if (watchesMotion()) {
      to.set(squares(), 0);
      to.set(total(), 0);
      to.set(low(), scratch[0]);
      to.set(high(), scratch[0]);
    }
    if (hasTangent()) {
      step.toKernel(ensemble.tangent(row), to, tangent());
    }
  }

  /** Writes the rows that a step leaves as they are. */
  public void fillLoad(Load load, FoldedStep step, Column to) {
    to.set(gain(), step.gain(load));
    if (step.shape().hasLaw()) {
      Interval bounds = load.bounds();
      to.set(floor(), bounds.lo());
      to.set(ceiling(), bounds.hi());
      double[] numbers = step.laneNumbers(load);
      for (int i = 0; i < numbers.length; i++) {
        to.set(laneNumber(i), numbers[i]);
      }
    } else {
      to.set(kappa(), step.kappa(load));
    }
  }

  /** Gives a row that has run so many steps the values in a column. */
  public void drain(
      Ensemble ensemble, int row, double steps, FoldedStep step, Column from, double[] scratch) {
    step.toModel(from, 0, scratch);
    ensemble.setState(row, scratch);
    if (watchesMotion()) {
      // Adding 0 drops the sign of a zero, on which kernels may differ.
      ensemble.setMotion(
          row, step.power(from.get(total()), steps), from.get(low()) + 0.0, from.get(high()) + 0.0);
    }
    if (hasTangent()) {
      step.toModel(from, tangent(), scratch);
      ensemble.setTangent(row, scratch);
    }
  }
}
