package org.twinwell.backend;

import java.util.ArrayList;
import java.util.List;
import org.twinwell.model.Internal;

/**
 * Trajectories to run together. They share one radiation model and one kind of spring. Keep those
 * of one drive next to each other.
 *
 * @param traced whether to keep (Y, Y') after every period
 */
@Internal
public record Batch(List<? extends Run> runs, Observers observers, boolean traced) {
  public static Batch plain(List<? extends Run> runs) {
    return new Batch(runs, Observers.NONE, false);
  }

  /** The stretches of neighbouring runs that share a drive. */
  public List<List<? extends Run>> groups() {
    List<List<? extends Run>> groups = new ArrayList<>();
    int from = 0;
    for (int i = 1; i <= runs.size(); i++) {
      if (i == runs.size() || !runs.get(i).load.drive().equals(runs.get(from).load.drive())) {
        groups.add(runs.subList(from, i));
        from = i;
      }
    }
    return groups;
  }
}
