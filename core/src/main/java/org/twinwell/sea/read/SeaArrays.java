package org.twinwell.sea.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.twinwell.input.ArrayFile;
import org.twinwell.input.Heading;
import org.twinwell.input.Origin;
import org.twinwell.input.Quantity;
import org.twinwell.input.Variable;
import org.twinwell.model.BadInputException;
import org.twinwell.sea.SiteChoice;
import org.twinwell.util.Indices;
import org.twinwell.util.Matrices;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * A NetCDF file of heights and periods, or of spectra, over time. Only the chosen place is read.
 */
final class SeaArrays implements Origin {
  private final Path file;
  private final List<Variable> variables;
  private final List<Heading> headings = new ArrayList<>();

  private SeaArrays(Path file, ArrayFile arrays) {
    this.file = file;
    variables = arrays.names().stream().flatMap(name -> arrays.find(name).stream()).toList();
    for (Variable each : variables) {
      headings.add(
          new Heading(
              headings.size(), each.name(), each.text("units"), each.text("standard_name"), ""));
    }
  }

  static Bins read(Path file, SiteChoice choice, Bins bins) {
    return ArrayFile.read(file, arrays -> new SeaArrays(file, arrays).records(choice, bins));
  }

  @Override
  public BadInputException refusal(String message, Object... values) {
    return Require.refusal("%s: %s", file, Text.message(message, values));
  }

  private Variable variable(Heading heading) {
    return variables.get(heading.column());
  }

  private Bins records(SiteChoice choice, Bins bins) {
    List<Heading> spectra = Quantity.SPECTRUM.among(headings);
    if (spectra.size() == 1
        && choice.columns().isEmpty()
        && Quantity.HEIGHT.among(headings).isEmpty()
        && Quantity.LOOSE_HEIGHT.among(headings).isEmpty()) {
      return spectra(spectra.get(0), choice, bins);
    }
    SeaColumns columns = new SeaColumns(headings, this::flags, true, choice, this, bins);
    Grid grid = new Grid(variables, headings, columns.heightColumn(), -1);
    grid.scan(
        columns::hasHeight,
        choice.place(),
        bins.warnings::add,
        (levels, time) -> {
          IntToDoubleFunction row =
              levels.stream().filter(columns::hasHeight).findFirst().orElse(levels.get(0));
          columns.take(row, () -> bins.weightAt(time), this);
        });
    bins.format = "NetCDF time series";
    return columns.finish();
  }

  private Bins spectra(Heading spectrum, SiteChoice choice, Bins bins) {
    List<String> own = variable(spectrum).dimensions();
    if (own.stream().anyMatch(axis -> axis.matches("(?i).*dir.*"))) {
      throw refusal(
          "its spectra are directional; integrate them over direction, or give Hm0 and Te");
    }
    double factor = Quantity.SPECTRUM.factor(spectrum, this);
    Heading frequency =
        Quantity.HERTZ.among(headings).stream()
            .filter(each -> Grid.isAxis(variable(each), own))
            .findFirst()
            .orElseThrow(() -> refusal("its spectra have no axis of frequency in Hz"));
    double[] stated = Indices.map(variable(frequency).size(), variable(frequency).unpacked());
    double[] hertz = Matrices.scaled(stated, Quantity.HERTZ.factor(frequency, this));
    int axis = own.indexOf(variable(frequency).dimensions().get(0));
    int column = spectrum.column();
    Grid grid = new Grid(variables, headings, column, axis);
    grid.scan(
        row -> !Double.isNaN(row.applyAsDouble(column)),
        choice.place(),
        bins.warnings::add,
        (rows, time) ->
            bins.add(
                hertz,
                Indices.map(hertz.length, i -> factor * rows.get(i).applyAsDouble(column)),
                time));
    bins.format = "NetCDF spectra";
    return bins;
  }

  /** The flags that a variable names as its own, or that are named after it. */
  private List<Flag> flags(Heading column) {
    List<String> named = List.of(variable(column).text("ancillary_variables").split("[\\s,]+", -1));
    return headings.stream()
        .filter(
            each ->
                Flag.isNamedFor(column, each)
                    || (named.contains(each.name())
                        && !variable(each).text("flag_meanings").isEmpty()))
        .map(each -> Flag.of(each, variable(each)))
        .toList();
  }
}
