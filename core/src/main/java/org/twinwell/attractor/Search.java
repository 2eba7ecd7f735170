package org.twinwell.attractor;

import java.util.List;
import java.util.function.IntFunction;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Stepper;
import org.twinwell.model.Internal;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;

/** What every stage of a census works with. Waves are known by their index in {@code waves}. */
@Internal
public record Search(
    Stepper stepper, SearchLimits limits, List<WaveCase> waves, boolean forcesDouble) {
  /** A search in the stepper's own precision. */
  public Search(Stepper stepper, SearchLimits limits, List<WaveCase> waves) {
    this(stepper, limits, waves, false);
  }

  WaveCase wave(int index) {
    return forcesDouble ? waves.get(index).inDouble() : waves.get(index);
  }

  StateScale scale(int index) {
    return wave(index).scale();
  }

  int dimension() {
    return waves.get(0).absorber().dimension();
  }

  /** A search of these waves at half the step. */
  Search refined() {
    return new Search(stepper, limits, Lists.map(waves, WaveCase::refined), forcesDouble);
  }

  /**
   * This search for what decides: starts may run in single precision, but orbits are judged in
   * double.
   */
  public Search inDouble() {
    return forcesDouble || waves.get(0).scale().equals(waves.get(0).scale().inDouble())
        ? this
        : new Search(stepper, limits, waves, true);
  }

  /** Runs every row until it is captured, diverges or reaches its goal. */
  void advance(Ensemble rows) {
    rows.requireDouble(forcesDouble);
    // A large map reads only kinds and periods from its traces, to a hundred times a float's error.
    rows.roundTraces(!limits.precise());
    stepper.advance(rows);
  }

  /** An empty ensemble in which nothing is captured. */
  Ensemble ensemble(Observers observers) {
    return new Ensemble(dimension(), observers, index -> waves.get(index).load());
  }

  /** Each wave's load, with the capture regions of its catalogue. */
  IntFunction<Load> capturing(List<Catalogue> catalogues) {
    return index -> waves.get(index).load().stoppingIn(catalogues.get(index).regions());
  }

  /**
   * The mirror images of some states: each is carried half a period on, and negated. Under a law
   * that is not odd a state stands in for its own image.
   */
  List<double[]> mirrored(List<Seed> seeds) {
    Ensemble halves =
        new Ensemble(
            dimension(),
            Observers.NONE,
            index -> Load.of(wave(index).drives().firstHalf(), wave(index).force()));
    seeds.forEach(seed -> halves.add(seed.wave(), seed.state(), wave(seed.wave()).isOdd() ? 1 : 0));
    advance(halves);
    return Indices.list(
        halves.size(),
        row -> Matrices.scaled(halves.state(row), wave(halves.wave(row)).isOdd() ? -1 : 1));
  }
}
