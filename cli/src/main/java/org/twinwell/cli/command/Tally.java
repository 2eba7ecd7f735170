package org.twinwell.cli.command;

import java.util.Map;
import org.twinwell.attractor.Census;
import org.twinwell.attractor.Regime;
import org.twinwell.cli.run.Job;
import org.twinwell.model.Absorber;
import org.twinwell.store.Json;
import org.twinwell.sweep.Survey;

/** Counts the starts and waves of a sweep that were left without an attractor. */
final class Tally {
  private long waves;
  private long undecidedWaves;
  private double undecided;
  private double diverged;

  void add(Survey survey) {
    waves++;
    undecidedWaves += Regime.UNDECIDED.isIn(survey.regimes()) ? 1 : 0;
    undecided += survey.undecided();
    diverged += survey.diverged();
  }

  /** Warns of them, and returns their keys of the summary. */
  Map<String, Object> conclude(Absorber absorber, Job job) {
    Census.warnings(absorber, undecided / waves, diverged / waves).forEach(job::warn);
    return Json.object(
        "undecided",
        undecided / waves,
        "diverged",
        diverged / waves,
        "undecided_cells",
        (double) undecidedWaves / waves);
  }
}
