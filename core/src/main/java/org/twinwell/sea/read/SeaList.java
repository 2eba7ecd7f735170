package org.twinwell.sea.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.twinwell.input.Cells;
import org.twinwell.input.Heading;
import org.twinwell.input.Spelling;
import org.twinwell.input.UserTable;
import org.twinwell.model.Warning;
import org.twinwell.sea.SiteChoice;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/** A table with a row for each time or each sea state. */
final class SeaList {
  /** A hindcast numbers the columns of its places from 0. */
  private static final Pattern NUMBERED = Pattern.compile("(.+)_(\\d{1,9})");

  private static final int MOST_PLACES = 20_000;

  private final UserTable table;
  private final SiteChoice choice;
  private final ToDoubleFunction<Cells.Row> time;
  private final boolean isSeries;
  private final int station;
  private final int latitude;
  private final int longitude;
  private final List<Place> places = new ArrayList<>();
  private final Map<Place, Integer> indices = new HashMap<>();

  private SeaList(UserTable table, SiteChoice choice) {
    this.table = table;
    this.choice = choice;
    Optional<ToDoubleFunction<Cells.Row>> dates = Dates.in(table.headings(), table.sample());
    time = dates.orElse(row -> Double.NaN);
    isSeries = dates.isPresent() || column("year|yr|yy(yy)?|month|day") >= 0;
    // In a list of seas, a name is that of a sea.
    station =
        isSeries && column(Place.STATION) < 0
            ? column("name|node|point|deployment")
            : column(Place.STATION);
    // SWAN gives its points in the units of its grid.
    latitude = column("lat(itude)?|yp");
    longitude = column("lon(g|gitude)?|xp");
  }

  /** The records, if a header names a height. */
  static Optional<Bins> read(Cells cells, SiteChoice choice, Supplier<Bins> bins) {
    return UserTable.naming(
            cells,
            cell ->
                SeaColumns.isHeight(cell, choice) || SeaColumns.isHeight(unnumbered(cell), choice))
        // A scatter table's corner may name the height too.
        .filter(table -> Lists.filter(table.headings(), SeaList::isBin).size() < 2)
        .map(table -> new SeaList(table, choice).records(bins));
  }

  private static boolean isBin(Heading heading) {
    return heading.name().matches("[(\\[]?[\\d.]+ ?[-,] ?[\\d.]+[)\\]]?");
  }

  private static String unnumbered(String name) {
    return NUMBERED.matcher(name).replaceFirst("$1");
  }

  private int column(String pattern) {
    return Heading.first(table.headings(), pattern);
  }

  private Bins records(Supplier<Bins> bins) {
    List<String> suffixes =
        table.headings().stream()
            .map(Heading::name)
            .filter(
                name ->
                    !SeaColumns.isHeight(name, choice)
                        && SeaColumns.isHeight(unnumbered(name), choice))
            .map(name -> name.substring(unnumbered(name).length()))
            .distinct()
            .toList();
    Path file = table.cells().file();
    if (!suffixes.isEmpty()) {
      List<Place> numbered =
          Lists.map(suffixes, suffix -> new Place(suffix, Double.NaN, Double.NaN));
      String own = suffixes.get(Place.among(numbered, choice.place(), file, said -> {}));
      UnaryOperator<String> renamed =
          name ->
              name.endsWith(own)
                  ? unnumbered(name)
                  : suffixes.stream().anyMatch(name::endsWith) ? "" : name;
      List<Heading> headings =
          Lists.map(table.headings(), each -> each.named(renamed.apply(each.name())));
      return read(headings, bins.get(), 0).finish();
    }
    SeaColumns first = read(table.headings(), bins.get(), 0);
    List<Warning> said = new ArrayList<>();
    int chosen = places.isEmpty() ? 0 : Place.among(places, choice.place(), file, said::add);
    Bins records = (chosen == 0 ? first : read(table.headings(), bins.get(), chosen)).finish();
    records.warnings.addAll(0, said);
    return records;
  }

  /** Takes the rows of one place, and lists the others as they are met. */
  private SeaColumns read(List<Heading> headings, Bins bins, int place) {
    SeaColumns columns =
        new SeaColumns(
            headings, column -> Flag.of(column, headings), isSeries, choice, table, bins);
    table.scan(
        row -> {
          IntToDoubleFunction values =
              column ->
                  Flag.ofWord(row.cell(column)).orElseGet(() -> table.cells().number(row, column));
          if (placeOf(row, columns.hasHeight(values), place) == place) {
            columns.take(
                values, () -> isSeries ? bins.weightAt(time.applyAsDouble(row)) : 1, row.line());
          }
        });
    bins.format = isSeries ? "time series" : "list of sea states";
    return columns;
  }

  /** The index of a row's place. A place without any height, as on land, gets none. */
  private int placeOf(Cells.Row row, boolean hasHeight, int otherwise) {
    Place own =
        new Place(
            station < 0 ? "" : row.cell(station), degrees(row, latitude), degrees(row, longitude));
    int known =
        indices.containsKey(own)
            ? indices.get(own)
            : Indices.first(places.size(), i -> places.get(i).isSameAs(own));
    if (known >= 0) {
      return known;
    }
    if (!hasHeight) {
      return own.name().isEmpty() && Double.isNaN(own.latitude()) ? otherwise : -1;
    }
    if (places.size() == MOST_PLACES) {
      throw row.line().refusal("there are more than %d places; keep the rows of one", MOST_PLACES);
    }
    indices.put(own, places.size());
    places.add(own);
    return places.size() - 1;
  }

  /** NaN unless it is a plain number, and no fill value. */
  private static double degrees(Cells.Row row, int column) {
    String cell = column < 0 ? "" : row.cell(column);
    double value = Spelling.number(cell.replace(',', '.'));
    return Math.abs(value) <= 360 || !cell.matches("-?9+(\\.[09]*)?") ? value : Double.NaN;
  }
}
