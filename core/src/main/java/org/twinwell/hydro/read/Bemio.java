package org.twinwell.hydro.read;

import java.nio.file.Path;
import java.util.ArrayList;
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
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;

/**
 * The {@code .h5} file of WEC-Sim's BEMIO. Each body holds A/ρ, B/(ρω), F/(ρg), stiffness/(ρg) and
 * the impulse response over ρ, with a row for each of its own motions and a column for each motion
 * of every body.
 */
final class Bemio {

  private static final String COMMON = "simulation_parameters";
  private static final int HEAVE = 2;

  /** Bounds the work of transforming an impulse response. */
  private static final long MOST_PRODUCTS = 200_000_000;

  private final Path path;
  private final ArrayFile arrays;
  private final String body;
  private final List<Warning> warnings = new ArrayList<>();
  private final int column;
  private final int partnerColumn;

  private Bemio(HydroFile file, ArrayFile arrays) {
    path = file.path();
    this.arrays = arrays;
    List<String> groups =
        IntStream.iterate(1, i -> arrays.names().contains("body" + i), i -> i + 1)
            .mapToObj(i -> "body" + i)
            .toList();
    HydroFile.Chosen chosen =
        file.choose(
            Lists.map(
                groups,
                group ->
                    arrays
                        .find(group + "/properties/name")
                        .map(name -> String.join("", name.strings()).trim())
                        .filter(name -> !name.isEmpty())
                        .orElse(group)),
            warnings::add);
    body = groups.get(chosen.body());
    column = heaveColumn(groups, chosen.body());
    partnerColumn = heaveColumn(groups, chosen.partner());
  }

  private int heaveColumn(List<String> groups, int index) {
    double before =
        groups.subList(0, index).stream()
            .mapToDouble(earlier -> or(earlier + "/properties/dof", 6))
            .sum();
    return (int) or(groups.get(index) + "/properties/dof_start", before + 1) - 1 + HEAVE;
  }

  static boolean recognises(ArrayFile arrays) {
    return arrays.names().contains(COMMON);
  }

  static Coefficients read(HydroFile file, ArrayFile arrays) {
    return new Bemio(file, arrays).coefficients(file);
  }

  private Coefficients coefficients(HydroFile file) {
    double density = or(COMMON + "/rho", file.density());
    double gravity = or(COMMON + "/g", file.gravityOrUsual());
    Require.that(
        !Double.isNaN(density), "%s does not state the water's density; give `density`", path);
    Require.that(
        or(COMMON + "/scaled", 0) == 0,
        "%s holds coefficients that BEMIO has scaled; save them without that",
        path);
    double[] omega = require(COMMON + "/w").numbers();
    int heading =
        file.chooseHeading(
            arrays.find(COMMON + "/wave_dir").map(Variable::numbers).orElse(new double[1]),
            warnings::add);
    double[] unknown = Indices.map(omega.length, i -> Double.NaN);
    double[] forces = heave("excitation/mag", heading, omega.length).orElse(unknown);
    double[] phases = heave("excitation/phase", heading, omega.length).orElse(unknown);
    double infinite = density * infinite(column);
    List<Complex> own = radiation(omega, column);
    List<Complex> cross = partnerColumn == column ? own : radiation(omega, partnerColumn);
    List<Sample> samples =
        Indices.list(
            omega.length,
            i ->
                new Sample(
                    omega[i],
                    density * own.get(i).getReal(),
                    density * omega[i] * own.get(i).getImaginary(),
                    density * gravity * forces[i],
                    phases[i],
                    density * cross.get(i).getReal(),
                    density * omega[i] * cross.get(i).getImaginary()));
    double stiffness =
        density
            * gravity
            * heave("linear_restoring_stiffness", HEAVE, 1).map(one -> one[0]).orElse(Double.NaN);
    return new Coefficients(
        "BEMIO",
        samples,
        new Coefficients.Statics(
            density,
            gravity,
            infinite,
            stiffness,
            density * or(body + "/properties/disp_vol", Double.NaN),
            depth(),
            Double.NaN),
        Warning.texts(warnings));
  }

  private double infinite(int across) {
    return heave("added_mass/inf_freq", across, 1).map(one -> one[0]).orElse(Double.NaN);
  }

  /** A/ρ + i·B/(ρω) at each frequency, for the motion of a column. */
  private List<Complex> radiation(double[] omega, int across) {
    Optional<double[]> masses = heave("added_mass/all", across, omega.length);
    Optional<double[]> dampings = heave("radiation_damping/all", across, omega.length);
    if (masses.isPresent() && dampings.isPresent()) {
      return Indices.list(omega.length, i -> new Complex(masses.get()[i], dampings.get()[i]));
    }
    double infinite = infinite(across);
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
        .map(depth -> depth > 0 ? depth : Double.POSITIVE_INFINITY)
        .orElse(Double.NaN);
  }

  /** ∫K·e^(−iωt) dt = B + iω(A − A∞), by the trapezoid rule. */
  private DoubleFunction<Complex> transfer(int frequencies, int across, double infinite) {
    String response = "radiation_damping/impulse_response_fun/";
    double[] time = require(body + "/hydro_coeffs/" + response + "t").numbers();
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
    if (across == column) {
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
    return arrays
        .find(body + "/hydro_coeffs/" + name)
        .map(
            array -> {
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
                  body);
              return IntStream.range(0, length)
                  .map(i -> (HEAVE * shape[1] + across) * length + i)
                  .mapToDouble(array.stored())
                  .toArray();
            });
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
