package org.twinwell.sea;

import org.twinwell.model.Text;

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
}
