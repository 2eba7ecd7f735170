package org.twinwell.kernels.step;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.DoubleStream;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Load;
import org.twinwell.model.Absorber;
import org.twinwell.model.Power;
import org.twinwell.util.Matrices;
import org.twinwell.util.Require;

/**
 * The numbers of one RK4 step for one drive.
 *
 * <p>The system is linear but for the scalar w = F(Y, V) − forcing, over γ for a cubic. So each
 * stage's Y and the new state are fixed linear forms in the old state and the stages' w, which come
 * out of running RK4 once on unit vectors. It is the textbook step, rearranged.
 */
public final class FoldedStep {
  private static final double[] NODE = {0.5, 0.5, 1, 0};
  private static final double[] WEIGHT = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};

  private static final Map<Drive, FoldedStep> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Absorber absorber;
  private final LoweredLaw law;
  private final StepShape shape;
  private final double[] coefficients;
  private final double[][] toKernel;
  private final double[][] toModel;
  private final double forceUnit;
  private final double addedStiffness;

  /** The step of a drive, folded once however often it is asked for. */
  public static FoldedStep of(Drive drive) {
    FoldedStep known = KNOWN.get(drive);
    if (known == null) {
      known = new FoldedStep(drive);
      KNOWN.put(drive, known);
    }
    return known;
  }

  private FoldedStep(Drive drive) {
    absorber = drive.absorber();
    law = LoweredLaw.of(absorber);
    ModalBasis basis = ModalBasis.of(absorber);
    shape = StepShape.of(absorber);
    forceUnit = shape.linear() || shape.hasLaw() ? 1 : absorber.spring().gamma();
    addedStiffness = basis.stiffness();
    int size = shape.dimension();
    double[][] forms = fold(basis, drive.step(), false);
    System.arraycopy(fold(basis, drive.step(), true), 2, forms, 2, size - 2);

    // Each state is stored in the unit that makes one coefficient of its update exactly 1.
    double[] unit = new double[shape.values()];
    Arrays.fill(unit, 1);
    List<StepShape.Form> layout = shape.forms();
    for (StepShape.Form form : layout) {
      if (form.target() < size && form.unit() >= 0) {
        unit[form.target()] = forms[form.target()][form.unit()];
      }
    }
    Require.that(
        Arrays.stream(unit).allMatch(u -> Double.isFinite(u) && u != 0),
        "the step cannot resolve this model; raise `stepsPerPeriod`");
    DoubleStream.Builder list = DoubleStream.builder();
    Arrays.stream(law.shared()).forEach(list);
    for (StepShape.Form form : layout) {
      for (int term : form.terms()) {
        list.add(forms[form.target()][term] * unit[term] / unit[form.target()]);
      }
    }
    if (shape.circuit()) {
      // The power is the sum of two squares: of u, which is Y and the last state, and of the
      // velocity.
      Power power = absorber.power();
      double load = Math.sqrt(power.load());
      list.add(load).add(load * unit[size - 1]).add(Math.sqrt(power.damper()) * unit[1]);
    }
    coefficients = list.build().toArray();

    toModel = Matrices.identity(size);
    for (int i = 2; i < size; i++) {
      toModel[i][0] = basis.b()[i - 2];
      System.arraycopy(basis.basis()[i - 2], 0, toModel[i], 2, size - 2);
    }
    toKernel = Matrices.inverse(toModel);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        toKernel[i][j] /= unit[i];
        toModel[i][j] *= unit[j];
      }
    }
  }

  /**
   * RK4 on linear forms: a row for each value of the shape.
   *
   * @param byStage feed the radiation from the stages' Y as values of their own, which keeps its
   *     update block diagonal
   */
  private double[][] fold(ModalBasis basis, double step, boolean byStage) {
    int size = shape.dimension();
    double[][] value = Matrices.identity(shape.values());
    double[][] result = value.clone();
    double[][] probe = Arrays.copyOf(value, size);
    for (int stage = 0; stage < 4; stage++) {
      if (stage > 0) {
        result[shape.stage(stage)] = probe[0];
      }
      if (shape.law().readsVelocity()) {
        result[shape.velocity(stage)] = probe[1];
      }
      double[][] rate = new double[size][];
      rate[0] = probe[1];
      double[] damping = Matrices.scaled(probe[1], -absorber.damper());
      rate[1] = Matrices.plus(damping, -forceUnit, value[shape.spring(stage)]);
      for (int i = 2; i < size; i++) {
        rate[1] = Matrices.plus(rate[1], -basis.c()[i - 2], probe[i]);
        rate[i] = Matrices.scaled(byStage ? value[shape.stage(stage)] : probe[0], basis.g()[i - 2]);
        for (int j = 2; j < size; j++) {
          rate[i] = Matrices.plus(rate[i], basis.a()[i - 2][j - 2], probe[j]);
        }
      }
      for (int i = 0; i < size; i++) {
        result[i] = Matrices.plus(result[i], step * WEIGHT[stage], rate[i]);
        probe[i] = Matrices.plus(value[i], step * NODE[stage], rate[i]);
      }
    }
    return result;
  }

  public StepShape shape() {
    return shape;
  }

  /** In the order in which the step program reads them. Shared: do not change it. */
  public double[] coefficients() {
    return coefficients;
  }

  /** What the kernel multiplies the forcing table by. */
  double gain(Load load) {
    return -load.force() / forceUnit;
  }

  /** The linear part of a cubic's w. */
  double kappa(Load load) {
    return (load.spring().stiffness() + addedStiffness) / forceUnit;
  }

  /** The numbers of a load's law that are its lane's own. */
  double[] laneNumbers(Load load) {
    if (load.spring().equals(absorber.spring())) {
      return law.lane();
    }
    LoweredLaw own = LoweredLaw.of(absorber.withSpring(load.spring()));
    if (!own.program().equals(law.program()) || !Arrays.equals(own.shared(), law.shared())) {
      throw new IllegalArgumentException("laws of different forms cannot share a drive");
    }
    return own.lane();
  }

  /** The mean power that a kernel's sum over so many steps stands for. */
  double power(double sum, double steps) {
    return absorber.spring().law().harvests() || shape.circuit()
        ? sum / steps
        : absorber.power().damper() * (sum * velocityUnit() * velocityUnit() / steps);
  }

  /**
   * The velocity that one unit of the kernel's second state stands for. Its first state is Y
   * itself.
   */
  public double velocityUnit() {
    return toModel[1][1];
  }

  /**
   * Writes a model state in the kernel's coordinates, as a column's entries from {@code first} on.
   */
  public void toKernel(double[] state, Column column, int first) {
    for (int i = 0; i < toKernel.length; i++) {
      column.set(first + i, Matrices.dot(toKernel[i], state));
    }
  }

  /**
   * The matrix that takes the kernel's coordinates back to the model's. Shared: do not change it.
   */
  public double[][] toModel() {
    return toModel;
  }

  /** Writes the model state that a column's entries from {@code first} on stand for. */
  public void toModel(Column column, int first, double[] state) {
    for (int i = 0; i < toModel.length; i++) {
      double sum = 0;
      for (int j = 0; j < toModel.length; j++) {
        sum += toModel[i][j] * column.get(first + j);
      }
      state[i] = sum;
    }
  }
}
