package org.twinwell.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.model.Internal;
import org.twinwell.model.Radiation;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;

/**
 * A stable radiation model for a body, in the units of its coefficients, with all that led to it.
 *
 * @param kernel h(t) from the repaired damping, every {@code step} while it decays
 * @param singularValues those of its Hankel matrix
 * @param r2 how much of the kernel's variance the model explains
 * @param passive whether the model's damping is nowhere negative
 * @param warnings every repair, and every doubt
 */
public record RadiationFit(
    Coefficients data,
    Repair repair,
    double addedMassInfinite,
    double[] kernel,
    double step,
    double[] singularValues,
    Radiation radiation,
    double r2,
    boolean passive,
    List<String> warnings) {
  /** The order that stands for the lowest one that fits. */
  public static final int AUTO = 0;

  private static final double DECAYED = 0.005;
  private static final int FEWEST_SAMPLES = 120;
  private static final int MOST_SAMPLES = 320;

  /** A narrow peak rings for long. More samples would make the decomposition slow. */
  private static final int MOST_SAMPLES_OF_PEAKS = 700;

  /**
   * Coarse meshes and short ranges of frequency move Ogilvie's estimate by less than this share.
   */
  private static final double CONTRADICTED = 0.1;

  /** The fit at an order or {@link #AUTO}, once a solver's artefacts are removed. */
  public static RadiationFit of(Coefficients data, int order) {
    return of(data, order, true);
  }

  /** The fit with spikes and lightly damped poles kept, as a moonpool needs. */
  public static RadiationFit unrepaired(Coefficients data, int order) {
    return of(data, order, false);
  }

  private static RadiationFit of(Coefficients data, int order, boolean bridging) {
    Require.between("the radiation order", order, AUTO, Radiation.MAX_ORDER);
    List<Warning> warnings = new ArrayList<>(Warning.in(data.warnings()));
    try {
      Repair.Outcome outcome = Repair.of(data, bridging, warnings::add);
      Repair repair = outcome.repair();
      boolean sharp = outcome.keepsPeaks();
      Damping damping = new Damping(repair.mended(), warnings::add);
      UnitCheck.of(repair, damping, data.statics()).forEach(warnings::add);
      double duration = decayTime(damping, sharp);
      int most = sharp ? MOST_SAMPLES_OF_PEAKS : MOST_SAMPLES;
      int count =
          (int) Math.max(FEWEST_SAMPLES, Math.min(most, duration * damping.quantile(0.995) / 2));
      double step = duration / count;
      double[] kernel = Indices.map(count, i -> damping.kernel(i * step));
      Realization realization = new Realization(kernel, step, sharp);
      Residues.Fit fit = new OrderChoice(kernel, step).choose(realization, order, warnings::add);
      double infinite =
          infinite(data.statics().addedMassInfinite(), repair, damping, warnings::add);
      return new RadiationFit(
          data,
          repair,
          infinite,
          kernel,
          step,
          realization.singularValues(),
          fit.radiation(),
          fit.r2(),
          fit.violation() == 0,
          Warning.texts(warnings));
    } catch (MathRuntimeException e) {
      throw Require.refusal(
          "no radiation model can be fitted to these coefficients; check that they are in SI units"
              + " and vary smoothly");
    }
  }

  /** Half as long again as the kernel stays above a small share of its start. */
  private static double decayTime(Damping damping, boolean sharp) {
    double unit = 1 / damping.quantile(0.5);
    double floor = DECAYED * damping.kernel(0);
    // The longest that the samples can resolve.
    double time =
        Math.max(60 * unit, sharp ? 2 * MOST_SAMPLES_OF_PEAKS / damping.quantile(0.995) / 1.5 : 0);
    while (time > unit && Math.abs(damping.kernel(time)) < floor) {
      time -= 0.1 * unit;
    }
    return 1.5 * time;
  }

  /**
   * The added mass at infinite frequency: the stated one, unless Ogilvie's relation contradicts it.
   * That gives an estimate at each sound frequency where the damping is large.
   */
  private static double infinite(
      double stated, Repair repair, Damping damping, Consumer<Warning> warn) {
    double[] estimates =
        IntStream.range(0, repair.mended().size())
            .filter(i -> repair.causes().get(i).isEmpty())
            .mapToObj(repair.mended()::get)
            .filter(sample -> sample.damping() >= 0.2 * damping.peak)
            .mapToDouble(sample -> sample.addedMass() - damping.addedMassExcess(sample.omega()))
            .sorted()
            .toArray();
    int count = estimates.length;
    Require.that(
        count > 0 || Double.isFinite(stated),
        "too few sound frequencies remain to find the added mass at infinite frequency");
    double median = count == 0 ? stated : estimates[count / 2];
    if (!Double.isFinite(stated)) {
      warn.accept(
          WarningCode.DATA_ASSUMED.note(
              "The file has no added mass at infinite frequency; Ogilvie's relation gives %.6s kg.",
              median));
      return median;
    }
    if (count == 0 || Math.abs(stated - median) <= CONTRADICTED * Math.abs(median)) {
      return stated;
    }
    // Estimates that scatter as widely as they miss it show a fault of the damping instead.
    boolean agree =
        count >= Repair.FEWEST
            && Math.abs(stated - median) > 2 * (estimates[count * 9 / 10] - estimates[count / 10]);
    warn.accept(
        WarningCode.DATA_ASSUMED.warning(
            "The file's added mass at infinite frequency is %.6s kg, but its added masses and"
                + " dampings give %.6s kg by Ogilvie's relation. %s",
            stated,
            median,
            agree
                ? "The second value is used."
                : "Those data scatter, so the file's value is kept; check them."));
    return agree ? median : stated;
  }

  /** The model's own coefficients at a frequency; it has no excitation. */
  public Sample fitted(double omega) {
    Complex transfer = radiation.transfer(omega);
    return new Sample(
        omega, addedMassInfinite + transfer.getImaginary() / omega, transfer.getReal(), Double.NaN);
  }

  /** The built-in hemisphere in a hull's units, with the radiation model that the hull has. */
  @Internal
  public static RadiationFit ofHemisphere(Hull hull) {
    double time = Math.sqrt(hull.radius() / hull.gravity());
    double mass = Hull.referenceMass(hull.density(), hull.radius());
    List<Sample> samples =
        Lists.map(Coefficients.hemisphere().samples(), sample -> sample.scaled(mass, time));
    Coefficients.Statics statics =
        new Coefficients.Statics(
            hull.density(),
            hull.gravity(),
            hull.addedMassInfinite(),
            hull.stiffness(),
            mass,
            Double.POSITIVE_INFINITY,
            hull.draft());
    RadiationFit fresh =
        of(new Coefficients("built-in hemisphere", samples, statics, List.of()), AUTO);
    Radiation used = Hull.rescaled(hull.radiation(), 1 / time, mass / time / time);
    boolean passive =
        DoubleStream.concat(DoubleStream.of(0), samples.stream().mapToDouble(Sample::omega))
            .allMatch(omega -> used.transfer(omega).getReal() >= 0);
    return new RadiationFit(
        fresh.data,
        fresh.repair,
        fresh.addedMassInfinite,
        fresh.kernel,
        fresh.step,
        fresh.singularValues,
        used,
        fresh.r2Of(used),
        passive,
        List.of());
  }

  /** R² of another model against the same kernel. */
  public double r2Of(Radiation other) {
    return Residues.r2(kernel, other.kernel(step, kernel.length));
  }
}
