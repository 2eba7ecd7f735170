package org.twinwell.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.model.Range;
import org.twinwell.sea.SeaState;
import org.twinwell.sea.Site;
import org.twinwell.sea.SiteChoice;
import org.twinwell.store.Digest;
import org.twinwell.store.Json;
import org.twinwell.util.Require;
import org.twinwell.util.Text;
import picocli.CommandLine.Option;

/** The irregular seas: a site, or a grid of heights and periods. */
public final class SeaOptions {
  /** The spectra that can stand in for a measured one. */
  enum Shape {
    PM,
    JONSWAP
  }

  @Option(
      names = "--site",
      paramLabel = "FILE",
      description =
          "NDBC records, a time series (CSV or NetCDF), a list of seas or a scatter table.")
  private @Nullable Path siteFile;

  @Option(
      names = "--place",
      paramLabel = "P",
      description = "Which of a file's places: its number from 1, its name, or LAT,LON.")
  private String place = "";

  @Option(
      names = "--column",
      paramLabel = "KIND=NAME",
      description =
          "Names the site's column of hm0, te, tp, tm01, tz or weight. Repeat it for each.")
  private List<String> columns = new ArrayList<>();

  @Option(names = "--hm0", paramLabel = "H", description = "Significant wave heights, in m.")
  private @Nullable Span hm0;

  @Option(names = "--tp", paramLabel = "T", description = "Peak periods, in s.")
  private @Nullable Span tp;

  @Option(
      names = "--spectrum",
      paramLabel = "S",
      description = "pm (Pierson-Moskowitz, the default) or jonswap.")
  private @Nullable Shape spectrum;

  @Option(
      names = "--peak-enhancement",
      paramLabel = "G",
      description = "JONSWAP's gamma. Default: 3.3.")
  private @Nullable Double enhancement;

  @Option(
      names = "--duration",
      paramLabel = "S",
      description = "Seconds in a record, after the start-up. Default: 1800.")
  private @Nullable Double duration;

  /**
   * Seas as the options describe them.
   *
   * @param parameters their part of the summary
   * @param inputs a digest of the site's file; empty without one
   */
  public record Seas(
      List<SeaState> states,
      Optional<Site> site,
      double duration,
      Map<String, Object> parameters,
      List<String> warnings,
      String inputs) {}

  /** Whether any option speaks of a sea. */
  public boolean isAnyGiven() {
    return !place.isEmpty()
        || !columns.isEmpty()
        || Stream.of(siteFile, hm0, tp, spectrum, enhancement, duration).anyMatch(Objects::nonNull);
  }

  /** The one sea of {@code --hm0} and {@code --tp}. */
  public Seas single() {
    if (siteFile != null || hm0 == null || tp == null) {
      throw Require.refusal("one record needs one sea; give --hm0 and --tp, and no --site");
    }
    return read(Span.of(hm0.single("--hm0")), Span.of(tp.single("--tp")));
  }

  public Seas read(Span defaultHm0, Span defaultTp) {
    Require.that(
        siteFile == null || (hm0 == null && tp == null),
        "--site gives the seas; drop --hm0 and --tp");
    Require.that(
        siteFile != null || (place.isEmpty() && columns.isEmpty()),
        "--place and --column go with --site");
    Require.that(
        enhancement == null || (spectrum != Shape.PM && enhancement >= 1 && enhancement <= 20),
        "--peak-enhancement goes with --spectrum jonswap, from 1 to 20");
    double gamma = enhancement != null ? enhancement : spectrum == Shape.JONSWAP ? 3.3 : 1;
    Optional<Site> site =
        Optional.ofNullable(siteFile).map(path -> Site.read(path, gamma, choice()));
    Range heights = Objects.requireNonNullElse(hm0, defaultHm0).range("--hm0");
    Range periods = Objects.requireNonNullElse(tp, defaultTp).range("--tp");
    List<SeaState> states =
        site.map(Site::states).orElseGet(() -> SeaState.matrix(heights, periods, gamma));
    double seconds = Objects.requireNonNullElse(duration, 1800.0);
    List<String> warnings = new ArrayList<>(site.map(Site::warnings).orElse(List.of()));
    warnings.addAll(Slips.ofSeas(states));
    return new Seas(
        states,
        site,
        seconds,
        Json.object(
            "site", siteFile == null ? null : siteFile.toString(),
            "seas_digest",
                Text.format(
                    "%08x",
                    states.stream()
                        .map(state -> List.of(state.shape(), state.hm0(), state.weight()))
                        .toList()
                        .hashCode()),
            "hm0", site.isPresent() ? null : Span.json(heights),
            "tp", site.isPresent() ? null : Span.json(periods),
            "spectrum", gamma == 1 ? Shape.PM : Shape.JONSWAP,
            "peak_enhancement", gamma),
        warnings,
        site.map(SeaOptions::digest).orElse(""));
  }

  private SiteChoice choice() {
    Map<String, String> named = new HashMap<>();
    for (String column : columns) {
      String[] sides = column.split("=", 2);
      Require.that(
          sides.length == 2
              && named.put(sides[0].strip().toLowerCase(Locale.ROOT), sides[1].strip()) == null,
          "--column %s is not KIND=NAME, or repeats a kind",
          Text.quote(column));
    }
    return new SiteChoice(place.strip(), named);
  }

  private static String digest(Site site) {
    Digest digest =
        new Digest()
            .add(site.format())
            .add(site.records(), site.skipped(), site.meanHm0(), site.meanTe(), site.statedFlux());
    site.states()
        .forEach(
            state ->
                digest.add(
                    state.hm0(),
                    state.tp(),
                    state.weight(),
                    state.shape().te(),
                    state.shape().hashCode()));
    site.warnings().forEach(digest::add);
    return digest.hex();
  }
}
