package org.twinwell.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.twinwell.model.Absorber;
import org.twinwell.model.Excitation;
import org.twinwell.model.Internal;
import org.twinwell.model.Radiation;
import org.twinwell.model.Reaction;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * Two bodies as their spring sees them: one mass, damper, stiffness, memory and force (Thévenin's
 * theorem). The memory's poles are the modes of the locked device.
 *
 * <p>With a dry second body they follow exactly from the hull's radiation model. With a wet one
 * they are fitted to the reduced impedance, (Z − k)/iΩ = c + iΩ·m + K(iΩ).
 */
@Internal
public final class Reduction implements Excitation, Reaction {
  private static final int SAMPLES = 160;

  /** The further samples on either side of a locked mode, each half a half-width from the last. */
  private static final int BESIDE_MODE = 12;

  /**
   * Errors are measured against the damping plus this share of the reactances, about a take-off's
   * damping.
   */
  private static final double TAKE_OFF = 0.1;

  /**
   * Outside these frequencies waves have little energy and a solver's data grow rough, so errors
   * count less.
   */
  private static final Interval USUAL = new Interval(0.15, 2.5);

  // Errors at which a fit needs no higher order, and above which it is poor. The power's are about
  // as large.
  private static final double GOOD = 0.01;
  private static final double POOR = 0.05;

  /** A higher order costs time in every step, so it must bring the error down to this share. */
  private static final double WORTHWHILE = 0.8;

  private static final int RELOCATIONS = 8;

  /**
   * Away from the locked modes a pole has at least this share of critical damping, and at least
   * this rate of decay, or it would fit noise.
   */
  private static final double LEAST_DAMPING = 0.05;

  /** A pole within this share of a locked mode's frequency is that mode. */
  private static final double NEAR_MODE = 0.1;

  /**
   * An undamped mode would keep every motion from settling. No real one has less than this share.
   */
  private static final double LEAST_OF_MODE = 1e-4;

  /**
   * A faster mode, as on a very stiff mooring, is only a mass to the waves. Leaving it out errs by
   * (Ω/32)².
   */
  private static final double FASTEST = 32;

  private final TwoBodies bodies;
  private final List<TwoBodies.Mode> modes;
  private final RationalFit.Terms fit;
  private final double stiffness;
  private final double error;
  private final double[] answer;

  /** {@code order} is that of a wet pair's fit, or {@link RadiationFit#AUTO}. */
  public Reduction(TwoBodies bodies, int order) {
    Hull first = bodies.hull();
    Require.that(
        first.stiffness() + bodies.second().stiffness() > 0,
        "neither body has buoyancy or a mooring, so nothing holds the device in place; give one a"
            + " hydrostatic_stiffness or a mooring_stiffness");
    this.bodies = bodies;
    modes = bodies.lockedModes();
    double[] omega = frequencies();
    List<BodyPair> pairs = Indices.list(omega.length, i -> bodies.at(omega[i]));
    stiffness = first.stiffness() * bodies.share();
    RationalFit impedance = impedance(omega, pairs, stiffness / bodies.stiffnessUnit());
    fit =
        bodies.table() == null
            ? impedance.with(
                bodies.lockedPoles().stream().filter(pole -> pole.norm() < FASTEST).toList())
            : best(impedance, order);
    Require.that(
        fit.slope() > 0,
        "no mass can be fitted to what the spring feels of the two bodies; check their masses and"
            + " the file's units");
    error = misfit(fit);
    List<Complex> answers = Lists.map(pairs, BodyPair::answer);
    List<Complex> lagging =
        Indices.list(
            omega.length,
            i -> answers.get(i).add(1 - bodies.share()).divide(new Complex(0, omega[i])));
    double[] scales = Indices.map(omega.length, i -> (1 + answers.get(i).norm()) / omega[i]);
    answer = new RationalFit(omega, lagging, scales).with(fit.poles(), 0).residues();
  }

  private double[] frequencies() {
    DoubleStream.Builder beside = DoubleStream.builder();
    for (TwoBodies.Mode mode : modes) {
      for (int i = -BESIDE_MODE; i <= BESIDE_MODE; i++) {
        beside.add(mode.omega() * (1 + i * Math.max(LEAST_OF_MODE, mode.dampingRatio()) / 2));
      }
    }
    return DoubleStream.concat(
            Arrays.stream(bodies.frequencies(SAMPLES)), beside.build().filter(bodies.band()::holds))
        .toArray();
  }

  private static RationalFit impedance(double[] omega, List<BodyPair> pairs, double stiffness) {
    List<Complex> values =
        Indices.list(
            omega.length,
            i -> pairs.get(i).reduced().subtract(stiffness).divide(new Complex(0, omega[i])));
    double mass = Math.abs(values.get(SAMPLES - 1).getImaginary()) / omega[SAMPLES - 1];
    double[] scales = new double[omega.length];
    for (int i = 0; i < omega.length; i++) {
      double unusual = 1 + Math.pow(omega[i] / USUAL.hi(), 4) + Math.pow(USUAL.lo() / omega[i], 4);
      double inertia = Math.max(mass * omega[i], Math.abs(values.get(i).getImaginary()));
      scales[i] =
          unusual
              * (Math.abs(values.get(i).getReal()) + TAKE_OFF * (inertia + stiffness / omega[i]));
    }
    return new RationalFit(omega, values, scales);
  }

  private RationalFit.Terms best(RationalFit impedance, int order) {
    RationalFit.Terms best = fitted(impedance, order == RadiationFit.AUTO ? 2 : order);
    for (int tried = 4;
        order == RadiationFit.AUTO && tried <= Radiation.MAX_ORDER && !(misfit(best) <= GOOD);
        tried += 2) {
      RationalFit.Terms next = fitted(impedance, tried);
      best = misfit(next) < WORTHWHILE * misfit(best) ? next : best;
    }
    return best;
  }

  private RationalFit.Terms fitted(RationalFit impedance, int order) {
    double top = Math.min(bodies.band().hi(), 3);
    List<Complex> poles = new ArrayList<>(Collections.nCopies(order % 2, new Complex(-top / 2)));
    for (int pair = 0; pair < order / 2; pair++) {
      double omega =
          pair < modes.size() ? modes.get(pair).omega() : top * (pair + 1) / (order / 2 + 1);
      poles.add(new Complex(-LEAST_DAMPING * omega, omega));
    }
    for (int pass = 0; pass < RELOCATIONS; pass++) {
      poles = Lists.map(impedance.relocated(poles), this::allowed);
    }
    return impedance.with(poles);
  }

  /** The nearest pole that is stable, damped, and not far beyond the data. */
  private Complex allowed(Complex pole) {
    double omega = pole.getImaginary();
    boolean isMode =
        modes.stream().anyMatch(mode -> Math.abs(omega / mode.omega() - 1) < NEAR_MODE)
            || (modes.isEmpty() && omega > 0 && omega < bodies.band().lo());
    double least = isMode ? LEAST_OF_MODE * omega : LEAST_DAMPING * Math.max(omega, 1);
    Complex damped = new Complex(-Math.max(Math.abs(pole.getReal()), least), omega);
    return damped.multiply(Math.min(1, 1.5 * bodies.band().hi() / damped.norm()));
  }

  /**
   * The error of a fit, or else how far its damping falls below zero, on the same scale. A fit
   * without a mass is of no use.
   */
  private double misfit(RationalFit.Terms tried) {
    double feeding = Double.NEGATIVE_INFINITY;
    for (double omega : Matrices.scaled(bodies.frequencies(SAMPLES), 2)) {
      Complex value = tried.at(omega);
      double scale = Math.max(value.norm(), tried.slope() * Math.max(1, omega));
      feeding = Math.max(feeding, -value.getReal() / scale);
    }
    return tried.slope() > 0
        ? Math.max(tried.error(), bodies.table() == null ? 0 : feeding)
        : Double.POSITIVE_INFINITY;
  }

  /** The one body that the spring feels. */
  public Hull hull() {
    Hull first = bodies.hull();
    return new Hull(
        first.density(),
        first.gravity(),
        first.radius(),
        fit.slope() * bodies.mass(),
        0,
        stiffness,
        first.draft(),
        Modes.model(fit.poles(), fit.residues()),
        this,
        fit.constant() * bodies.mass() / bodies.time());
  }

  /** The locked device's modes, with their frequencies in rad/s. */
  public List<TwoBodies.Mode> modes() {
    return Lists.map(
        modes, mode -> new TwoBodies.Mode(mode.omega() / bodies.time(), mode.dampingRatio()));
  }

  /** The root mean square error of the fitted impedance, as a share of a damped device's. */
  public double error() {
    return error;
  }

  public List<Warning> warnings() {
    return error <= POOR
        ? List.of()
        : List.of(
            WarningCode.POOR_FIT.warning(
                "The fit to what the spring feels of the two bodies is poor: its error is %s at"
                    + " order %d, and the power may be as wrong. The command hydro shows where; try"
                    + " another order under [radiation], or finer frequencies.",
                Text.percent(error), answer.length));
  }

  /**
   * Rows in SI units by ascending frequency: ω, the real and the imaginary part of the force across
   * the spring over its velocity, the same two of the fit, and the blocked force for each metre of
   * wave.
   */
  public List<double[]> table() {
    Absorber felt = Buoy.of(hull(), 0, 0, 0).absorber();
    double unit = bodies.stiffnessUnit();
    return Arrays.stream(frequencies())
        .filter(omega -> omega >= lowest() && omega <= highest())
        .sorted()
        .distinct()
        .mapToObj(
            omega -> {
              Complex rate = new Complex(0, omega / bodies.time());
              Complex data = bodies.truly(omega).reduced().multiply(unit).divide(rate);
              Complex own =
                  felt.dynamicStiffness(omega)
                      .add(felt.spring().stiffness())
                      .multiply(unit / felt.delta1())
                      .divide(rate);
              return new double[] {
                rate.getImaginary(),
                data.getReal(),
                data.getImaginary(),
                own.getReal(),
                own.getImaginary(),
                at(omega) * unit
              };
            })
        .toList();
  }

  @Override
  public double at(double omega) {
    return bodies.forced(omega).blocked().norm();
  }

  @Override
  public double trueShare(double omega) {
    double share = bodies.truly(omega).blocked().norm() / bodies.at(omega).blocked().norm();
    return Double.isFinite(share) ? share : 1;
  }

  @Override
  public Complex radiation(double omega) {
    Complex rest =
        new Complex(
            stiffness / bodies.stiffnessUnit() - omega * omega * fit.slope(),
            omega * fit.constant());
    return omega < lowest() || omega > highest()
        ? Complex.NaN
        : bodies.truly(omega).reduced().subtract(rest).divide(new Complex(0, omega));
  }

  @Override
  public double lowest() {
    return bodies.hull().excitation().lowest();
  }

  @Override
  public double highest() {
    return bodies.hull().excitation().highest();
  }

  @Override
  public Optional<Reaction> reaction() {
    return Optional.of(this);
  }

  @Override
  public Complex locked(double omega) {
    BodyPair pair = bodies.at(omega);
    return pair.ride().divide(pair.blocked()).multiply(fit.slope());
  }

  @Override
  public double answer(double[] state) {
    double place = (bodies.share() - 1) * state[0];
    for (int k = 0; k < answer.length; k++) {
      place += answer[k] * state[2 + k];
    }
    return place;
  }

  /** Tells one device's force from another's in a run's identity. */
  @Override
  public String toString() {
    return "blocked force of "
        + Objects.requireNonNullElse(bodies.table(), bodies.hull().excitation());
  }
}
