package org.twinwell.model.landscape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.twinwell.model.Absorber;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Starts;
import org.twinwell.model.Wave;
import org.twinwell.util.Interval;

/** The landscape of any law, from its {@link ForceProfile}. */
public final class SampledLandscape implements Landscape {
  /** Each free motion is this much wider than the one before: 2^⅛. */
  private static final double WIDENING = StrictMath.pow(2, 0.125);

  /** The narrowest is as narrow as the profile's first samples. */
  private static final double NARROWEST = 2e-6;

  /** A spring whose force has faded to this share of its greatest draws nothing back. */
  private static final double FADED = 1e-6;

  /** A law is odd if its mirror image differs by no more than rounding, this share. */
  private static final double ROUNDING = 1e-11;

  private final ForceLaw law;
  private final ForceProfile profile;
  private final double[] wells;
  private final double[] humps;
  private final Interval hold;
  private final double floor;
  private final boolean odd;

  // From the least that spans all the wells, to the greatest that the spring holds.
  private final List<FreeMotion> motions = new ArrayList<>();

  public SampledLandscape(ForceLaw law) {
    this.law = law;
    profile = new ForceProfile(law);
    wells = profile.roots(1);
    humps = profile.roots(-1);
    hold = wells.length == 0 ? Interval.ALL : new Interval(edge(wells[0], -1), edge(rest(), 1));
    floor = Arrays.stream(wells).map(this::potential).min().orElse(0);
    odd = mirrors(law);
    if (wells.length > 0) {
      widen();
    }
  }

  /** Where the spring lets go, on the way out from an outermost well. */
  private double edge(double well, int direction) {
    for (double hump : humps) {
      if (direction * (hump - well) > 0) {
        return hump;
      }
    }
    double greatest = 0;
    double edge = direction * Double.POSITIVE_INFINITY;
    for (int i = profile.index(well) + Math.max(0, direction);
        i >= 0 && i <= profile.last();
        i += direction) {
      double pull = Math.abs(profile.force[i]);
      greatest = Math.max(greatest, pull);
      edge =
          pull >= FADED * greatest
              ? direction * Double.POSITIVE_INFINITY
              : Double.isFinite(edge) ? edge : profile.y[i];
    }
    return edge;
  }

  /** Each displacement is tried at rest, and at a speed of another size. */
  private static boolean mirrors(ForceLaw law) {
    double[] places = ForceProfile.PLACES;
    for (int i = 0; i < places.length; i++) {
      for (double v : new double[] {0, places[(int) (1009L * i % places.length)]}) {
        double here = law.at(places[i], v);
        double there = -law.at(-places[i], -v);
        // Near a root the terms cancel, so the size is taken a little farther out as well.
        if (Double.compare(here + 0, there + 0) != 0
            && !(Math.abs(here - there)
                <= ROUNDING
                    * Math.max(Math.abs(here), Math.abs(law.at(WIDENING * places[i], v))))) {
          return false;
        }
      }
    }
    return true;
  }

  private void widen() {
    Interval limits = hold.within(new Interval(profile.y[0], profile.y[profile.last()]));
    double escape = Math.min(potential(limits.lo()), potential(limits.hi()));
    double least =
        Arrays.stream(humps)
            .filter(hump -> hump > wells[0] && hump < rest())
            .map(this::potential)
            .max()
            .orElse(floor);
    Interval stretch = swing(new Interval(wells[0], rest()), least);
    if (wells.length > 1) {
      motions.add(FreeMotion.of(law, profile, stretch, least, floor));
    }
    for (double energy = least; energy < escape || motions.isEmpty(); ) {
      double more = Math.max(NARROWEST, (WIDENING - 1) * stretch.width() / 2);
      Interval wider = new Interval(stretch.lo() - more, stretch.hi() + more).within(limits);
      // The softer side sets the energy, and the other turns sooner.
      double next = Math.min(potential(wider.lo()), potential(wider.hi()));
      energy =
          wider.lo() > limits.lo() && wider.hi() < limits.hi()
              ? Math.max(energy, next)
              : Math.max(energy, escape);
      Interval swung = swing(stretch, energy);
      stretch = swung.width() > stretch.width() + more / 2 ? swung : wider;
      motions.add(FreeMotion.of(law, profile, stretch, energy, floor));
    }
  }

  /** A stretch, lengthened to where a motion with some energy turns or is let go. */
  private Interval swing(Interval from, double energy) {
    return new Interval(
        profile.turn(from.lo(), -1, energy, hold.lo()),
        profile.turn(from.hi(), 1, energy, hold.hi()));
  }

  @Override
  public double[] wells() {
    return wells;
  }

  @Override
  public double[] humps() {
    return humps;
  }

  @Override
  public double potential(double y) {
    return profile.potential(y);
  }

  @Override
  public boolean isOdd() {
    return odd;
  }

  @Override
  public Interval hold() {
    return hold;
  }

  @Override
  public double turningPoint(double y, double v) {
    return wells.length == 0
        ? Math.abs(y)
        : swing(new Interval(y, y), potential(y) + v * v / 2).extent();
  }

  /** Harmonic balance: a motion of amplitude a and frequency ω needs the force a·|ω² + Z(Ω)|. */
  @Override
  public double reach(Absorber absorber, Wave wave) {
    double force = absorber.force(wave);
    double omega = wave.omega();
    Complex linear = absorber.dynamicStiffness(omega);
    if (motions.isEmpty()) {
      return force / Math.max(linear.norm(), 1e-3 * omega * omega);
    }
    int largest = 0;
    for (int i = 0; i + 1 < motions.size(); i++) {
      FreeMotion motion = motions.get(i);
      double detuning = Math.pow(motion.frequency(), 2) + linear.getReal();
      double next = Math.pow(motions.get(i + 1).frequency(), 2) + linear.getReal();
      double resisting = linear.getImaginary() + omega * motion.damping();
      // A law that feeds energy in sustains a motion without any wave.
      if ((resisting < 0 && motion.damping() < 0)
          || motion.amplitude() * Math.hypot(detuning * next < 0 ? 0 : detuning, resisting)
              <= force) {
        largest = i + 1;
      }
    }
    return largest == 0 && wells.length == 1 && force == 0
        ? Math.abs(rest())
        : motions.get(largest).stretch().extent();
  }

  /** The least motion that goes so far. */
  private FreeMotion motion(double far) {
    for (FreeMotion motion : motions) {
      if (motion.stretch().extent() >= far) {
        return motion;
      }
    }
    return motions.isEmpty()
        ? new FreeMotion(
            new Interval(-far, far),
            0,
            0,
            0,
            FreeMotion.fastestRate(law, profile, new Interval(-far, far), far))
        : motions.get(motions.size() - 1);
  }

  @Override
  public double fastestRate(double far) {
    return motion(far).fastestRate();
  }

  @Override
  public double fastestRate(Starts starts) {
    Interval window = new Interval(starts.y().lo(), starts.y().hi());
    double highest =
        DoubleStream.concat(
                DoubleStream.of(window.lo(), window.hi()),
                Arrays.stream(humps).filter(window::holds))
            .map(this::potential)
            .max()
            .orElseThrow();
    double energy = highest + Math.pow(starts.v().extent(), 2) / 2;
    return FreeMotion.fastestRate(
        law,
        profile,
        wells.length == 0 ? window : swing(window, energy),
        Math.max(starts.v().extent(), Math.sqrt(2 * Math.max(0, energy - floor))));
  }

  @Override
  public double naturalFrequency(double far) {
    FreeMotion motion = motion(far);
    return motion.speed() == 0 ? 0 : motion.speed() / motion.stretch().extent();
  }

  @Override
  public double damping(double far) {
    return motion(far).damping();
  }

  /** It is set by energy, so that it does not reach deep into an end stop. */
  @Override
  public double[] window(Absorber absorber, Wave wave) {
    double reach = reach(absorber, wave);
    if (reach == 0) {
      return new double[] {1, wave.omega()};
    }
    double speed = 1.5 * reach * Math.max(wave.omega(), naturalFrequency(reach));
    return new double[] {
      wells.length == 0 ? 1.5 * reach : Math.max(reach, turningPoint(rest(), speed)), speed
    };
  }
}
