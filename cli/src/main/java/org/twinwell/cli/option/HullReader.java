package org.twinwell.cli.option;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.Hull;
import org.twinwell.hydro.RadiationFit;
import org.twinwell.hydro.read.FirstColumn;
import org.twinwell.hydro.read.HydroFile;
import org.twinwell.model.Radiation;
import org.twinwell.util.Require;

/**
 * The hull of a buoy file.
 *
 * @param fits shared by the variants of one file, by the numbers that each depends on
 */
record HullReader(BuoyKeys keys, Map<List<Double>, RadiationFit> fits, Consumer<String> warn) {
  private static final int PAPER = -1;

  Hull hull() {
    return keys.has("buoy.hydro") ? fittedHull() : hemisphere();
  }

  /** The coefficients in SI units, with the radiation model that the studies use. */
  RadiationFit fit() {
    TomlFile.Entry hydro = keys.entry("buoy.hydro");
    return hydro == null
        ? RadiationFit.ofHemisphere(hemisphere())
        : fits.computeIfAbsent(
            Stream.of(
                    "water.density",
                    "water.gravity",
                    "water.depth",
                    "buoy.length_scale",
                    "buoy.heading",
                    "buoy.draft")
                .map(keys::number)
                .toList(),
            key -> fit(keys.file().resolve(hydro)));
  }

  private RadiationFit fit(Path hydro) {
    Require.that(
        order() != PAPER,
        "%s: order = \"paper\" fits only the hemisphere; give \"auto\" or a number",
        keys.file().path());
    TomlFile.Entry body = keys.entry("buoy.body");
    Coefficients data =
        new HydroFile(
                hydro,
                body == null ? "" : body.value().toString(),
                keys.number("water.density"),
                keys.number("water.gravity"),
                keys.number("buoy.length_scale"),
                keys.word("buoy.first_column", FirstColumn.AUTO),
                keys.number("water.depth"),
                keys.number("buoy.heading"))
            .read();
    Coefficients.Statics statics = data.statics();
    return keys.word("radiation.repair", FitOptions.Repairs.AUTO)
        .fit(
            data.with(
                statics.with(statics.depth(), keys.or("buoy.draft", statics.draft())), List.of()),
            order());
  }

  /** In kg; NaN if it is not known. */
  double displacedMass() {
    return keys.has("buoy.hydro") ? fit().data().statics().mass() : plainHemisphere().mass();
  }

  /** In m; NaN if it is not known. */
  double depth() {
    return keys.has("buoy.hydro") ? fit().data().statics().depth() : Double.NaN;
  }

  /**
   * A digest of its boundary-element file. All else that it holds is among a model's parameters.
   */
  String inputs() {
    return keys.has("buoy.hydro") ? FitOptions.digest(fit()) : "";
  }

  private Hull plainHemisphere() {
    return Hull.hemisphere(
        keys.number("buoy.radius"), keys.or("water.density", 1025), keys.or("water.gravity", 9.81));
  }

  private Hull hemisphere() {
    for (String key :
        List.of(
            "buoy.body",
            "buoy.width",
            "buoy.length_scale",
            "buoy.first_column",
            "buoy.heading",
            "water.depth")) {
      Require.that(
          !keys.has(key),
          "%s: %s goes with hydro, not with radius; remove it",
          keys.file().path(),
          key);
    }
    Hull plain = plainHemisphere();
    Radiation radiation = plain.radiation();
    if (order() != PAPER) {
      RadiationFit fit =
          fits.computeIfAbsent(
              List.of(),
              key ->
                  keys.word("radiation.repair", FitOptions.Repairs.AUTO)
                      .fit(Coefficients.hemisphere(), order()));
      fit.warnings().forEach(warn);
      radiation = fit.radiation();
    }
    return new Hull(
        plain.density(),
        plain.gravity(),
        plain.radius(),
        keys.or("buoy.mass", plain.mass()),
        plain.addedMassInfinite(),
        keys.or("buoy.hydrostatic_stiffness", plain.stiffness()),
        keys.or("buoy.draft", plain.draft()),
        radiation,
        plain.excitation());
  }

  private Hull fittedHull() {
    RadiationFit fit = fit();
    fit.warnings().forEach(warn);
    Coefficients.Statics statics = fit.data().statics();
    Map<String, Double> needed = new LinkedHashMap<>();
    needed.put("density under [water]", statics.density());
    needed.put("mass under [buoy]", keys.or("buoy.mass", statics.mass()));
    needed.put(
        "hydrostatic_stiffness under [buoy]",
        keys.or("buoy.hydrostatic_stiffness", statics.stiffness()));
    needed.values().removeIf(Double::isFinite);
    Require.that(
        needed.isEmpty(),
        "%s: the boundary-element file does not state all that is needed; add %s",
        keys.file().path(),
        String.join(", ", needed.keySet()));
    double mass = keys.or("buoy.mass", statics.mass());
    double stiffness = keys.or("buoy.hydrostatic_stiffness", statics.stiffness());
    double area = stiffness / (statics.density() * statics.gravity());
    Require.that(
        area > 0 || (keys.has("buoy.width") && keys.has("buoy.draft")),
        "%s: the body has no waterplane; add width and draft under [buoy]",
        keys.file().path());
    // Without a stated draft the mean depth serves, which is never more for a hull that narrows
    // downwards.
    return Hull.of(
        fit,
        mass,
        stiffness,
        keys.or("buoy.width", 2 * Math.sqrt(area / Math.PI)),
        keys.or(
            "buoy.draft", statics.draft() > 0 ? statics.draft() : mass / statics.density() / area));
  }

  private int order() {
    TomlFile.Entry entry = keys.entry("radiation.order");
    if (entry == null) {
      return keys.has("buoy.hydro") ? RadiationFit.AUTO : PAPER;
    }
    String word = entry.value().toString();
    return word.equalsIgnoreCase("paper")
        ? PAPER
        : FitOptions.order(word, entry.place() + ": order");
  }
}
