package org.twinwell.attractor;

import java.io.Serializable;
import java.util.List;
import org.twinwell.model.Internal;
import org.twinwell.util.Indices;

/**
 * How hard a census looks. Lengths are in wave periods.
 *
 * @param horizon a start that is still unexplained then is undecided
 * @param patience the least that every start is given to be captured
 * @param probeLength the least that each probe of an aperiodic motion must last
 * @param cloudPoints the strobe points that are kept of each probe
 * @param tangents how many probes give the Lyapunov exponent
 * @param tangentLength the least that each of them is followed
 * @param regionTrials the points that test a capture region
 * @param precise whether periodic orbits are reported from a step a quarter as long
 */
@Internal
public record SearchLimits(
    int horizon,
    int patience,
    int probeLength,
    int cloudPoints,
    int tangents,
    int tangentLength,
    int regionTrials,
    boolean precise)
    implements Serializable {
  /** The longest period that is recognised. */
  public static final int LONGEST_PERIOD = 64;

  /** The probes of an aperiodic motion: enough to fill the widest vector kernel. */
  static final int PROBES = 16;

  /** The area contraction of the paper's model where it is chaotic; lengths are set for that. */
  private static final double USUAL_CONTRACTION = 2;

  /** Beside a periodic attractor chaos has somewhere to end, so it must last this much longer. */
  private static final int RIVAL_FACTOR = 4;

  /** A start is given the time in which damping shrinks its distance 400-fold, or e⁶. */
  private static final double SETTLING_CONTRACTION = 12;

  /** For one wave and many starts. */
  public static SearchLimits thorough(int horizon) {
    return new SearchLimits(horizon, 32, horizon / 16, 1024, PROBES, 2048, 256, true);
  }

  /** For each wave of a diagram or a small map. */
  public static SearchLimits diagram(int horizon) {
    return new SearchLimits(horizon, 40, horizon / 32, 128, PROBES, 64, 16, true);
  }

  /** For choosing a step, where only the labels count. */
  public static SearchLimits trial(int horizon) {
    return new SearchLimits(horizon, 32, horizon / 256, 128, 4, 8, 16, false);
  }

  /** For each wave of a large map. */
  public static SearchLimits map(int horizon) {
    return new SearchLimits(horizon, 12, horizon / 170, 96, 2, 8, 4, false);
  }

  /** The most strobe points that are reported of an aperiodic attractor. A large map draws none. */
  int reportedPoints() {
    return precise ? 4096 : 1;
  }

  /** The periods that a start runs before it is first looked at. */
  int firstRun() {
    return Math.min(patience, Settle.SHORTEST_RUN);
  }

  /**
   * The waves that are tested in each batch. Its size bounds the memory of the traces, which are
   * short in a large map.
   */
  <T> List<List<T>> batches(List<T> waves) {
    int size = precise ? 128 : 512;
    return Indices.list(
        (waves.size() + size - 1) / size,
        i -> waves.subList(i * size, Math.min(waves.size(), (i + 1) * size)));
  }

  /**
   * Bounds the passes of a census through its stages. It takes a few dozen, and more with light
   * damping.
   */
  int mostPasses() {
    return 256 + horizon;
  }

  /** Bounds the periods for which probes test one wave. A single test can take half the horizon. */
  int mostProbing() {
    return 1024 + 8 * horizon;
  }

  /** The age past which a start is no longer expected to be captured. */
  int patience(WaveCase wave, Catalogue known) {
    int settling = (int) Math.min(horizon / 8.0, SETTLING_CONTRACTION / wave.contraction());
    return Math.min(horizon, Math.max(Math.max(patience, settling), 2 * known.longestTransient()));
  }

  /** How long each probe must last. Chaotic transients grow longer as the damping falls. */
  int probeLength(WaveCase wave) {
    return (int)
        Math.min(horizon / 2.0, probeLength * Math.max(1, USUAL_CONTRACTION / wave.contraction()));
  }

  /** How long each probe must last where some attractors are known. A rival orbit lengthens it. */
  int probeLength(WaveCase wave, Catalogue known) {
    return Math.min(horizon / 2, probeLength(wave) * (known.orbits().isEmpty() ? 1 : RIVAL_FACTOR));
  }
}
