package org.twinwell.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.twinwell.device.Plausibility;
import org.twinwell.hydro.Hull;
import org.twinwell.model.Range;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.model.Water;
import org.twinwell.result.Axis;
import org.twinwell.sea.SeaState;
import org.twinwell.sea.SeaStudy;
import org.twinwell.sea.Site;
import org.twinwell.sea.SiteChoice;
import org.twinwell.sea.WaveSpectrum;
import org.twinwell.sea.read.SiteFile;
import org.twinwell.store.Digest;
import org.twinwell.store.Json;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * The irregular seas of a study: a site, or a grid of heights and periods.
 *
 * @param axes those of the grid; none for a site
 * @param parameters their part of the summary
 */
record Seas(
    List<SeaState> states,
    Optional<Site> site,
    double duration,
    List<Axis> axes,
    Map<String, Object> parameters,
    List<Warning> notes) {
  /**
   * The draft in m that the default seas suit. A buoy of under half that draft gets smaller ones.
   */
  private static final double USUAL_DRAFT = 5;

  static Seas of(Study study) {
    if (study.has(Option.SITE)) {
      study.refuse(List.of(Option.HM0, Option.TP, Option.TE), "`site` gives the seas");
    } else {
      study.refuse(List.of(Option.PLACE, Option.COLUMN), "there is no `site` to choose from");
    }
    Optional<Boolean> jonswap = study.get(Option.SPECTRUM).map("jonswap"::equalsIgnoreCase);
    double gamma = study.get(Option.PEAK_ENHANCEMENT).orElse(jonswap.orElse(false) ? 3.3 : 1);
    Require.that(
        !study.has(Option.PEAK_ENHANCEMENT) || (jonswap.orElse(true) && gamma >= 1 && gamma <= 20),
        "`peakEnhancement` goes with `spectrum` jonswap, from 1 to 20");
    Optional<Site> site =
        study
            .get(Option.SITE)
            .map(
                path ->
                    SiteFile.read(
                        path,
                        gamma,
                        choice(study),
                        study.get(Option.CUT_OUT).orElse(Double.POSITIVE_INFINITY)));
    Require.that(
        !(study.has(Option.TP) && study.has(Option.TE)),
        "`tp` and `te` both set the period; give one of them");
    double draft = study.description.compiled().design().buoy().hull().draft();
    // Froude's law: heights go with the buoy's size, and periods with its root.
    double size = site.isEmpty() && draft < USUAL_DRAFT / 2 ? draft / USUAL_DRAFT : 1;
    Option<Range> period = study.has(Option.TE) ? Option.TE : Option.TP;
    Span heights = study.span(Option.HM0).orElse(new Span(0.5, 6, 12).times(size));
    Span given = study.span(period).orElse(new Span(4, 16, 13).times(Math.sqrt(size)));
    Span periods =
        study.has(Option.TE) ? given.times(1 / WaveSpectrum.jonswap(1, gamma).te()) : given;
    double[] hm0 = heights.values(Option.HM0, SeaStudy.STATE_LIMIT);
    boolean scaled = size < 1 && !(study.has(Option.HM0) && study.has(period));
    List<SeaState> states =
        site.map(Site::states)
            .orElseGet(
                () -> SeaState.matrix(hm0, periods.values(period, SeaStudy.STATE_LIMIT), gamma));
    int digest =
        Lists.map(states, state -> List.of(state.shape(), state.hm0(), state.weight())).hashCode();
    return new Seas(
        states,
        site,
        study.get(Option.DURATION).orElse(1800 * (study.has(period) ? 1 : Math.sqrt(size))),
        site.isPresent()
            ? List.of()
            : List.of(
                new Axis("hm0", "m", hm0),
                new Axis(period.name, "s", given.values(period, SeaStudy.STATE_LIMIT))),
        Json.object("site", study.get(Option.SITE).map(Path::toString).orElse(null))
            .and("seas_digest", Text.format("%08x", digest))
            .and("hm0", site.isPresent() ? null : heights.extent(Option.HM0))
            .and("tp", site.isPresent() ? null : periods.extent(period))
            .and("spectrum", gamma == 1 ? "pm" : "jonswap")
            .and("peak_enhancement", gamma),
        scaled
            ? List.of(
                WarningCode.SEAS_SCALED.note(
                    "The default seas are scaled to the draft of %.3s m: Hm0 is %.3s to %.3s m, and"
                        + " Tp %.3s to %.3s s. Give `hm0` and `tp`, or a `site`, for others.",
                    draft, heights.lo(), heights.hi(), periods.lo(), periods.hi()))
            : List.of());
  }

  private static SiteChoice choice(Study study) {
    Map<String, String> named = new HashMap<>();
    for (String column : study.get(Option.COLUMN).orElse(new String[0])) {
      String[] sides = column.split("=", 2);
      Require.that(
          sides.length == 2
              && named.put(sides[0].strip().toLowerCase(Locale.ROOT), sides[1].strip()) == null,
          "`column` %s is not KIND=NAME, or repeats a kind",
          Text.quote(column));
    }
    return new SiteChoice(study.get(Option.PLACE).orElse("").strip(), named);
  }

  List<Warning> warnings() {
    return Stream.of(
            Warning.in(site.map(Site::warnings).orElse(List.of())),
            notes,
            Plausibility.ofSeas(states))
        .flatMap(List::stream)
        .toList();
  }

  /** The seas as the buoy meets them: one in which it is parked is calm. */
  List<SeaState> working(Study study) {
    double highest = study.get(Option.CUT_OUT).orElse(Double.POSITIVE_INFINITY);
    Require.that(
        states.stream().anyMatch(state -> state.hm0() <= highest),
        "`cutOut` of %s m parks the buoy in every sea; raise it",
        highest);
    return Lists.map(
        states,
        sea -> sea.hm0() > highest ? new SeaState(sea.shape(), 0, sea.tp(), sea.weight()) : sea);
  }

  /**
   * The mean wave power in a metre of crest, in W/m. A list's own column knows the site's depth.
   */
  double flux(Hull hull, double depth) {
    Water water = new Water(hull.gravity(), depth);
    double computed =
        states.stream().mapToDouble(sea -> sea.weight() * sea.flux(hull.density(), water)).sum();
    return site.map(Site::statedFlux).filter(Double::isFinite).orElse(computed);
  }

  /** A digest of the site's file; empty without one. */
  String inputs() {
    return site.map(Seas::digest).orElse("");
  }

  private static String digest(Site site) {
    Digest digest =
        new Digest()
            .add(site.format())
            .add(site.span())
            .add(site.records(), site.skipped(), site.meanHm0(), site.meanTe(), site.statedFlux());
    for (SeaState sea : site.states()) {
      digest.add(sea.hm0(), sea.tp(), sea.weight(), sea.shape().te(), sea.shape().hashCode());
    }
    Warning.in(site.warnings()).forEach(each -> digest.add(each.code()));
    return digest.hex();
  }
}
