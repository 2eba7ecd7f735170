package org.twinwell.backend;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.twinwell.model.Internal;

/**
 * Trajectories as columns of primitive arrays, one row each. It is all that a back end sees. The
 * rows may lie under many waves, in any order; they share one radiation model and one kind of
 * spring.
 *
 * <p>A row is advanced if its outcome is {@link #RUNNING} and its age, in periods, is below its
 * goal.
 */
@Internal
public final class Ensemble {
  /** The outcome of a row that nothing has stopped. An outcome of 0 or more is a region's label. */
  public static final int RUNNING = -1;

  /** The outcome of a row that left all bounds. */
  public static final int DIVERGED = -2;

  /** A row has diverged once |Y| at a strobe is not below this. */
  public static final double BOUND = 1e12;

  private static final double[] NO_TRACE = {};

  private final int dimension;
  private final Observers observers;
  private IntFunction<Load> loads;
  private int size;
  private boolean needsDouble;
  private boolean roundsTraces;
  private int[] wave = {};
  private int[] age = {};
  private int[] goal = {};
  private int[] outcome = {};
  private double[] states = {};
  private double[][] traces = {};
  private double[] motions = {};
  private double[] tangents = {};
  private int[] exponents = {};

  /** What was observed of a row over its last run; the power is the mean that was absorbed. */
  public record Motion(double power, double yMin, double yMax) implements Serializable {
    public Motion mirrored() {
      return new Motion(power, -yMax, -yMin);
    }
  }

  /** The rows to advance that share a drive, and so can share a vector. */
  public record Group(Drive drive, int[] rows, Load[] loads) {}

  /** An empty ensemble; {@code loads} gives the load of each wave index. */
  public Ensemble(int dimension, Observers observers, IntFunction<Load> loads) {
    this.dimension = dimension;
    this.observers = observers;
    this.loads = loads;
  }

  /** An empty ensemble under one load, whose wave index is 0. */
  public static Ensemble under(Load load, Observers observers) {
    return new Ensemble(load.drive().absorber().dimension(), observers, any -> load);
  }

  /** Adds a row of age 0 that is to run so many periods, and returns its number. */
  public int add(int waveIndex, double[] state, int periods) {
    if (size == wave.length) {
      grow(Math.max(16, 2 * size));
    }
    wave[size] = waveIndex;
    goal[size] = periods;
    outcome[size] = RUNNING;
    traces[size] = NO_TRACE;
    System.arraycopy(state, 0, states, size * dimension, dimension);
    return size++;
  }

  private void grow(int room) {
    wave = Arrays.copyOf(wave, room);
    age = Arrays.copyOf(age, room);
    goal = Arrays.copyOf(goal, room);
    outcome = Arrays.copyOf(outcome, room);
    traces = Arrays.copyOf(traces, room);
    states = Arrays.copyOf(states, room * dimension);
    if (observers != Observers.NONE) {
      motions = Arrays.copyOf(motions, 3 * room);
    }
    if (observers == Observers.TANGENT) {
      tangents = Arrays.copyOf(tangents, room * dimension);
      exponents = Arrays.copyOf(exponents, room);
    }
  }

  /** Sets whether any back end must run it in double precision, on the host if need be. */
  public void requireDouble(boolean required) {
    needsDouble = required;
  }

  /** The precision that it runs in on a back end with a precision of its own. */
  public Precision precision(Precision own) {
    return needsDouble ? Precision.F64 : own;
  }

  /** Sets whether traces are rounded to single precision, in which a device sends half as much. */
  public void roundTraces(boolean rounded) {
    roundsTraces = rounded;
  }

  public boolean roundsTraces() {
    return roundsTraces;
  }

  public void setLoads(IntFunction<Load> others) {
    loads = others;
  }

  /** Sets a row's goal so many periods beyond its age. */
  public void extend(int row, int periods) {
    goal[row] = age[row] + periods;
  }

  /** Gives a row age 0 and no periods to run. */
  public void resetAge(int row) {
    age[row] = 0;
    goal[row] = 0;
  }

  /** Has the next run keep (Y, Y') after each of a row's last periods, at most so many. */
  public void keepTrace(int row, int points) {
    int kept = Math.min(points, periodsLeft(row));
    traces[row] = kept == 0 ? NO_TRACE : new double[2 * kept];
  }

  /** The points that {@link #keepTrace} asked for, end to end. The row no longer keeps any. */
  public double[] takeTrace(int row) {
    double[] trace = traces[row];
    traces[row] = NO_TRACE;
    for (int at = 0; roundsTraces && at < trace.length; at++) {
      trace[at] = (float) trace[at];
    }
    return trace;
  }

  /** Where a back end writes a row's last strobe points; empty if none are wanted. */
  public double[] trace(int row) {
    return traces[row];
  }

  /** Notes that a row has run so many periods more. Only a running row's state is brought along. */
  public void finish(int row, int fate, int periods) {
    outcome[row] = fate;
    age[row] += periods;
    goal[row] = age[row];
  }

  /** The rows to advance, by drive. */
  public List<Group> groups() {
    return groups(0, Long.MAX_VALUE);
  }

  /** The rows to advance by no fewer and no more steps than these, by drive. */
  public List<Group> groups(long fewestSteps, long mostSteps) {
    Map<Drive, GroupBuilder> byDrive = new LinkedHashMap<>();
    for (int row = 0; row < size; row++) {
      if (isDue(row)) {
        int index = wave[row];
        Load load = loads.apply(index);
        GroupBuilder builder = byDrive.computeIfAbsent(load.drive(), GroupBuilder::new);
        int period = load.drive().steps();
        for (; row < size && wave[row] == index; row++) {
          long steps = (long) periodsLeft(row) * period;
          if (isDue(row) && steps >= fewestSteps && steps <= mostSteps) {
            builder.add(row, load);
          }
        }
        row--;
      }
    }
    List<Group> groups = new ArrayList<>();
    for (GroupBuilder builder : byDrive.values()) {
      if (builder.count > 0) {
        groups.add(builder.build());
      }
    }
    return groups;
  }

  private boolean isDue(int row) {
    return age[row] < goal[row] && outcome[row] == RUNNING;
  }

  private static final class GroupBuilder {
    private final Drive drive;
    private int[] rows = new int[16];
    private Load[] loads = new Load[16];
    private int count;

    GroupBuilder(Drive drive) {
      this.drive = drive;
    }

    void add(int row, Load load) {
      if (count == rows.length) {
        rows = Arrays.copyOf(rows, 2 * count);
        loads = Arrays.copyOf(loads, 2 * count);
      }
      rows[count] = row;
      loads[count++] = load;
    }

    Group build() {
      return new Group(drive, Arrays.copyOf(rows, count), Arrays.copyOf(loads, count));
    }
  }

  public int size() {
    return size;
  }

  public int dimension() {
    return dimension;
  }

  public Observers observers() {
    return observers;
  }

  public int wave(int row) {
    return wave[row];
  }

  public int age(int row) {
    return age[row];
  }

  public int periodsLeft(int row) {
    return goal[row] - age[row];
  }

  public int outcome(int row) {
    return outcome[row];
  }

  public void setOutcome(int row, int value) {
    outcome[row] = value;
  }

  public double[] state(int row) {
    return Arrays.copyOfRange(states, row * dimension, (row + 1) * dimension);
  }

  public void readState(int row, double[] into) {
    System.arraycopy(states, row * dimension, into, 0, dimension);
  }

  public void setState(int row, double[] state) {
    System.arraycopy(state, 0, states, row * dimension, dimension);
  }

  public Motion motion(int row) {
    return new Motion(motions[3 * row], motions[3 * row + 1], motions[3 * row + 2]);
  }

  public void setMotion(int row, double power, double yMin, double yMax) {
    motions[3 * row] = power;
    motions[3 * row + 1] = yMin;
    motions[3 * row + 2] = yMax;
  }

  /** A row's tangent vector, divided by 2^{@link #exponent}. */
  public double[] tangent(int row) {
    return Arrays.copyOfRange(tangents, row * dimension, (row + 1) * dimension);
  }

  public void setTangent(int row, double[] tangent) {
    System.arraycopy(tangent, 0, tangents, row * dimension, dimension);
  }

  public int exponent(int row) {
    return exponents[row];
  }

  /** Notes that a row's tangent was divided by 2 to this power. */
  public void addExponent(int row, int power) {
    exponents[row] += power;
  }
}
