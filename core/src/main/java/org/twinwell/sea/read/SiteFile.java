package org.twinwell.sea.read;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.twinwell.input.Archive;
import org.twinwell.input.ArrayFile;
import org.twinwell.input.Cells;
import org.twinwell.input.Line;
import org.twinwell.sea.Site;
import org.twinwell.sea.SiteChoice;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** Recognises the kind of a site's file, and reads it. */
public final class SiteFile {
  private SiteFile() {}

  /** Seas above and below the height {@code cutOut} are never pooled. */
  public static Site read(Path file, double enhancement, SiteChoice choice, double cutOut) {
    if (!Archive.isZip(file)) {
      return weighed(file, enhancement, choice, cutOut);
    }
    Map<String, Site> sites =
        Archive.members(file, "wave", member -> weighed(member, enhancement, choice, cutOut));
    Require.that(
        sites.size() == 1,
        "%s holds several records of waves: %s; unpack it, and give one or join them",
        file,
        Text.list(Lists.map(sites.keySet(), Text::quote)));
    return sites.values().iterator().next();
  }

  /** Records that are unevenly spaced are read again, once their weights are known. */
  private static Site weighed(Path file, double enhancement, SiteChoice choice, double cutOut) {
    Bins even = records(file, choice, () -> new Bins(file, enhancement, cutOut, new double[0]));
    Timeline.Survey survey = even.timeline.survey();
    Supplier<Bins> uneven = () -> new Bins(file, enhancement, cutOut, survey.weights());
    return (survey.weights().length == 0 ? even : records(file, choice, uneven)).site(survey);
  }

  private static Bins records(Path file, SiteChoice choice, Supplier<Bins> bins) {
    if (ArrayFile.recognises(file)) {
      return SeaArrays.read(file, choice, bins.get());
    }
    if (Ndbc.recognises(Line.head(file, 5))) {
      requireNoChoice(file, choice);
      return Ndbc.read(file, bins.get());
    }
    Cells cells = Cells.head(file);
    Optional<Bins> list =
        ScatterTable.isPivot(cells) ? Optional.empty() : SeaList.read(cells, choice, bins);
    if (list.isPresent()) {
      return list.get();
    }
    requireNoChoice(file, choice);
    return ScatterTable.read(cells, bins.get());
  }

  private static void requireNoChoice(Path file, SiteChoice choice) {
    Require.that(
        choice.equals(SiteChoice.NONE),
        "%s has no such column or place to choose; check or drop `column` and `place`",
        file);
  }
}
