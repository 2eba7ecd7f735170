package org.twinwell.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
import org.twinwell.model.Absorber;
import org.twinwell.model.Wave;
import org.twinwell.sweep.SweepGrid.Place;
import org.twinwell.util.Lists;

/** The census of a block of a sweep's waves, in which each tries its neighbours' attractors. */
final class BlockCensus {
  private static final int[][] NEIGHBOURS = {{0, -1}, {0, 1}, {-1, 0}, {1, 0}};

  private final SweepGrid grid;
  private final SearchLimits limits;
  private final Backend backend;
  // All by the number of a study; the drives by its column too.
  private final Map<Integer, Object> kernels = new HashMap<>();
  private final Map<Integer, double[]> starts = new HashMap<>();
  private final Map<List<Integer>, Drives> drives = new HashMap<>();

  BlockCensus(SweepGrid grid, SearchLimits limits, Backend backend) {
    this.grid = grid;
    this.limits = limits;
    this.backend = backend;
  }

  /**
   * The findings at some places. Those around them get a quick look, for attractors to try.
   *
   * @param seeds further states that each place tries
   */
  List<Findings> take(List<Place> places, List<double[]> seeds) {
    return byKernel(places, alike -> takeAlike(alike, seeds));
  }

  /**
   * The findings at some places, in double precision and without their neighbours. Each tries the
   * attractors of its entry in {@code earlier}, unless that is empty.
   */
  List<Findings> takeAlone(List<Place> places, List<Findings> earlier) {
    return byKernel(
        places,
        alike -> {
          Census census = begin(search(alike).inDouble(), alike);
          for (int wave = 0; wave < alike.size() && !earlier.isEmpty(); wave++) {
            census.seed(wave, earlier.get(places.indexOf(alike.get(wave))).catalogue());
          }
          return census.conclude();
        });
  }

  /** One ensemble holds only models that share a kernel, so each such part is worked on apart. */
  private <T> List<T> byKernel(List<Place> places, Function<List<Place>, List<T>> work) {
    Map<Object, List<Place>> parts = new LinkedHashMap<>();
    for (Place place : places) {
      Object kernel = grid.studies().size() == 1 ? "" : kernel(place);
      parts.computeIfAbsent(kernel, key -> new ArrayList<>()).add(place);
    }
    Map<Place, T> results = new HashMap<>();
    for (List<Place> part : parts.values()) {
      Iterator<T> done = work.apply(part).iterator();
      part.forEach(place -> results.put(place, done.next()));
    }
    return Lists.map(places, results::get);
  }

  private Object kernel(Place place) {
    Absorber absorber = grid.study(place).absorber();
    return kernels.computeIfAbsent(
        grid.owner(place),
        owner ->
            List.of(
                absorber.spring().form(),
                absorber.radiation(),
                absorber.dissipates(),
                absorber.dimension(),
                absorber.power().damper() == 0));
  }

  private List<Findings> takeAlike(List<Place> places, List<double[]> seeds) {
    Map<Place, Integer> index = new HashMap<>();
    places.forEach(place -> index.put(place, index.size()));
    Search search = search(places);
    Census census = begin(search, places);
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
    List<Catalogue> glanced = byKernel(around, alike -> begin(search(alike), alike).settleEarly());
    for (int i = 0; i < glanced.size(); i++) {
      census.seed(besides.get(i), glanced.get(i));
    }
    for (int wave = 0; wave < places.size(); wave++) {
      for (double[] seed : seeds) {
        census.seed(wave, seed);
      }
    }
    List<Findings> findings = census.conclude();
    return grid.first().settings().stepsPerPeriod() == 0
        ? StepHalving.resolve(search, findings, wave -> starts(places.get(wave)))
        : findings;
  }

  /** Those beside a place whose states it can take. */
  private List<Place> neighbours(Place place) {
    List<Place> all = new ArrayList<>();
    for (int[] offset : NEIGHBOURS) {
      Place other = new Place(place.row() + offset[0], place.column() + offset[1]);
      if (other.row() >= 0
          && other.row() < grid.rows()
          && other.column() >= 0
          && other.column() < grid.columns()
          && grid.study(other).absorber().dimension() == grid.study(place).absorber().dimension()) {
        all.add(other);
      }
    }
    return all;
  }

  private Search search(List<Place> places) {
    List<WaveCase> waves = new ArrayList<>();
    for (Place place : places) {
      Wave wave = grid.wave(place);
      Drives shared =
          drives.computeIfAbsent(
              List.of(grid.owner(place), place.column()),
              key ->
                  new Drives(
                      grid.study(place).absorber(), wave.omega(), grid.stepsPerPeriod(place)));
      waves.add(WaveCase.of(shared, wave, backend.info().precision()));
    }
    return new Search(backend::advance, limits, waves);
  }

  private double[] starts(Place place) {
    return starts.computeIfAbsent(
        grid.owner(place),
        owner -> {
          SweepStudy study = grid.study(place);
          double[] scattered =
              Points.join(List.of(study.window().scatter(study.starts(), study.settings().seed())));
          // The last start is the one at rest.
          return Arrays.copyOf(scattered, scattered.length + 2);
        });
  }

  private Census begin(Search search, List<Place> places) {
    Census census = new Census(search);
    for (int wave = 0; wave < places.size(); wave++) {
      census.start(wave, starts(places.get(wave)));
    }
    return census;
  }
}
