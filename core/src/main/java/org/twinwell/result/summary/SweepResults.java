package org.twinwell.result.summary;

import org.twinwell.sweep.SweepTally;

/**
 * The keys of every command that sweeps waves.
 *
 * @param undecided the fraction of all starts
 * @param undecidedCells the fraction of the waves with any undecided start
 */
public record SweepResults(double undecided, double diverged, double undecidedCells) {
  public static SweepResults of(SweepTally tally) {
    return new SweepResults(tally.undecided(), tally.diverged(), tally.undecidedWaves());
  }
}
