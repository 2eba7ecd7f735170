package org.twinwell.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.twinwell.attractor.Catalogue;
import org.twinwell.attractor.Census;
import org.twinwell.attractor.Drives;
import org.twinwell.attractor.Findings;
import org.twinwell.attractor.Points;
import org.twinwell.attractor.Search;
import org.twinwell.attractor.SearchLimits;
import org.twinwell.attractor.StepHalving;
import org.twinwell.attractor.WaveCase;
import org.twinwell.backend.Backend;

/** The census of a block of a sweep's waves, in which each tries its neighbours' attractors. */
final class BlockCensus {
  private static final int[][] NEIGHBOURS = {{0, -1}, {0, 1}, {-1, 0}, {1, 0}};

  private final SweepStudy study;
  private final SearchLimits limits;
  private final Backend backend;
  private final double[] starts;
  private final Map<Integer, Drives> drives = new HashMap<>();

  /** A place in the grid of waves. */
  record Place(int row, int column) {}

  BlockCensus(SweepStudy study, SearchLimits limits, Backend backend) {
    this.study = study;
    this.limits = limits;
    this.backend = backend;
    double[] scattered =
        Points.join(List.of(study.window().scatter(study.starts(), study.settings().seed())));
    // The last start is the one at rest.
    starts = Arrays.copyOf(scattered, scattered.length + 2);
  }

  /**
   * The findings at some places. Those around them get a quick look, for attractors to try.
   *
   * @param seeds further states that each place tries
   */
  List<Findings> take(List<Place> places, List<double[]> seeds) {
    Map<Place, Integer> index = new HashMap<>();
    places.forEach(place -> index.put(place, index.size()));
    Search search = search(places);
    Census census = begin(search);
    List<Place> around = new ArrayList<>();
    List<Integer> besides = new ArrayList<>();
    for (int wave = 0; wave < places.size(); wave++) {
      List<Integer> inside = new ArrayList<>();
      for (Place other : neighbours(places.get(wave))) {
        Integer known = index.get(other);
        if (known != null) {
          inside.add(known);
        } else {
          around.add(other);
          besides.add(wave);
        }
      }
      census.setNeighbours(wave, inside.stream().mapToInt(i -> i).toArray());
    }
    census.settleEarly();
    List<Catalogue> glanced = around.isEmpty() ? List.of() : begin(search(around)).settleEarly();
    for (int i = 0; i < glanced.size(); i++) {
      census.seed(besides.get(i), glanced.get(i));
    }
    for (int wave = 0; wave < places.size(); wave++) {
      for (double[] seed : seeds) {
        census.seed(wave, seed);
      }
    }
    List<Findings> findings = census.conclude();
    return study.settings().stepsPerPeriod() == 0
        ? StepHalving.resolve(search, findings, starts)
        : findings;
  }

  private List<Place> neighbours(Place place) {
    List<Place> all = new ArrayList<>();
    for (int[] offset : NEIGHBOURS) {
      int row = place.row + offset[0];
      int column = place.column + offset[1];
      if (row >= 0
          && row < study.waves().rows()
          && column >= 0
          && column < study.waves().columns()) {
        all.add(new Place(row, column));
      }
    }
    return all;
  }

  private Search search(List<Place> places) {
    List<WaveCase> waves = new ArrayList<>();
    for (Place place : places) {
      Drives shared =
          drives.computeIfAbsent(
              place.column,
              column ->
                  new Drives(
                      study.absorber(),
                      study.waves().omegas()[column],
                      study.stepsPerPeriod(column, warning -> {})));
      waves.add(
          WaveCase.of(
              shared, study.waves().at(place.row, place.column), backend.info().precision()));
    }
    return new Search(backend::advance, limits, waves);
  }

  private Census begin(Search search) {
    Census census = new Census(search);
    for (int wave = 0; wave < search.waves().size(); wave++) {
      census.start(wave, starts);
    }
    return census;
  }
}
