package org.twinwell.hydro.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.input.ArrayFile;
import org.twinwell.input.Variable;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * A Capytaine dataset. Its dimensions change order between versions, so everything is indexed by
 * name.
 */
final class Capytaine extends HydroReader {
  static final String HEAVE = "(?i)(.*__)?heave";

  private final ArrayFile source;
  private final Map<String, Integer> index = new HashMap<>();
  private final Map<String, Optional<Variable>> loaded = new HashMap<>();
  private final Map<String, IntToDoubleFunction> values = new HashMap<>();
  private final List<String> motions;

  Capytaine(HydroFile file, ArrayFile source) {
    super(file);
    this.source = source;
    motions = require("radiating_dof").strings();
  }

  /** A motion's name begins with its body's. */
  static String bodyOf(String motion) {
    return motion.replaceFirst("__[^_]*$", "");
  }

  Coefficients read() {
    List<String> heaves = Lists.filter(motions, name -> name.matches(HEAVE));
    choose(Lists.map(heaves, Capytaine::bodyOf));
    String heave = heaves.get(body);
    move(heave);
    index.put("influenced_dof", require("influenced_dof").strings().indexOf(heave));
    double[] headings = find("wave_direction").map(Variable::numbers).orElse(new double[1]);
    double[] degrees = Arrays.stream(headings).map(Math::toDegrees).toArray();
    index.put("wave_direction", chooseHeading(degrees, warnings::add));
    String axis =
        Stream.of("omega", "period", "freq")
            .filter(name -> find(name).isPresent())
            .findFirst()
            .orElse("omega");
    Variable frequencies = require(axis);
    Require.that(
        frequencies.shape().length == 1, "%s holds a single frequency; a range is needed", path);
    Stream.of("added_mass", "radiation_damping").forEach(this::require);
    // From version 3 the hydrostatics are given for each body, by its name.
    List<String> bodies = find("body").map(Variable::strings).orElse(List.of());
    index.put("body", bodies.size() > 1 ? bodies.indexOf(bodyOf(heave)) : 0);
    boolean ofThisBody = bodies.size() > 1 ? index.get("body") >= 0 : heaves.size() == 1;
    mass =
        ofThisBody && find("disp_mass").isPresent() ? value("disp_mass") : value("inertia_matrix");
    stiffness = value("hydrostatic_stiffness");
    for (int i = 0; i < frequencies.size(); i++) {
      index.put(frequencies.dimensions().get(0), i);
      double stated = stored(frequencies).applyAsDouble(i);
      double omega =
          axis.equals("omega")
              ? stated
              : axis.equals("freq") ? 2 * Math.PI * stated : 2 * Math.PI / stated;
      if (omega == Double.POSITIVE_INFINITY) {
        addedMassInfinite = value("added_mass");
      } else if (omega != 0) {
        move(heaves.get(partner));
        double crossMass = value("added_mass");
        double crossDamping = value("radiation_damping");
        move(heave);
        samples.add(
            new Sample(
                omega,
                value("added_mass"),
                value("radiation_damping"),
                Math.hypot(force("re"), force("im")),
                -StrictMath.atan2(force("im"), force("re")),
                crossMass,
                crossDamping));
      }
    }
    gravity = Double.isNaN(value("g")) ? gravity : value("g");
    density = value("rho");
    depth = value("water_depth");
    draft = ofThisBody && !bodies.isEmpty() ? value("draught") : Double.NaN;
    return coefficients("Capytaine");
  }

  private void move(String motion) {
    index.put("radiating_dof", motions.indexOf(motion));
  }

  /** The part "re" or "im" of the total force, whose time factor is exp(−iωt). */
  private double force(String part) {
    index.put(
        "complex",
        find("complex")
            .map(Variable::strings)
            .filter(parts -> parts.contains(part))
            .orElse(List.of("re", "im"))
            .indexOf(part));
    return find("excitation_force").isPresent()
        ? value("excitation_force")
        : value("diffraction_force") + value("Froude_Krylov_force");
  }

  /** A variable at the current indices; NaN if the file lacks it. */
  private double value(String name) {
    Variable variable = find(name).orElse(null);
    if (variable == null) {
      return Double.NaN;
    }
    int at = 0;
    for (int d = 0; d < variable.shape().length; d++) {
      String dimension = variable.dimensions().get(d).replace("_pfnc_", "");
      int size = variable.shape()[d];
      Require.that(
          size == 1 || index.containsKey(dimension),
          "%s holds several values of %s; select one and save it again",
          path,
          Text.quote(dimension));
      int own = index.getOrDefault(dimension, 0);
      Require.that(
          own >= 0 && own < size,
          "%s: %s has no entry for heave along %s",
          path,
          name,
          Text.quote(dimension));
      at = at * size + own;
    }
    return stored(variable).applyAsDouble(at);
  }

  /** A variable's elements, which are read only once. */
  private IntToDoubleFunction stored(Variable variable) {
    return values.computeIfAbsent(variable.name(), name -> variable.stored());
  }

  private Optional<Variable> find(String name) {
    return loaded.computeIfAbsent(name, source::find);
  }

  private Variable require(String name) {
    return find(name)
        .orElseThrow(
            () ->
                Require.refusal(
                    "%s has no variable %s; is it a Capytaine result with radiation problems?",
                    path, name));
  }
}
