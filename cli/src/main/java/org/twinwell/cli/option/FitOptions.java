package org.twinwell.cli.option;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.RadiationFit;
import org.twinwell.hydro.read.FirstColumn;
import org.twinwell.hydro.read.HydroFile;
import org.twinwell.model.Radiation;
import org.twinwell.store.Digest;
import org.twinwell.util.Require;
import org.twinwell.util.Text;
import picocli.CommandLine.Option;

/** How a boundary-element file is read and fitted. A buoy file has the same as keys. */
public final class FitOptions {
  /** Whether a solver's artefacts are removed. */
  public enum Repairs {
    AUTO,
    NONE;

    public RadiationFit fit(Coefficients data, int order) {
      return this == AUTO ? RadiationFit.of(data, order) : RadiationFit.unrepaired(data, order);
    }
  }

  @Option(
      names = "--density",
      paramLabel = "RHO",
      description = "Of the water, in kg/m^3. Default: the file's, if it states one.")
  private @Nullable Double density;

  @Option(
      names = "--gravity",
      paramLabel = "G",
      description = "In m/s^2, for a file that states none. Default: 9.81.")
  private @Nullable Double gravity;

  @Option(
      names = "--depth",
      paramLabel = "H",
      description = "Of the water, in m, for a file that states none. Default: deep.")
  private @Nullable Double depth;

  @Option(
      names = "--length-scale",
      paramLabel = "L",
      description = "WAMIT's ULEN in m, for a .1 file without its .out. Default: 1.")
  private @Nullable Double lengthScale;

  @Option(
      names = "--first-column",
      paramLabel = "C",
      description = "Of a .1 file: period, frequency, wavenumber or wavelength. Default: detected.")
  private @Nullable FirstColumn firstColumn;

  @Option(
      names = "--body",
      paramLabel = "B",
      description = "Which of several bodies: a number from 1, or a name.")
  private String body = "";

  @Option(
      names = "--heading",
      paramLabel = "DEG",
      description = "Of the waves, in degrees. Default: the file's nearest to 0.")
  private @Nullable Double heading;

  @Option(
      names = "--order",
      paramLabel = "N",
      description =
          "1 to 12, or auto: the lowest that is passive with r^2 of 0.999. Default: auto.")
  private @Nullable String order;

  @Option(
      names = "--repair",
      paramLabel = "R",
      description = "auto, or none to keep spikes and lightly damped poles. Default: auto.")
  private @Nullable Repairs repair;

  /** Whether any describes a file. */
  public boolean describesFile() {
    return !body.isEmpty()
        || Stream.of(density, gravity, depth, lengthScale, firstColumn, heading)
            .anyMatch(Objects::nonNull);
  }

  public boolean isAnyGiven() {
    return describesFile() || order != null || repair != null;
  }

  /** The fit of a file, or else of the dimensionless hemisphere. */
  public RadiationFit fit(@Nullable Path file) {
    int chosen = order == null ? RadiationFit.AUTO : order(order, "--order");
    Coefficients data =
        file == null
            ? Coefficients.hemisphere()
            : new HydroFile(
                    file,
                    body,
                    given(density),
                    given(gravity),
                    given(lengthScale),
                    Objects.requireNonNullElse(firstColumn, FirstColumn.AUTO),
                    given(depth),
                    given(heading))
                .read();
    return Objects.requireNonNullElse(repair, Repairs.AUTO).fit(data, chosen);
  }

  public Optional<String> body() {
    return Optional.of(body).filter(name -> !name.isEmpty());
  }

  private static double given(@Nullable Double value) {
    return value == null ? Double.NaN : value;
  }

  /** A digest of all that a fit was made from, and of all that was said and done. */
  public static String digest(RadiationFit fit) {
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
    fit.warnings().forEach(digest::add);
    return digest.add(fit.radiation().c()).hex();
  }

  /** A radiation order as a user spells it. */
  static int order(String word, String name) {
    if (word.equalsIgnoreCase("auto")) {
      return RadiationFit.AUTO;
    }
    Require.that(
        word.matches("[1-9]|1[0-2]"),
        "%s is %s; give auto or a number from 1 to %d",
        name,
        Text.quote(word),
        Radiation.MAX_ORDER);
    return Integer.parseInt(word);
  }
}
