package org.twinwell.hydro.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.input.ArrayFile;
import org.twinwell.input.Variable;
import org.twinwell.model.Warning;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * A Capytaine dataset. Its dimensions change order between versions, so everything is indexed by
 * name.
 */
final class Capytaine {
  static final String HEAVE = "(?i)(.*__)?heave";

  private final HydroFile file;
  private final ArrayFile source;
  private final Map<String, Integer> index = new HashMap<>();
  private final Map<String, Optional<Variable>> loaded = new HashMap<>();

  private final List<String> motions;

  private Capytaine(HydroFile file, ArrayFile source) {
    this.file = file;
    this.source = source;
    motions = require("radiating_dof").strings();
  }

  static Coefficients read(HydroFile file, ArrayFile source) {
    return new Capytaine(file, source).coefficients();
  }

  private Coefficients coefficients() {
    List<String> heaves = motions.stream().filter(name -> name.matches(HEAVE)).toList();
    List<Warning> warnings = new ArrayList<>();
    HydroFile.Chosen chosen =
        file.choose(
            heaves.stream().map(name -> name.replaceFirst("__[^_]*$", "")).toList(), warnings::add);
    String heave = heaves.get(chosen.body());
    move(heave);
    index.put("influenced_dof", require("influenced_dof").strings().indexOf(heave));
    double[] headings = find("wave_direction").map(Variable::numbers).orElse(new double[1]);

    index.put(
        "wave_direction",
        file.chooseHeading(Arrays.stream(headings).map(Math::toDegrees).toArray(), warnings::add));
    String axis =
        Stream.of("omega", "period", "freq")
            .filter(name -> find(name).isPresent())
            .findFirst()
            .orElse("omega");
    Variable frequencies = require(axis);
    Require.that(
        frequencies.shape().length == 1,
        "%s holds a single frequency; a range is needed",
        file.path());
    Stream.of("added_mass", "radiation_damping").forEach(this::require);
    // From version 3 the hydrostatics are given for each body, by its name.
    List<String> bodies = find("body").map(Variable::strings).orElse(List.of());
    index.put("body", bodies.size() > 1 ? bodies.indexOf(heave.replaceFirst("__[^_]*$", "")) : 0);
    boolean ofThisBody = bodies.size() > 1 ? index.get("body") >= 0 : heaves.size() == 1;
    double mass =
        ofThisBody && find("disp_mass").isPresent() ? value("disp_mass") : value("inertia_matrix");
    double stiffness = value("hydrostatic_stiffness");
    double infinite = Double.NaN;
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < frequencies.size(); i++) {
      index.put(frequencies.dimensions().get(0), i);
      double stated = frequencies.stored().applyAsDouble(i);
      double omega =
          axis.equals("omega")
              ? stated
              : axis.equals("freq") ? 2 * Math.PI * stated : 2 * Math.PI / stated;
      if (omega == Double.POSITIVE_INFINITY) {
        infinite = value("added_mass");
      } else if (omega != 0) {
        move(heaves.get(chosen.partner()));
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
    double gravity = value("g");
    return new Coefficients(
        "Capytaine",
        samples,
        new Coefficients.Statics(
            value("rho"),
            Double.isNaN(gravity) ? file.gravityOrUsual() : gravity,
            infinite,
            stiffness,
            mass,
            value("water_depth"),
            ofThisBody && !bodies.isEmpty() ? value("draught") : Double.NaN),
        Warning.texts(warnings));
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
          file.path(),
          Text.quote(dimension));
      int own = index.getOrDefault(dimension, 0);
      Require.that(
          own >= 0 && own < size,
          "%s: %s has no entry for heave along %s",
          file.path(),
          name,
          Text.quote(dimension));
      at = at * size + own;
    }
    return variable.stored().applyAsDouble(at);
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
                    file.path(), name));
  }
}
