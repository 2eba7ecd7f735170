package org.twinwell.run;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinwell.device.Model;
import org.twinwell.model.WarningCode;
import org.twinwell.result.summary.MapResults;
import org.twinwell.result.summary.SweepResults;
import org.twinwell.store.Csv;
import org.twinwell.store.Npy;
import org.twinwell.store.ResultFolder;
import org.twinwell.sweep.Band;
import org.twinwell.sweep.Cell;
import org.twinwell.sweep.DesignMap;
import org.twinwell.sweep.Survey;
import org.twinwell.sweep.Sweep;
import org.twinwell.sweep.SweepGrid;
import org.twinwell.sweep.SweepTally;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;

/** The kinds of motion and the power over two axes. */
class MapPlan extends SweepPlan {
  static final Span AMPLITUDES = new Span(0.005, 0.2, 128);
  static final Span OMEGAS = new Span(0.2, 1.6, 128);
  private static final List<String> ARRAYS =
      List.of(
          "regimes.npy",
          "coexisting.npy",
          "wells.npy",
          "power.npy",
          "power_expected.npy",
          "cwr.npy");

  /** So many of them are counts or bits. */
  private static final int OF_BYTES = 3;

  /** The row below the escape should lie within this share of it. */
  private static final double CLOSE_ROWS = 0.15;

  private MapResults.@Nullable Best best;

  MapPlan(Study study, Span amplitudes, Span omegas) {
    super(study, 2, amplitudes, omegas);
    files.addAll(ARRAYS);
    files.addAll(List.of("amplitude.npy", "omega.npy", "bandwidth.csv"));
  }

  @Override
  List<Record> save(Sweep sweep, Job job) throws IOException {
    SweepTally tally = new SweepTally(sweep.grid());
    DesignMap.Reader reader = new DesignMap.Reader(sweep.grid());
    writeTogether(
        job.folder,
        List.of(),
        outs -> {
          for (int i = 0; i < outs.size(); i++) {
            outs.get(i)
                .write(
                    Npy.header(
                        i < OF_BYTES ? Npy.Type.UINT8 : Npy.Type.FLOAT64,
                        grid.rows(),
                        grid.columns()));
          }
          int index = 0;
          for (List<Cell> cells : sweep.cells()) {
            reader.add(cells);
            tally.add(cells);
            write(cells.stream().map(Cell::survey).toList(), index++, outs);
          }
        });
    saveAxis("amplitude.npy", waves.levels(), job);
    saveAxis("omega.npy", waves.omegas(), job);
    DesignMap map = reader.finish(job.backend(), sweep.progress());
    String header = grid.across() == 1 ? header("amplitude,lo,hi") : "amplitude,lo,hi";
    job.folder.table("bandwidth.csv", header, rows -> addBands(map, rows));
    job.warn(map.warnings());
    warnOf(tally, job);
    double unit = model.units().level(waves.grid().isForce());
    noteEscape(map.escape(), unit, job);
    return List.of(
        new MapResults(
            new MapResults.CriticalAmplitudes(
                map.escape() * unit, map.bandOpens() * unit, map.chaosLimits() * unit),
            sweep.grid().check().cells() == 0 ? null : sweep.grid().check(),
            best),
        SweepResults.of(tally));
  }

  /** The escape is the level of a row, so it is known only to the spacing of the rows. */
  private void noteEscape(double escape, double unit, Job job) {
    double[] levels = waves.grid().levels();
    int row = Arrays.binarySearch(levels, escape);
    if (row > 0 && levels[row - 1] < (1 - CLOSE_ROWS) * escape) {
      String symbol = model.units().si() ? " " + axes.get(0).unit() : "";
      job.warnings.add(
          WarningCode.NOT_CONVERGED.note(
              "The escape lies somewhere between the rows at %.3s and %.3s%s, and the upper is"
                  + " given. More rows there would place it better.",
              levels[row - 1] * unit, escape * unit, symbol));
    }
  }

  private void write(List<Survey> row, int index, List<OutputStream> outs) throws IOException {
    double[][] numbers = new double[ARRAYS.size() - OF_BYTES][row.size()];
    for (int i = 0; i < row.size(); i++) {
      Survey survey = row.get(i);
      Model own = model(new SweepGrid.Place(index, i));
      outs.get(0).write(survey.regimes());
      outs.get(1).write(survey.coexisting());
      outs.get(2).write(Math.min(255, own.absorber().spring().landscape().wells().length));
      numbers[0][i] = survey.powerFromRest() * own.units().power();
      numbers[1][i] = survey.expectedPower() * own.units().power();
      numbers[2][i] = own.absorber().captureWidthRatio(survey.wave(), survey.expectedPower());
      if (numbers[1][i] > (best == null ? 0 : best.power())) {
        best =
            new MapResults.Best(
                numbers[1][i], axes.get(0).values()[index], axes.get(1).values()[i]);
      }
    }
    for (int i = 0; i < numbers.length; i++) {
      outs.get(OF_BYTES + i).write(Npy.bytes(numbers[i]));
    }
  }

  /** A band is one of frequency, so rows that run along a parameter have none. */
  private void addBands(DesignMap map, Csv.Rows rows) {
    for (int row = 0; grid.across() == 1 && row < grid.rows(); row++) {
      SweepGrid.Place place = new SweepGrid.Place(row, 0);
      Optional<Band> band = map.bands().get(row);
      double[] edges = {
        band.map(Band::lo).orElse(Double.NaN), band.map(Band::hi).orElse(Double.NaN)
      };
      rows.add(level(place), Matrices.scaled(edges, units(place).frequency()), varied(place));
    }
  }

  private void saveAxis(String file, double[] axis, Job job) throws IOException {
    job.folder.write(
        file,
        out -> {
          out.write(Npy.header(Npy.Type.FLOAT64, axis.length));
          out.write(Npy.bytes(axis));
        });
  }

  private interface Content {
    void write(List<OutputStream> arrays) throws IOException;
  }

  /** Opens the arrays one after another. They grow together, so that the tiles are read once. */
  private static void writeTogether(ResultFolder folder, List<OutputStream> open, Content content)
      throws IOException {
    if (open.size() == ARRAYS.size()) {
      content.write(open);
    } else {
      folder.write(
          ARRAYS.get(open.size()),
          out -> writeTogether(folder, Lists.concat(open, List.of(out)), content));
    }
  }
}
