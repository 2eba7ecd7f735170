package org.twinwell.sea;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.twinwell.input.Spelling;
import org.twinwell.model.Require;
import org.twinwell.model.Text;

/**
 * The answers to what a site's file leaves open.
 *
 * @param place a number from 1, a name, or latitude and longitude with a comma; empty for the only
 *     one
 * @param columns for hm0, te, tp, tm01, tz or weight, the name of its column. A weight may be none
 */
public record SiteChoice(String place, Map<String, String> columns) {
  /** Leaves all to the file. */
  public static final SiteChoice NONE = new SiteChoice("", Map.of());

  public SiteChoice {
    columns = Map.copyOf(columns);
    List<String> kinds = List.of("hm0", "te", "tp", "tm01", "tz", "weight");
    for (String kind : columns.keySet()) {
      Require.that(
          kinds.contains(kind),
          "`column` has no kind %s; %s",
          Text.quote(kind),
          Spelling.suggest(kind, kinds));
    }
  }

  /** The index of the place that is meant, among those that a file has. */
  int among(Path file, List<Place> places) {
    double[] position =
        Arrays.stream(place.split(",", -1))
            .mapToDouble(part -> Spelling.number(part.strip()))
            .toArray();
    if (position.length == 2 && Double.isFinite(position[0] + position[1])) {
      Place wanted = new Place("", position[0], position[1]);
      OptionalInt nearest =
          IntStream.range(0, places.size())
              .boxed()
              .filter(i -> places.get(i).distance(wanted) < Place.NEARBY)
              .min(Comparator.comparingDouble(i -> places.get(i).distance(wanted)))
              .stream()
              .mapToInt(i -> i)
              .findFirst();
      if (nearest.isPresent()) {
        return nearest.getAsInt();
      }
    }
    int named = places.stream().map(Place::name).toList().indexOf(place);
    int index =
        place.isEmpty()
            ? places.size() == 1 ? 0 : -1
            : place.matches("\\d{1,6}") && Integer.parseInt(place) <= places.size()
                ? Integer.parseInt(place) - 1
                : named;
    Require.that(
        index >= 0,
        "%s holds these places: %s; pick one with `place`, by its number or as LAT,LON",
        file,
        Text.list(
            IntStream.range(0, places.size())
                .mapToObj(i -> (i + 1) + " " + places.get(i).describe())
                .toList()));
    return index;
  }
}
