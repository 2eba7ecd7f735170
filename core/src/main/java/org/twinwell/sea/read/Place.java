package org.twinwell.sea.read;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.twinwell.input.Spelling;
import org.twinwell.util.Indices;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** Where records were taken. The name may be empty, and the degrees NaN. */
record Place(String name, double latitude, double longitude) {
  /** A place within so many degrees answers a request for a position. */
  static final double NEARBY = 1;

  /** A moored buoy drifts by less than so many degrees, and no model's grid is as fine. */
  private static final double MOORING = 0.015;

  /** In degrees of latitude; NaN if a position is unknown. */
  double distance(Place other) {
    return Math.hypot(
        latitude - other.latitude,
        Math.IEEEremainder(longitude - other.longitude, 360) * Math.cos(Math.toRadians(latitude)));
  }

  boolean isSameAs(Place other) {
    return name.equals(other.name) && (!name.isEmpty() || !(distance(other) > MOORING));
  }

  String describe() {
    String position =
        Double.isNaN(latitude + longitude)
            ? ""
            : "(" + Text.number(latitude, 6) + ", " + Text.number(longitude, 7) + ")";
    return name.isEmpty() && position.isEmpty()
        ? "(unnamed)"
        : ((name.isEmpty() ? "" : Text.quote(name) + " ") + position).strip();
  }

  /** The index of the place that a user means, among those that a file has. */
  static int among(List<Place> places, String place, Path file) {
    double[] position =
        Arrays.stream(place.split(",", -1))
            .mapToDouble(part -> Spelling.number(part.strip()))
            .toArray();
    if (position.length == 2 && Double.isFinite(position[0] + position[1])) {
      Place wanted = new Place("", position[0], position[1]);
      int nearest = Indices.ofLeast(places.size(), i -> places.get(i).distance(wanted));
      if (nearest >= 0 && places.get(nearest).distance(wanted) < NEARBY) {
        return nearest;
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
        Text.list(Indices.list(places.size(), i -> (i + 1) + " " + places.get(i).describe())));
    return index;
  }
}
