package org.twinwell.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.twinwell.model.Internal;
import org.twinwell.model.Range;

/**
 * A choice that a {@link Study} takes. Each is the option of that name in docs/commands.md, with
 * the same units and default.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  public static final Option<Range> AMPLITUDE =
      range("amplitude", "A", "Wave amplitude over radius, A/R; for a buoy, in m.");
  public static final Option<Range> FORCE =
      range("force", "G", "The forcing amplitude in place of a wave; for a buoy, in N.");
  public static final Option<Range> OMEGA =
      range("omega", "W", "Wave frequency times sqrt(R/g); for a buoy, in rad/s.");
  public static final Option<Range> PERIOD =
      range("period", "T", "Wave period in place of `omega`; for a buoy, in s.");
  public static final Option<Range> Y =
      range("y", "Y", "Starting displacement over radius; for a buoy, in m.");
  public static final Option<Range> V =
      range("v", "V", "Starting velocity over sqrt(gR); for a buoy, in m/s.");
  public static final Option<Integer> STARTS =
      count("starts", "Starts for each wave, scattered over the ranges of `y` and `v`.");
  public static final Option<Integer> PERIODS = count("periods", "Wave periods to run.");
  public static final Option<Integer> NO_CAPTURE =
      count("no-capture", "Run every start N periods (1000) before looking; a slow check.");
  public static final Option<Boolean> EVERY_START =
      flag(
          "every-start",
          "Run every start. Otherwise, above 512 x 512, labels are filled in where all around"
              + " agree.");
  public static final Option<Boolean> HYSTERESIS =
      flag("hysteresis", "Also sweep up and down, each wave starting where the last ended.");
  public static final Option<double[]> GAMMA =
      new Option<>(
          "gamma", double[].class, "G", "The cubic stiffnesses of several maps to compare.");
  public static final Option<Path> SITE =
      new Option<>(
          "site",
          Path.class,
          "FILE",
          "NDBC records, a time series (CSV or NetCDF), a list of seas or a scatter table.");
  public static final Option<String> PLACE =
      text("place", "P", "Which of a file's places: its number from 1, its name, or LAT,LON.");
  public static final Option<String[]> COLUMN =
      new Option<>(
          "column",
          String[].class,
          "KIND=NAME",
          "Names the site's column of hm0, te, tp, tm01, tz or weight. Repeat it for each.");
  public static final Option<Range> HM0 = range("hm0", "H", "Significant wave heights, in m.");
  public static final Option<Range> TP = range("tp", "T", "Peak periods, in s.");
  public static final Option<Range> TE = range("te", "T", "Energy periods in place of `tp`, in s.");
  public static final Option<String> SPECTRUM =
      text("spectrum", "pm|jonswap", "Pierson-Moskowitz (the default) or JONSWAP.");
  public static final Option<Double> PEAK_ENHANCEMENT =
      number("peak-enhancement", "G", "JONSWAP's gamma. Default: 3.3.");
  public static final Option<Double> DURATION =
      number(
          "duration",
          "S",
          "Seconds in a record, after the start-up. It may take up to 2^20 steps. Default: 1800.");
  public static final Option<Integer> REALIZATIONS =
      count("realizations", "Records of each sea. Default: 10.");
  public static final Option<Double> MAX_STROKE =
      number("max-stroke", "M", "The largest excursion from the still waterline, in m.");
  public static final Option<Double> MAX_FORCE =
      number("max-force", "N", "The largest force of spring and take-off together, in N.");
  public static final Option<Double> CUT_OUT =
      number("cut-out", "H", "Park the buoy in seas above this Hm0, in m.");
  public static final Option<Integer> TRIALS =
      count(
          "trials",
          "The most designs to try. Default: 120 for each parameter in seas, 400 under a regular"
              + " wave.");
  public static final Option<Integer> WELLS =
      count("wells", "Try only designs with so many wells; 2 finds the best bistable one.");
  public static final Option<Integer> STEPS_PER_PERIOD =
      count("steps-per-period", "RK4 steps in a wave period. Default: from the fastest motion.");
  public static final Option<Integer> MAX_PERIODS =
      count("max-periods", "When an unsettled start is undecided. Default: 32768; in sweeps 8192.");
  public static final Option<Long> SEED =
      new Option<>(
          "seed", Long.class, "N", "Places scattered starts and random phases. Default: 1.");
  public static final Option<Boolean> OVERWRITE =
      flag("overwrite", "Replace an earlier result in the folder.");
  public static final Option<Integer> CELLS =
      count("cells", "Cells along each side of a map. Default: 96.");
  public static final Option<Boolean> AS_PRINTED =
      flag("as-printed", "Use delta1, wave force and CWR as the paper prints them.");

  // A program says these through its description, or through the methods of its study.
  @Internal
  public static final Option<String[]> VARY =
      new Option<>(
          "vary",
          String[].class,
          "NAME=RANGE",
          "A number of the model or the buoy file, and its range. Repeat it for each.");

  @Internal
  public static final Option<Path> FILE =
      new Option<>("file", Path.class, "FILE", "A result file, or a NEMOH case folder.");

  static final Option<String> ORDER =
      text(
          "order",
          "N",
          "1 to 12, or auto: the lowest that is passive with r^2 of 0.999. Default: auto.");
  static final Option<String> REPAIR =
      text(
          "repair",
          "auto|none",
          "With none, spikes and lightly damped poles are kept. Default: auto.");
  static final List<Option<Range>> SHORT_FOR_VARY =
      List.of(
          range("k1", "K", "Short for `vary` k1=K: negative stiffnesses, in N/m."),
          range("k3", "K", "Short for `vary` k3=K: cubic stiffnesses, in N/m^3."),
          range("damping", "C", "Short for `vary` damping=C: dampers, in N s/m."));
  static final List<Option<?>> OF_FILE =
      List.of(
          number("density", "RHO", "Of the water, in kg/m^3. Default: the file's, if any."),
          number("gravity", "G", "In m/s^2, for a file that states none. Default: 9.81."),
          number("depth", "H", "Of the water, in m, for a file that states none. Default: deep."),
          number(
              "length-scale",
              "L",
              "WAMIT's ULEN in m, for a .1 file without its .out. Default: 1."),
          text(
              "first-column",
              "auto|period|frequency|wavenumber|wavelength",
              "What the first column of a .1 file holds. Default: auto, which detects it."),
          text("body", "B", "Which of several bodies: a number from 1, or a name."),
          number("heading", "DEG", "Of the waves, in degrees. Default: the file's nearest to 0."));

  static final List<Option<?>> OF_WAVES = List.of(AMPLITUDE, FORCE, OMEGA, PERIOD);
  static final List<Option<?>> OF_SEAS =
      List.of(SITE, PLACE, COLUMN, HM0, TP, TE, SPECTRUM, PEAK_ENHANCEMENT, DURATION);
  static final List<Option<?>> OF_DESIGNS =
      List.of(VARY, REALIZATIONS, MAX_STROKE, MAX_FORCE, CUT_OUT);

  /** The options that set how finely any study is computed. */
  @Internal
  public static final List<Option<?>> SETTINGS = List.of(STEPS_PER_PERIOD, MAX_PERIODS, SEED);

  /** Its name, in lower case with hyphens. */
  @Internal public final String name;

  @Internal public final Class<T> type;

  /**
   * What stands for its value in a help text: a letter, or the words that it takes with bars
   * between.
   */
  @Internal public final String label;

  @Internal public final String help;

  private Option(String name, Class<T> type, String label, String help) {
    this.name = name;
    this.type = type;
    this.label = label;
    this.help = help;
  }

  private static Option<Range> range(String name, String label, String help) {
    return new Option<>(name, Range.class, label, help);
  }

  private static Option<Double> number(String name, String label, String help) {
    return new Option<>(name, Double.class, label, help);
  }

  private static Option<Integer> count(String name, String help) {
    return new Option<>(name, Integer.class, "N", help);
  }

  private static Option<Boolean> flag(String name, String help) {
    return new Option<>(name, Boolean.class, "", help);
  }

  private static Option<String> text(String name, String label, String help) {
    return new Option<>(name, String.class, label, help);
  }

  /** Its name as the library's messages have it: in back quotes, with capitals for hyphens. */
  @Override
  public String toString() {
    return "`"
        + Pattern.compile("-(.)")
            .matcher(name)
            .replaceAll(found -> found.group(1).toUpperCase(Locale.ROOT))
        + "`";
  }
}
