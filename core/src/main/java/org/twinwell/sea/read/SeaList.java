package org.twinwell.sea.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.twinwell.input.Cells;
import org.twinwell.input.Quantity;
import org.twinwell.input.Spelling;
import org.twinwell.model.WarningCode;
import org.twinwell.sea.Site;
import org.twinwell.sea.SiteChoice;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/** A table with a row for each time or each sea state. It is read a row at a time. */
public final class SeaList {
  /** A hindcast numbers the columns of its places from 0. */
  private static final Pattern NUMBERED = Pattern.compile("(.+)_(\\d{1,9})");

  private static final int MOST_PLACES = 1000;

  private final Cells cells;
  private final Cells.Row header;
  private final Cells.Row units;
  private final SiteChoice choice;
  private final int station;
  private final int latitude;
  private final int longitude;
  private final int width;
  private final List<Place> places = new ArrayList<>();

  private SeaList(Cells cells, int at, SiteChoice choice) {
    this.cells = cells;
    this.choice = choice;
    header = cells.rows().get(at);
    Cells.Row below = cells.rows().get(Math.min(cells.rows().size() - 1, at + 1));
    units =
        below.numbers() == 0
                && !below.equals(header)
                && below.cells().stream().noneMatch(cell -> cell.matches("(?i).*\\d\\d.*|nan|mm"))
            ? below
            : new Cells.Row(header.line(), List.of());
    station = column("station(id|name)?|site(id|name)?|location(id)?|buoy(id)?|gid");
    latitude = column("lat(itude)?");
    longitude = column("lon(g|gitude)?");
    width = header.width();
  }

  /** The site, if a header names a height. */
  public static Optional<Site> read(Cells cells, SiteChoice choice, Supplier<Bins> bins) {
    List<Cells.Row> rows = cells.rows();
    int found = -1;
    // Of lines that name it before its numbers begin, the last is the header.
    for (int at = 0; at < rows.size() && (found < 0 || rows.get(at).numbers() < 2); at++) {
      Cells.Row row = rows.get(at);
      boolean names =
          row.width() > 1
              && row.numbers() < 2
              && row.cells().stream()
                  .anyMatch(
                      cell ->
                          SeaColumns.isHeight(cell, choice)
                              || SeaColumns.isHeight(unnumbered(cell), choice));
      found = names ? at : found;
    }
    return found < 0 ? Optional.empty() : Optional.of(new SeaList(cells, found, choice).site(bins));
  }

  private static String unnumbered(String name) {
    return NUMBERED.matcher(name).replaceFirst("$1");
  }

  private int column(String pattern) {
    return Indices.first(
        header.cells().size(),
        i -> Quantity.plain(header.cell(i).split("[(\\[]", 2)[0]).matches(pattern));
  }

  private Site site(Supplier<Bins> bins) {
    List<String> suffixes =
        header.cells().stream()
            .filter(
                cell ->
                    !SeaColumns.isHeight(cell, choice)
                        && SeaColumns.isHeight(unnumbered(cell), choice))
            .map(cell -> cell.substring(unnumbered(cell).length()))
            .distinct()
            .toList();
    if (!suffixes.isEmpty()) {
      String own =
          suffixes.get(
              Place.among(
                  Lists.map(suffixes, suffix -> new Place(suffix, Double.NaN, Double.NaN)),
                  choice.place(),
                  cells.file()));
      return read(
              Lists.map(
                  header.cells(),
                  cell ->
                      cell.endsWith(own)
                          ? unnumbered(cell)
                          : suffixes.stream().anyMatch(cell::endsWith) ? "" : cell),
              bins.get(),
              0)
          .get();
    }
    Supplier<Site> first = read(header.cells(), bins.get(), 0);
    int chosen = places.isEmpty() ? 0 : Place.among(places, choice.place(), cells.file());
    return (chosen == 0 ? first : read(header.cells(), bins.get(), chosen)).get();
  }

  /** Takes the rows of one place, and lists the others as they are met. */
  private Supplier<Site> read(List<String> names, Bins bins, int place) {
    SeaColumns columns =
        new SeaColumns(names, units::cell, false, choice, why -> header.line().refusal("%s", why));
    int time = SeaColumns.timeColumn(names);
    cells.scanAfter(
        units.cells().isEmpty() ? header : units,
        given -> {
          // Downloads that were joined end to end repeat their header.
          if (given.cells().equals(header.cells()) || given.cells().equals(units.cells())) {
            return;
          }
          Cells.Row row = aligned(given, time);
          IntToDoubleFunction values = column -> cells.number(row, column);
          if (placeOf(row, columns.hasHeight(values), place) == place) {
            columns.take(values, bins, why -> row.line().refusal("%s", why));
          }
        });
    return () -> {
      if (places.size() > 1) {
        bins.warnings.add(
            WarningCode.DATA_ASSUMED.note("The place is " + places.get(place).describe() + "."));
      }
      return columns.site(bins, time < 0 ? "list of sea states" : "time series");
    };
  }

  /** Where spaces part the cells, a date may take several. */
  private Cells.Row aligned(Cells.Row row, int time) {
    int extra = row.width() - width;
    if (extra > 0 && cells.isSpaced() && time >= 0) {
      List<String> joined = new ArrayList<>(row.cells());
      joined.subList(time + 1, time + 1 + extra).clear();
      return new Cells.Row(row.line(), joined);
    }
    row.requireWithin(width);
    return row;
  }

  /** The index of a row's place. A place without any height, as on land, gets none. */
  private int placeOf(Cells.Row row, boolean hasHeight, int otherwise) {
    Place own =
        new Place(
            station < 0 ? "" : row.cell(station), degrees(row, latitude), degrees(row, longitude));
    for (int i = 0; i < places.size(); i++) {
      if (places.get(i).isSameAs(own)) {
        return i;
      }
    }
    if (!hasHeight) {
      return own.name().isEmpty() && Double.isNaN(own.latitude()) ? otherwise : -1;
    }
    if (places.size() == MOST_PLACES) {
      throw row.line().refusal("there are more than %d places; keep the rows of one", MOST_PLACES);
    }
    places.add(own);
    return places.size() - 1;
  }

  /** NaN unless it is a plain number. */
  private static double degrees(Cells.Row row, int column) {
    double value = column < 0 ? Double.NaN : Spelling.number(row.cell(column).replace(',', '.'));
    return Math.abs(value) <= 360 ? value : Double.NaN;
  }
}
