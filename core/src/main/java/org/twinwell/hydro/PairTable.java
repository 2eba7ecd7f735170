package org.twinwell.hydro;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.model.Internal;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * The water's forces on two bodies of one boundary-element file, in SI units, between the file's
 * frequencies.
 */
@Internal
public final class PairTable implements Serializable {
  // The real and the imaginary part of A₁₁ + iB₁₁, A₁₂ + iB₁₂, A₂₁ + iB₂₁, A₂₂ + iB₂₂, f₁ and f₂.
  private final List<Curve> curves;
  private final int digest;
  private final boolean crossed;

  private final List<Warning> warnings = new ArrayList<>();

  /** The two are each body's coefficients, with the other as its partner. */
  public PairTable(RadiationFit first, Coefficients second, boolean bridging) {
    Set<Double> spikes =
        bridging ? artefacts(first.repair().raw(), Repair.usable(second)) : Set.of();
    Map<Double, Sample> others = new HashMap<>();
    second.samples().forEach(each -> others.put(each.omega(), each));
    List<Sample> own =
        Lists.filter(
            first.repair().raw(),
            each -> others.containsKey(each.omega()) && !spikes.contains(each.omega()));
    crossed = own.stream().anyMatch(each -> Double.isFinite(each.crossMass()));
    double[][] rows =
        own.stream()
            .map(each -> row(each, Objects.requireNonNull(others.get(each.omega()))))
            .filter(row -> Arrays.stream(row).allMatch(Double::isFinite))
            .toArray(double[][]::new);
    Require.that(
        rows.length >= Repair.FEWEST,
        "two bodies need each one's wave force with its phase, and the file has that at %d usable"
            + " frequencies; solve the diffraction problem too",
        rows.length);
    double[][] columns = Matrices.transpose(rows);
    curves = Indices.list(columns.length - 1, i -> new Curve(columns[0], columns[i + 1]));
    digest = Arrays.deepHashCode(columns);
    if (!crossed) {
      warnings.add(
          WarningCode.DATA_MISSING.warning(
              "The file has no cross terms between the two bodies, so neither feels the waves"
                  + " that the other makes. For bodies that are close, that changes the power by"
                  + " several percent."));
    }
  }

  /**
   * The frequencies of a spike at or beside which a body's damping is plainly negative. Other
   * narrow peaks are kept: the waves between two bodies make true ones, and Haskind's relation
   * cannot tell them apart.
   */
  private Set<Double> artefacts(List<Sample> hull, List<Sample> other) {
    double height = Math.max(Spikes.height(hull), Spikes.height(other));
    NavigableSet<Double> certain = new TreeSet<>();
    NavigableSet<Double> kept = new TreeSet<>();
    for (List<Sample> body : List.of(hull, other)) {
      double[] omega = Lists.numbers(body, Sample::omega);
      double[] damping = Lists.numbers(body, Sample::damping);
      for (int i : Spikes.in(omega, damping, height).stream().toArray()) {
        (Spikes.isNegative(damping, i - 1, i + 2, height) ? certain : kept).add(omega[i]);
      }
    }
    kept.removeAll(certain);
    double[] omega = Lists.numbers(hull, Sample::omega);
    if (!certain.isEmpty()) {
      warnings.add(
          WarningCode.DATA_REPAIRED.warning(
              "A body's damping has a spike below zero at %s rad/s, so those frequencies are left"
                  + " out and bridged. To keep them, set `repair` to none.",
              stretches(certain, omega)));
    }
    if (!kept.isEmpty()) {
      warnings.add(
          WarningCode.DATA_ASSUMED.warning(
              "The damping has narrow peaks at %s rad/s. They are kept, since the waves between two"
                  + " bodies make such peaks. If they are the solver's irregular frequencies, solve"
                  + " again with a lid.",
              stretches(kept, omega)));
    }
    return certain;
  }

  private static String stretches(Set<Double> some, double[] omega) {
    BitSet marked = new BitSet();
    Arrays.stream(Indices.where(omega.length, i -> some.contains(omega[i]))).forEach(marked::set);
    return Repair.stretches(marked, omega);
  }

  private double[] row(Sample one, Sample two) {
    DoubleUnaryOperator cross = value -> crossed ? value : 0;
    return new double[] {
      one.omega(),
      one.addedMass(),
      Math.max(0, one.damping()),
      cross.applyAsDouble(one.crossMass()),
      cross.applyAsDouble(one.crossDamping()),
      cross.applyAsDouble(two.crossMass()),
      cross.applyAsDouble(two.crossDamping()),
      two.addedMass(),
      Math.max(0, two.damping()),
      one.excitation() * StrictMath.cos(one.phase()),
      one.excitation() * StrictMath.sin(one.phase()),
      two.excitation() * StrictMath.cos(two.phase()),
      two.excitation() * StrictMath.sin(two.phase())
    };
  }

  /** What was left out, kept or missing. */
  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  Interval frequencies() {
    return curves.get(0).span();
  }

  /** At a frequency in rad/s, with the dynamic stiffnesses and the forces over a unit in N/m. */
  BodyPair at(double omega, double unit) {
    IntFunction<Complex> pair =
        i -> new Complex(curves.get(2 * i).at(omega), curves.get(2 * i + 1).at(omega)).divide(unit);
    IntFunction<Complex> stiffness =
        i ->
            new Complex(
                -omega * omega * pair.apply(i).getReal(), omega * pair.apply(i).getImaginary());
    return new BodyPair(
        stiffness.apply(0),
        stiffness.apply(1),
        stiffness.apply(2),
        stiffness.apply(3),
        pair.apply(4),
        pair.apply(5));
  }

  @Override
  public String toString() {
    return Text.format("two bodies, digest %08x", digest);
  }
}
