package org.twinwell.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.twinwell.orbit.Bifurcation.Kind;
import org.twinwell.util.Indices;
import org.twinwell.util.Matrices;

/** The equations of multiple shooting at one point: each segment must end where the next begins. */
final class Shot implements Family.Evaluation {
  private static final double NUDGE = 1e-7;

  /** Steps that are cut at kinks leave noise, which a difference must stay clear of. */
  private static final double NUDGE_WITH_KINKS = 1e-5;

  /**
   * Orbits nearer than this to their image have merged with the simpler one that they grew from.
   */
  private static final double MERGED = 1e-5;

  /** Newton's method is singular at a branch point, and can end this far from it. */
  private static final double AT_BRANCH_POINT = 1e-3;

  /**
   * The multipliers at which a branch of period 1, of period 2 and of a longer one is left. The
   * first is where rounding ends Newton's method. Longer orbits wind on without end, never to be
   * seen; any stable part that they have is reached from the attractor there.
   */
  private static final double[] LARGEST_MULTIPLIER = {1e12, 1e6, 20};

  /** A complex pair of multipliers smaller than this is far from a torus point. */
  private static final double NEAR_TORUS = 0.3;

  private final Shooting family;
  private final double[] point;
  private final int size;
  private final int[] steps;
  private final List<Segments.End> ends = new ArrayList<>();
  private final double[][] monodromy;

  Shot(Shooting family, double[] point) {
    this.family = family;
    this.point = point;
    size = family.segments().size();
    steps = new int[family.count()];
    Dynamics dynamics = family.plane().dynamics(point);
    for (int segment = 0; segment < steps.length; segment++) {
      steps[segment] = family.segments().steps(family.start(point, segment), dynamics);
      ends.add(shoot(point, segment, dynamics));
    }
    monodromy = monodromy(ends);
  }

  private Segments.End shoot(double[] at, int segment, Dynamics dynamics) {
    return family.segments().shoot(family.start(at, segment), segment, steps[segment], dynamics);
  }

  private double[][] monodromy(List<Segments.End> parts) {
    double[][] product = Matrices.identity(size);
    for (Segments.End part : parts) {
      product = Matrices.product(part.slopes(), product);
    }
    return product;
  }

  @Override
  public double[] point() {
    return point;
  }

  @Override
  public double[] residual() {
    double[] residual = new double[point.length - 2];
    for (int at = 0; at < residual.length; at++) {
      residual[at] =
          ends.get(at / size).state()[at % size] / family.weight()
              - point[(at + size) % residual.length];
    }
    return residual;
  }

  /** Eliminates the later segments, which leaves a system in the first one's state and the wave. */
  @Override
  public double[] solve(double[] gradient, double[] normal, double[] right) {
    int last = point.length - 2;
    // Each unknown as a linear form in the first state, the frequency, the level, and 1.
    double[][] forms = new double[last + size][size + 3];
    for (int i = 0; i < size; i++) {
      forms[i][i] = 1;
    }
    for (int at = 0; at < last; at++) {
      double[] slopes = ends.get(at / size).slopes()[at % size];
      double[] form = forms[at + size];
      for (int j = 0; j < size; j++) {
        accumulate(form, slopes[j], forms[at - at % size + j]);
      }
      form[size] += slopes[size] / family.weight();
      form[size + 1] += slopes[size + 1] / family.weight();
      form[size + 2] -= right[at];
    }
    double[][] rows = new double[size + 2][];
    for (int i = 0; i < size; i++) {
      rows[i] = Matrices.plus(forms[last + i], -1, forms[i]);
    }
    for (int k = 0; k < 2; k++) {
      double[] border = k == 0 ? gradient : normal;
      double[] row = new double[size + 3];
      for (int at = 0; at < last; at++) {
        accumulate(row, border[at], forms[at]);
      }
      row[size] += border[last];
      row[size + 1] += border[last + 1];
      row[size + 2] -= right[last + k];
      rows[size + k] = row;
    }
    double[][] matrix =
        Arrays.stream(rows).map(row -> Arrays.copyOf(row, size + 2)).toArray(double[][]::new);
    double[] constants = Indices.map(size + 2, i -> -rows[i][size + 2]);
    double[] few = Arrays.copyOf(Matrices.solve(matrix, constants), size + 3);
    few[size + 2] = 1;
    return Indices.map(
        point.length, at -> at < last ? Matrices.dot(forms[at], few) : few[size + at - last]);
  }

  private static void accumulate(double[] sum, double factor, double[] form) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * form[i];
    }
  }

  @Override
  public double test(Kind kind) {
    return test(kind, monodromy);
  }

  private static double test(Kind kind, double[][] monodromy) {
    if (kind != Kind.TORUS) {
      return Matrices.characteristic(monodromy, kind == Kind.FOLD ? -1 : 1);
    }
    // The logarithm of the largest complex pair's modulus; NaN if none is near.
    double largest = 0;
    try {
      for (Complex multiplier : Matrices.eigenvalues(monodromy)) {
        if (Math.abs(multiplier.getImaginary()) > 1e-6) {
          largest = Math.max(largest, multiplier.norm());
        }
      }
    } catch (MathRuntimeException e) {
      throw new Continuation.Lost();
    }
    return largest < NEAR_TORUS ? Double.NaN : Math.log(largest);
  }

  /**
   * The torus test also changes sign by a jump, where a complex pair becomes real. The fold test
   * also vanishes where a branch meets the one that it grew from.
   */
  @Override
  public boolean confirms(Kind kind) {
    return switch (kind) {
      case TORUS -> Math.abs(test(kind)) < 1e-4;
      case FOLD -> !family.hasParent() || Matrices.norm(departure()) > AT_BRANCH_POINT;
      default -> true;
    };
  }

  /** A state moves only its own segment, so only that is integrated again. */
  @Override
  public double[] gradient(Kind kind) {
    double here = test(kind);
    double nudge = family.plane().absorber().spring().isCubic() ? NUDGE : NUDGE_WITH_KINKS;
    double[] gradient = new double[point.length];
    for (int at = 0; at < point.length; at++) {
      double[] moved = point.clone();
      moved[at] += nudge;
      List<Segments.End> parts = new ArrayList<>(ends);
      for (int segment = 0; segment < parts.size(); segment++) {
        if (at >= point.length - 2 || segment == at / size) {
          parts.set(segment, shoot(moved, segment, family.plane().dynamics(moved)));
        }
      }
      gradient[at] = (test(kind, monodromy(parts)) - here) / nudge;
    }
    return gradient;
  }

  @Override
  public List<double[]> images() {
    return family.strobes().mapToObj(this::shifted).toList();
  }

  /** This orbit, or its twin, begun so many halves later. */
  private double[] shifted(int halves) {
    int last = point.length - 2;
    int shift = halves * family.segments().perHalf() * size;
    double[] image = point.clone();
    System.arraycopy(point, shift, image, 0, last - shift);
    System.arraycopy(point, 0, image, last - shift, shift);
    return image;
  }

  private double[] departure() {
    return Matrices.plus(shifted(family.halves() / 2), -1, point);
  }

  @Override
  public boolean hasMergedSince(Family.Evaluation earlier) {
    double[] before = ((Shot) earlier).departure();
    return family.hasParent()
        && (Matrices.norm(departure()) < MERGED
            || (Matrices.norm(before) > MERGED && Matrices.dot(departure(), before) < 0));
  }

  @Override
  public boolean isTooUnstable() {
    return multiplier()
        > LARGEST_MULTIPLIER[Math.min(family.period(), LARGEST_MULTIPLIER.length) - 1];
  }

  private double multiplier() {
    return Math.exp(Matrices.logSpectralRadius(monodromy) * (family.symmetric() ? 2 : 1));
  }

  @Override
  public Optional<Family.Offshoot> offshoot() {
    RealMatrix singular = Matrices.wrap(monodromy).add(Matrices.wrap(Matrices.identity(size)));
    double[] change = new SingularValueDecomposition(singular).getV().getColumn(size - 1);
    int last = point.length - 2;
    double[] doubled = new double[2 * last + 2];
    double[] direction = new double[doubled.length];
    for (int at = 0; at < last; at += size) {
      for (int i = 0; i < size; i++) {
        doubled[at + i] = point[at + i] / Math.sqrt(2);
        doubled[last + at + i] = doubled[at + i];
        direction[at + i] = change[i];
        direction[last + at + i] = -change[i];
      }
      change = Matrices.times(ends.get(at / size).slopes(), Arrays.copyOf(change, size + 2));
    }
    System.arraycopy(point, last, doubled, 2 * last, 2);
    return Optional.of(
        new Family.Offshoot(
            family.withHalves(2 * family.halves()),
            doubled,
            Matrices.scaled(direction, 1 / Matrices.norm(direction))));
  }

  @Override
  public Optional<Seeds.Seed> parent() {
    if (!family.hasParent()) {
      return Optional.empty();
    }
    int half = (point.length - 2) / 2;
    double[] mean =
        Indices.map(
            half + 2,
            at -> at < half ? (point[at] + point[half + at]) / Math.sqrt(2) : point[half + at]);
    return Optional.of(new Seeds.Seed(family.withHalves(family.halves() / 2), mean));
  }

  @Override
  public Orbit orbit() {
    return OrbitSummary.of(family, point, multiplier());
  }
}
