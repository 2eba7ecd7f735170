package org.twinwell.backend;

import org.twinwell.model.Internal;

/** One trajectory of a batch: what is asked of it, and after the run what became of it. */
@Internal
public class Run {
  /** The outcome of a trajectory that had all its periods. */
  public static final int SURVIVED = -1;

  /** The outcome of a trajectory that left all bounds. Its state is then meaningless. */
  public static final int DIVERGED = -2;

  /** A trajectory has diverged once |Y| at a strobe is not below this. */
  public static final double BOUND = 1e12;

  private static final double[] NOTHING = {};

  public Load load;

  /** How many periods to run; at least 1. */
  public int periods;

  /** Replaced by the final state, unless the trajectory is captured. */
  public final double[] state;

  /** With {@link Observers#TANGENT}: replaced by its image, divided by 2^{@link #exponent}. */
  public double[] tangent = NOTHING;

  public int exponent;

  /** The label of the capturing region, {@link #SURVIVED} or {@link #DIVERGED}. */
  public int outcome = SURVIVED;

  /** The periods that were run. */
  public int elapsed;

  public double meanSquareVelocity;
  public double yMin;
  public double yMax;

  /** In a traced batch, (Y, Y') after each period, end to end. */
  public double[] trace = NOTHING;

  public Run(Load load, double[] state, int periods) {
    this.load = load;
    this.state = state;
    this.periods = periods;
  }

  /** Clears what an earlier batch left. A back end calls it first. */
  public final void begin(boolean traced) {
    outcome = SURVIVED;
    elapsed = 0;
    exponent = 0;
    trace = traced ? new double[2 * periods] : NOTHING;
  }

  /** (Y, Y') after so many periods plus one. */
  public final double[] traced(int index) {
    return new double[] {trace[2 * index], trace[2 * index + 1]};
  }

  /** The whole trace as points. */
  public final double[][] strobe() {
    double[][] points = new double[periods][];
    for (int i = 0; i < periods; i++) {
      points[i] = traced(i);
    }
    return points;
  }

  /** Lets go of the trace. */
  public final void forgetTrace() {
    trace = NOTHING;
  }
}
