package org.twinwell.sweep;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.twinwell.backend.Backend;
import org.twinwell.store.TileStore;

/** The result of a {@link SweepStudy}. */
public final class Sweep {
  private final SweepJob job;
  private final TileStore store;

  Sweep(SweepJob job, TileStore store) {
    this.job = job;
    this.store = store;
  }

  public SweepStudy study() {
    return job.study();
  }

  /**
   * The surveys of one level at a time, levels and frequencies ascending. Only a band of rows is in
   * memory at once.
   */
  public Iterable<List<Survey>> rows() {
    return () ->
        new Iterator<>() {
          private Survey[][] band = {};
          private int row;

          @Override
          public boolean hasNext() {
            return row < study().waves().rows();
          }

          @Override
          public List<Survey> next() {
            if (!hasNext()) {
              throw new NoSuchElementException();
            }
            if (row % job.tileRows() == 0) {
              band = new Survey[job.tileRows()][study().waves().columns()];
              int first = row / job.tileRows() * job.across();
              for (int index = first; index < first + job.across(); index++) {
                job.unpack(index, store.get(index), band);
              }
            }
            return List.of(band[row++ % job.tileRows()]);
          }
        };
  }

  /** Every survey, row after row. */
  public List<Survey> surveys() {
    List<Survey> all = new ArrayList<>();
    rows().forEach(all::addAll);
    return all;
  }

  /**
   * The effective bandwidth at the lowest level, its edges refined to a part in 2,000. Empty if B_L
   * is nowhere alone.
   */
  public Optional<Band> bandwidth(Backend backend) {
    return Band.widest(rows().iterator().next()).map(band -> band.refined(study(), 5e-4, backend));
  }
}
