package org.twinwell.sea.read;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.twinwell.input.Spelling;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** Where records were taken. The name may be empty, and the degrees NaN. */
record Place(String name, double latitude, double longitude) {
  /** What the column or the variable of their names may be called. */
  static final String STATION =
      "(station|site|platform)(id|name|code)?|location(id)?|buoy(id)?|gid";

  /** No place beyond so many degrees answers a request for a position. */
  private static final double FARTHEST = 5;

  /**
   * A place is far if it is twice the grid's spacing away, within these degrees. A global model's
   * cell reaches the second.
   */
  private static final Interval FAR = new Interval(0.05, 0.4);

  private static final double KM_IN_DEGREE = 111.2;

  /** A moored buoy drifts by less than so many degrees, and no model's grid is as fine. */
  private static final double MOORING = 0.015;

  /** In degrees of latitude; NaN if a position is unknown. */
  double distance(Place other) {
    return Math.hypot(
        latitude - other.latitude,
        Math.IEEEremainder(longitude - other.longitude, 360) * Math.cos(Math.toRadians(latitude)));
  }

  boolean isSameAs(Place other) {
    return name.equals(other.name)
        && (!name.isEmpty()
            || !(Math.hypot(latitude - other.latitude, longitude - other.longitude) > MOORING));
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
  static int among(List<Place> places, String place, Path file, Consumer<Warning> warn) {
    double[] position =
        Lists.numbers(List.of(place.split(",", -1)), part -> Spelling.number(part.strip()));
    if (position.length == 2 && Double.isFinite(position[0] + position[1])) {
      Place wanted = new Place("", position[0], position[1]);
      int nearest = Indices.ofLeast(places.size(), i -> places.get(i).distance(wanted));
      if (nearest >= 0 && places.get(nearest).distance(wanted) < FARTHEST) {
        warn.accept(places.get(nearest).standingFor(wanted, places));
        return nearest;
      }
    }
    int index =
        place.isEmpty()
            ? places.size() == 1 ? 0 : -1
            : place.matches("[1-9]\\d{0,5}") && Integer.parseInt(place) <= places.size()
                ? Integer.parseInt(place) - 1
                : Indices.first(places.size(), i -> places.get(i).name.equalsIgnoreCase(place));
    if (index < 0) {
      throw Require.refusal(
          "%s holds these places: %s; pick one with `place`, by its number, its name or as LAT,LON",
          file,
          Text.list(Indices.list(places.size(), i -> (i + 1) + " " + places.get(i).describe())));
    }
    if (places.size() > 1) {
      warn.accept(
          WarningCode.DATA_ASSUMED.note("The place is " + places.get(index).describe() + "."));
    }
    return index;
  }

  private Warning standingFor(Place wanted, List<Place> all) {
    double spacing =
        all.stream().mapToDouble(this::distance).filter(each -> each > 0).min().orElse(FAR.hi());
    boolean far = distance(wanted) > Math.max(FAR.lo(), Math.min(FAR.hi(), 2 * spacing));
    return WarningCode.DATA_ASSUMED.of(
        far,
        "The place is %s%s",
        describe(),
        far
            ? Text.format(
                ", the nearest that has waves. It lies %.0f km away, where the sea may be quite"
                    + " different.",
                KM_IN_DEGREE * distance(wanted))
            : ".");
  }
}
