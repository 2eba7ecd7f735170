package org.twinwell.hydro.read;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.input.ArrayFile;
import org.twinwell.input.Variable;
import org.twinwell.model.BadInputException;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;

/**
 * The {@code .h5} file of WEC-Sim's BEMIO. Each body holds A/ρ, B/(ρω), F/(ρg), stiffness/(ρg) and
 * the impulse response over ρ, with a row for each of its own motions and a column for each motion
 * of every body.
 */
final class Bemio extends HydroReader {
  private static final String COMMON = "simulation_parameters";
  private static final int HEAVE = 2;

  /** Bounds the work of transforming an impulse response. */
  private static final long MOST_PRODUCTS = 200_000_000;

  private final ArrayFile arrays;
  private final List<String> groups;

  Bemio(HydroFile file, ArrayFile arrays) {
    super(file);
    this.arrays = arrays;
    groups =
        IntStream.iterate(1, i -> arrays.names().contains("body" + i), i -> i + 1)
            .mapToObj(i -> "body" + i)
            .toList();
  }

  private String nameOf(String group) {
    return arrays
        .find(group + "/properties/name")
        .map(name -> String.join("", name.strings()).trim())
        .filter(name -> !name.isEmpty())
        .orElse(group);
  }

  private int heaveColumn(int index) {
    double before =
        Lists.sum(groups.subList(0, index), earlier -> or(earlier + "/properties/dof", 6));
    return (int) or(groups.get(index) + "/properties/dof_start", before + 1) - 1 + HEAVE;
  }

  static boolean recognises(ArrayFile arrays) {
    return arrays.names().contains(COMMON);
  }

  Coefficients read() {
    choose(Lists.map(groups, this::nameOf));
    int column = heaveColumn(body);
    int partnerColumn = heaveColumn(partner);
    density = or(COMMON + "/rho", file.density());
    gravity = or(COMMON + "/g", gravity);
    requireDensity();
    Require.that(
        or(COMMON + "/scaled", 0) == 0,
        "%s holds coefficients that BEMIO has scaled; save them without that",
        path);
    double[] omega = require(COMMON + "/w").numbers();
    double[] headings =
        arrays.find(COMMON + "/wave_dir").map(Variable::numbers).orElse(new double[1]);
    int heading = chooseHeading(headings, warnings::add);
    double[] unknown = Indices.map(omega.length, i -> Double.NaN);
    double[] forces = heave("excitation/mag", heading, omega.length).orElse(unknown);
    double[] phases = heave("excitation/phase", heading, omega.length).orElse(unknown);
    addedMassInfinite = density * single("added_mass/inf_freq", column);
    List<Complex> own = radiation(omega, column);
    List<Complex> cross = partnerColumn == column ? own : radiation(omega, partnerColumn);
    for (int i = 0; i < omega.length; i++) {
      samples.add(
          new Sample(
              omega[i],
              density * own.get(i).getReal(),
              density * omega[i] * own.get(i).getImaginary(),
              density * gravity * forces[i],
              phases[i],
              density * cross.get(i).getReal(),
              density * omega[i] * cross.get(i).getImaginary()));
    }
    stiffness = density * gravity * single("linear_restoring_stiffness", HEAVE);
    mass = density * or(groups.get(body) + "/properties/disp_vol", Double.NaN);
    depth = depth();
    return coefficients("BEMIO");
  }

  /** The value at heave's row and a column of a matrix; NaN if the body has none. */
  private double single(String name, int across) {
    return heave(name, across, 1).map(one -> one[0]).orElse(Double.NaN);
  }

  /** A/ρ + i·B/(ρω) at each frequency, for the motion of a column. */
  private List<Complex> radiation(double[] omega, int across) {
    Optional<double[]> masses = heave("added_mass/all", across, omega.length);
    Optional<double[]> dampings = heave("radiation_damping/all", across, omega.length);
    if (masses.isPresent() && dampings.isPresent()) {
      return Indices.list(omega.length, i -> new Complex(masses.get()[i], dampings.get()[i]));
    }
    double infinite = single("added_mass/inf_freq", across);
    DoubleFunction<Complex> transfer = transfer(omega.length, across, infinite);
    return Indices.list(
        omega.length,
        i -> {
          Complex value = transfer.apply(omega[i]).divide(omega[i]);
          return new Complex(infinite + value.getImaginary(), value.getReal());
        });
  }

  /** Deep water is written as a word, or as 0. */
  private double depth() {
    return arrays
        .find(COMMON + "/water_depth")
        .map(stated -> stated.stored().applyAsDouble(0))
        .map(metres -> metres > 0 ? metres : Double.POSITIVE_INFINITY)
        .orElse(Double.NaN);
  }

  /** ∫K·e^(−iωt) dt = B + iω(A − A∞), by the trapezoid rule. */
  private DoubleFunction<Complex> transfer(int frequencies, int across, double infinite) {
    String response = "radiation_damping/impulse_response_fun/";
    double[] time = require(groups.get(body) + "/hydro_coeffs/" + response + "t").numbers();
    double[] kernel =
        heave(response + "K", across, time.length).orElseThrow(() -> missing(response + "K"));
    Require.that(
        !Double.isNaN(infinite),
        "%s has an impulse response but no added mass at infinite frequency",
        path);
    Require.that(
        (long) time.length * frequencies <= MOST_PRODUCTS,
        "%s has too long an impulse response; save it with fewer times",
        path);
    if (across == heaveColumn(body)) {
      warnings.add(
          WarningCode.DATA_ASSUMED.note(
              "The file has only the impulse response, so added mass and damping are its"
                  + " transform."));
    }
    return omega -> {
      double real = 0;
      double imaginary = 0;
      for (int i = 0; i < time.length; i++) {
        double weight =
            kernel[i] * (time[Math.min(time.length - 1, i + 1)] - time[Math.max(0, i - 1)]) / 2;
        real += weight * StrictMath.cos(omega * time[i]);
        imaginary -= weight * StrictMath.sin(omega * time[i]);
      }
      return new Complex(real, imaginary);
    };
  }

  /** The values at heave's row and a column of one of the body's arrays, along its last axis. */
  private Optional<double[]> heave(String name, int across, int length) {
    Variable array = arrays.find(groups.get(body) + "/hydro_coeffs/" + name).orElse(null);
    if (array == null) {
      return Optional.empty();
    }
    int[] shape = array.shape();
    Require.that(
        shape.length >= 2
            && shape[0] > HEAVE
            && across >= 0
            && shape[1] > across
            && array.size() == (long) shape[0] * shape[1] * length,
        "%s: %s of %s has no heave entry of the expected shape",
        path,
        name,
        groups.get(body));
    int from = (HEAVE * shape[1] + across) * length;
    return Optional.of(IntStream.range(from, from + length).mapToDouble(array.stored()).toArray());
  }

  private double or(String name, double otherwise) {
    return arrays.find(name).map(variable -> variable.stored().applyAsDouble(0)).orElse(otherwise);
  }

  private Variable require(String name) {
    return arrays.find(name).orElseThrow(() -> missing(name));
  }

  private BadInputException missing(String name) {
    return Require.refusal("%s has no %s; is it a whole BEMIO file?", path, name);
  }
}
