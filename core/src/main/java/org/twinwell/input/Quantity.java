package org.twinwell.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/**
 * What the columns and variables of users' files may be called, and the units that they may come
 * in. Names and units are patterns over text that is cut down to lower-case letters and digits.
 */
public enum Quantity {
  HEIGHT(
      "Hm0 (m)",
      Unit.HEIGHTS,
      "hm0|hmo|hs|hsig|hsign|swh|wvht|vhm0|wavehs|htsgw|sig(nificant)?(wave)?(height|ht)(hs|hm0)?",
      "seasurfacewave(spectral)?significantheight|significantheightof(combined)?wind(waves)?andswell(waves)?"),
  /** Names that serve where none of those above is there. */
  LOOSE_HEIGHT("Hm0 (m)", Unit.HEIGHTS, "waveheight|vavh|vcar|h13"),
  // The periods of a sea, the most telling for its power first.
  TE(
      "Te (s)",
      Unit.SECONDS,
      "te|(wave)?energyperiod(te)?|energyte|tm10|tmm10|t0m1|tm0m1|vtm10|mwp",
      Quantity.ENERGY_PERIOD),
  TP(
      "Tp (s)",
      Unit.SECONDS,
      "tp[p1]?|r?tpeak|dpd|(wave|spectral)?peak(wave)?(period|tp)(tp)?|dominant((wave)?period|wpd)|wavetp|vtpk|pp1d|perpw",
      "seasurfacewave(periodatvariancespectraldensitymaximum|peakperiodfromvariancespectraldensity)"),
  TM01(
      "Tm01 (s)",
      Unit.SECONDS,
      "tm0?1|t01|vtm01|mp1",
      "seasurfacewavemeanperiodfromvariancespectraldensityfirstfrequencymoment"),
  TZ(
      "Tz (s)",
      Unit.SECONDS,
      "tz|tm0?2|t02|vtm02|vtza|mp2|apd|averagewpd|wavetz|(mean)?zero(up|down)?crossing(wave)?period",
      "seasurfacewave(meanperiodfromvariancespectraldensitysecondfrequencymoment|zeroupcrossingperiod)"),
  FLUX("J (W/m)", Map.of("|wm1?", 1.0, "kwm1?", 1e3), "j|flux|energyflux|omnidirectionalwavepower"),
  SPECTRUM(
      "spectral density (m^2/Hz)",
      Map.of("(m2|met(er|re)s?(2|met(er|re)))(hz1?|s|sec|seconds?)", 1.0),
      "spectralwavedensity|waveenergydensity|swden|ef|efth",
      "seasurfacewavevariancespectraldensity"),
  HERTZ("frequency (Hz)", Map.of("|hz|hertz|s1|1s", 1.0), "(wave)?f(req(uency)?)?"),

  OMEGA("omega (rad/s)", Map.of("|rad(s1?|sec)", 1.0), "omega|ω|w|(angular|circular)freq(uency)?"),
  FREQUENCY(
      "frequency (Hz) or frequency (rad/s)",
      Map.of("hz", 2 * Math.PI, "rad(s|sec)", 1.0),
      "(wave)?f(req(uency)?)?"),
  PERIOD("period (s)", Unit.SECONDS, "(wave)?period|t"),
  ADDED_MASS(
      "added_mass (kg)",
      Map.of("|kg", 1.0, "t|tonnes?", 1e3),
      "(heave)?(addedmass(a(33)?)?|a(33)?|ma)"),
  DAMPING(
      "damping (N s/m)",
      Map.of("|nsm|nms|kgs", 1.0, "knsm|knms|ts", 1e3),
      "(heave)?((rad(iation)?)?damping(b(33)?)?|b(33)?)"),
  EXCITATION(
      "excitation (N/m)",
      Map.of("|nm", 1.0, "knm", 1e3, "mnm", 1e6),
      "(heave|wave)?((excitation|exciting)(force)?(amp(litude)?|mag(nitude)?|abs|mod(ulus)?)?|force|f(e|ex|exc|3)|x3?)"),
  EXCITATION_REAL("excitation_re (N/m)", Unit.FORCE_PARTS, "(excitation(force)?|fe|fexc?)re(al)?"),
  EXCITATION_IMAGINARY(
      "excitation_im (N/m)", Unit.FORCE_PARTS, "(excitation(force)?|fe|fexc?)im(ag)?"),
  /** The letter alone may be a frequency, so it needs its unit. */
  EXCITATION_LETTER("excitation (N/m)", Map.of("nm", 1.0, "knm", 1e3, "mnm", 1e6), "f"),

  DISPLACEMENT(
      "displacement (m)",
      Map.of("|m", 1.0, "cm", 1e-2, "mm", 1e-3, "in", 0.0254),
      "(heave|vertical|axial)?(displacement|disp|position|pos|deflection|stroke|travel|extension|distance|offset|heave|[xyz])"),
  // MN is left out: in any letter case it could as well be mN.
  FORCE(
      "force (N)",
      Map.of("|n", 1.0, "kn", 1e3, "lbf", 4.4482216152605),
      "(restoring|spring|magnetic|magnet|total|axial|vertical)?(force|load|f[xyz]?)");

  /** CF's standard name for it. */
  public static final String ENERGY_PERIOD =
      "seasurfacewavemeanperiodfromvariancespectraldensityinversefrequencymoment";

  /** A name of at most so many letters is a symbol, which several quantities may share. */
  private static final int SYMBOL = 3;

  /** CF's names for a part of the sea, or for its highest wave. */
  private static final String PARTIAL = ".*(swell|windsea|windwavesignificant|max.*height).*";

  /**
   * A word that may be a column's unit. One that follows a number is that number's, and mm may be a
   * month.
   */
  private static final Pattern UNIT_IN_TITLE =
      Pattern.compile(
          "(?<![-:\\w/.]|\\d )(?!in\\b|MM\\b|mm[-:/ ]+dd)(kN[ .*·]s/m|\\p{L}[\\p{L}/]{1,12})\\b");

  private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\p{N}]");

  /** How a header should spell it. */
  public final String title;

  /**
   * The factor to SI for each pattern of units. The empty unit is among them if none need be
   * stated.
   */
  @SuppressWarnings("ImmutableEnumChecker") // The map is unmodifiable.
  private final Map<Pattern, Double> units;

  private final Pattern names;
  private final Pattern standardNames;

  Quantity(String title, Map<String, Double> units, String names) {
    this(title, units, names, "(?!)");
  }

  Quantity(String title, Map<String, Double> units, String names, String standardNames) {
    this.title = title;
    this.units =
        units.keySet().stream().collect(Collectors.toUnmodifiableMap(Pattern::compile, units::get));
    this.names = Pattern.compile(names + "|" + standardNames);
    this.standardNames = Pattern.compile(standardNames);
  }

  private static final class Unit {
    static final Map<String, Double> SECONDS =
        Map.of("|s|secs?|seconds?", 1.0, "milliseconds", 1e-3, "nanoseconds", 1e-9);
    static final Map<String, Double> HEIGHTS =
        Map.of("|m|met(er|re)s?", 1.0, "cm", 0.01, "mm", 0.001, "ft|feet", 0.3048);
    static final Map<String, Double> FORCE_PARTS = Map.of("|nm", 1.0, "knm", 1e3);
  }

  public static String plain(String text) {
    return MARKS.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Whether a header's cell names it, whatever the unit. */
  public boolean isNamedBy(String header) {
    return unitIn(new Heading(0, header, "", "", ""), names).isPresent();
  }

  /**
   * The columns that give it. CF's standard name counts first, and a short name decides among those
   * that have it. A unit or a standard name of something else rules a short name out.
   */
  public List<Heading> among(List<Heading> headings) {
    double[] ranks = Lists.numbers(headings, this::rank);
    double best = Arrays.stream(ranks).max().orElse(0);
    return Lists.filter(headings, each -> best > 0 && ranks[each.column()] == best);
  }

  private double rank(Heading heading) {
    String standard = plain(heading.standardName());
    Optional<String> unit = unitIn(heading, names);
    if (standardNames.matcher(standard).matches()) {
      return unit.isPresent() ? 3 : 2;
    }
    boolean isOther =
        !standard.matches("|unknown")
            && (!standard.matches(".*(wave|period|frequency).*")
                || standard.matches(PARTIAL)
                || Stream.of(values())
                    .anyMatch(other -> other.standardNames.matcher(standard).matches()));
    return unit.isEmpty()
            || isOther
            || (heading.plain().length() <= SYMBOL && isForeign(unit.get()))
        ? 0
        : 1;
  }

  private boolean isForeign(String unit) {
    return factor(unit).isEmpty()
        && (unit.startsWith("kg")
            || Stream.of(values()).anyMatch(other -> other.factor(unit).isPresent()));
  }

  private Optional<Double> factor(String unit) {
    return units.keySet().stream()
        .filter(each -> each.matcher(unit).matches())
        .findFirst()
        .map(units::get);
  }

  /**
   * The unit of a heading that has one of some names. It may stand in the last brackets, after the
   * name, or apart.
   */
  private Optional<String> unitIn(Heading heading, Pattern known) {
    String[] parts = heading.name().split("[(\\[]", -1);
    String name = heading.plain();
    if (known.matcher(name).matches()) {
      String last = plain(parts[parts.length - 1]);
      // Brackets may hold a symbol in place of a unit, as in "Peak period (Tp)".
      return Optional.of(
          parts.length > 1 && (factor(last).isPresent() || !names.matcher(last).matches())
              ? last
              : plain(heading.unit()));
    }
    return IntStream.range(1, Math.min(name.length(), 12))
        .map(letters -> name.length() - letters)
        .filter(
            cut ->
                factor(name.substring(cut)).isPresent()
                    && (known.matcher(name.substring(0, cut)).matches()
                        || (name.startsWith("in", cut - 2)
                            && known.matcher(name.substring(0, cut - 2)).matches())))
        .mapToObj(name::substring)
        .findFirst();
  }

  /** The factor to SI of a column that gives it, under any name. */
  public double factor(Heading heading, Origin origin) {
    String unit =
        unitIn(heading, names).or(() -> unitIn(heading, Pattern.compile(".*"))).orElseThrow();
    String name = Text.quote(heading.name());
    if (!unit.isEmpty()) {
      return factor(unit)
          .orElseThrow(
              () ->
                  origin.refusal(
                      "the unit of %s, %s, is not known; give it as %s",
                      name, Text.quote(unit), title));
    }
    if ((heading.name() + " " + heading.unit()).matches(".*[(\\[ ]-[)\\]]? ?")) {
      throw origin.refusal(
          "%s is marked as dimensionless; give it in SI units, as %s", name, title);
    }
    for (MatchResult word : UNIT_IN_TITLE.matcher(heading.title()).results().toList()) {
      if (factor(plain(word.group())).orElse(1.0) != 1) {
        throw origin.refusal(
            "%s has no unit, and the text above it speaks of %s; write its unit in the header,"
                + " as in %s",
            name, Text.quote(word.group()), title);
      }
    }
    return factor("")
        .orElseThrow(() -> origin.refusal("%s has no unit; write it as %s", name, title));
  }
}
