package org.twinwell.device;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.twinwell.device.kind.Key;
import org.twinwell.device.kind.PartKind;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.Hull;
import org.twinwell.hydro.PairTable;
import org.twinwell.hydro.RadiationFit;
import org.twinwell.hydro.read.FirstColumn;
import org.twinwell.hydro.read.HydroFile;
import org.twinwell.model.Internal;
import org.twinwell.model.Radiation;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.store.Digest;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/**
 * Makes a hull from the three tables that describe it.
 *
 * @param partner the second body of its file, or empty
 * @param fits shared by the variants of one description, by all that each fit depends on
 */
@Internal
public record HullReader(
    Part buoy, Part water, Part radiation, String partner, Map<Object, Object> fits) {
  private static final int PAPER = -1;

  /** Whether a solver's artefacts are removed. */
  private enum Repairs {
    AUTO,
    NONE
  }

  /** The reader of some keys of those tables. With none for the body, it is the unit hemisphere. */
  public static HullReader of(Map<String, Object> keys) {
    return new HullReader(
        table(PartKind.BUOY, keys),
        table(PartKind.WATER, keys),
        table(PartKind.RADIATION, keys),
        "",
        new HashMap<>());
  }

  private static Part table(PartKind kind, Map<String, Object> keys) {
    Map<String, Object> own = new HashMap<>(keys);
    own.keySet().removeIf(key -> kind.key(key).isEmpty());
    return Part.of(kind, own);
  }

  /** Unless its mass is given, it weighs what it displaces, less the kg that it carries. */
  Hull hull(double carried) {
    return buoy.has("hydro") ? fittedHull(carried) : hemisphere(carried);
  }

  /** The coefficients in the description's units, with the radiation model that the studies use. */
  public RadiationFit fit() {
    return buoy.has("radius") ? RadiationFit.ofHemisphere(hemisphere(0)) : sharedFit();
  }

  /** What reading and fitting had to say. */
  List<Warning> warnings() {
    return order() == PAPER ? List.of() : Warning.in(sharedFit().warnings());
  }

  /** Those of them that leave the power as it is: notes, and the repairs that most files need. */
  public List<Warning> routineWarnings() {
    return Lists.filter(
        buoy.has("hydro") ? warnings() : List.of(),
        each ->
            each.severity() == Warning.Severity.NOTE
                || WarningCode.DATA_REPAIRED.marks(each)
                || WarningCode.DATA_MISSING.marks(each));
  }

  /** Whether neither file states the draft. */
  public boolean estimatesDraft() {
    return buoy.has("hydro") && !(fit().data().statics().draft() > 0);
  }

  /** The fit to the boundary-element file, or else to the dimensionless hemisphere. */
  private RadiationFit sharedFit() {
    int order = order();
    if (order == PAPER) {
      throw radiation.refusal(
          "order",
          "order = \"paper\" fits only a hemisphere with a radius; give \"auto\" or a number");
    }
    boolean repairs = repairs();
    Optional<HydroFile> file = buoy.has("hydro") ? Optional.of(file()) : Optional.empty();
    double draft = file.isPresent() ? buoy.number("draft", Double.NaN) : Double.NaN;
    return shared(
        List.of(file, draft, order, repairs),
        key -> {
          Coefficients data = file.map(HydroFile::read).orElseGet(Coefficients::hemisphere);
          if (draft > 0) {
            data = data.with(data.statics().with(data.statics().depth(), draft), List.of());
          }
          return repairs ? RadiationFit.of(data, order) : RadiationFit.unrepaired(data, order);
        });
  }

  /** The coefficients of the hull and of a second body of its file. */
  Pair pair(String second) {
    HydroFile file = file();
    Coefficients other = shared(file.ofPair(second, file.body()), each -> each.read());
    RadiationFit own = sharedFit();
    return new Pair(
        other.statics(),
        shared(
            List.of(file, repairs(), PairTable.class),
            key -> new PairTable(own, other, repairs())));
  }

  /** What a file has of a second body. */
  record Pair(Coefficients.Statics second, PairTable table) {}

  @SuppressWarnings("unchecked") // A key always gives one type.
  private <K, T> T shared(K key, Function<K, T> make) {
    return (T) fits.computeIfAbsent(key, any -> make.apply(key));
  }

  private boolean repairs() {
    return radiation.word("repair", Repairs.AUTO) == Repairs.AUTO;
  }

  private HydroFile file() {
    return new HydroFile(
        Path.of(buoy.text("hydro")),
        buoy.has("body") ? buoy.text("body") : "",
        water.number("density", Double.NaN),
        water.number("gravity", Double.NaN),
        buoy.number("length_scale", Double.NaN),
        buoy.word("first_column", FirstColumn.AUTO),
        water.number("depth", Double.NaN),
        buoy.number("heading", Double.NaN),
        partner);
  }

  /** The mass of the water that it displaces, in kg; NaN if that is not known. */
  double displacedMass() {
    return buoy.has("hydro") ? fit().data().statics().mass() : plainHemisphere().mass();
  }

  /** The depth of the water, in m; NaN if it is not known. */
  double depth() {
    return buoy.has("hydro") ? fit().data().statics().depth() : Double.NaN;
  }

  /** A digest of all that its fit was made from, and of what was done to it. */
  public String digest() {
    RadiationFit fit = fit();
    Coefficients.Statics statics = fit.data().statics();
    Digest digest =
        new Digest()
            .add(
                statics.density(),
                statics.gravity(),
                statics.addedMassInfinite(),
                statics.stiffness(),
                statics.mass(),
                statics.depth(),
                statics.draft());
    Stream.concat(fit.data().samples().stream(), fit.repair().mended().stream())
        .forEach(
            each -> digest.add(each.omega(), each.addedMass(), each.damping(), each.excitation()));
    Warning.in(fit.warnings()).forEach(each -> digest.add(each.code()));
    return digest.add(fit.radiation().c()).hex();
  }

  private Hull plainHemisphere() {
    return Hull.hemisphere(
        buoy.number("radius"), water.number("density", 1025), water.number("gravity", 9.81));
  }

  private Hull hemisphere(double carried) {
    for (Part part : List.of(buoy, water)) {
      for (Key key : part.kind.keys) {
        if (part.has(key.name()) && key.excludedBy().contains("radius")) {
          throw part.refusal(
              key.name(), key.name() + " goes with hydro, not with radius; remove it");
        }
      }
    }
    Hull plain = plainHemisphere();
    return new Hull(
        plain.density(),
        plain.gravity(),
        plain.radius(),
        buoy.number("mass", plain.mass() - carried),
        plain.addedMassInfinite(),
        buoy.number("hydrostatic_stiffness", plain.stiffness()),
        buoy.number("draft", plain.draft()),
        order() == PAPER ? plain.radiation() : sharedFit().radiation(),
        plain.excitation());
  }

  private Hull fittedHull(double carried) {
    RadiationFit fit = fit();
    Coefficients.Statics statics = fit.data().statics();
    double mass = buoy.number("mass", statics.mass() - carried);
    double stiffness = buoy.number("hydrostatic_stiffness", statics.stiffness());
    Map<String, Double> needed = new TreeMap<>();
    needed.put("density under [water]", statics.density());
    needed.put("mass under [buoy]", mass);
    needed.put("hydrostatic_stiffness under [buoy]", stiffness);
    needed.values().removeIf(Double::isFinite);
    if (!needed.isEmpty()) {
      throw buoy.refusal(
          "",
          "the boundary-element file does not state all that is needed; add "
              + String.join(", ", needed.keySet()));
    }
    double area = stiffness / (statics.density() * statics.gravity());
    if (!(area > 0 || (buoy.has("width") && buoy.has("draft")))) {
      throw buoy.refusal("", "the body has no waterplane; add width and draft under [buoy]");
    }
    // The mean depth stands in for a draft. It is never more, for a hull that narrows downwards.
    double draft = statics.draft() > 0 ? statics.draft() : mass / statics.density() / area;
    return Hull.of(
        fit,
        mass,
        stiffness,
        buoy.number("width", 2 * Math.sqrt(area / Math.PI)),
        buoy.number("draft", draft));
  }

  int order() {
    String word =
        radiation.has("order")
            ? radiation.text("order").toLowerCase(Locale.ROOT)
            : buoy.has("radius") ? "paper" : "auto";
    if (!word.matches("paper|auto|[1-9]|1[0-2]")) {
      throw radiation.refusal(
          "order",
          Text.format(
              "`order` is %s; give auto or a number from 1 to %d",
              Text.quote(word), Radiation.MAX_ORDER));
    }
    return word.equals("paper")
        ? PAPER
        : word.equals("auto") ? RadiationFit.AUTO : Integer.parseInt(word);
  }
}
