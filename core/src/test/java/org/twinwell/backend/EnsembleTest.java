package org.twinwell.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinwell.model.Absorber;

class EnsembleTest {
  @Test
  void onlyRowsThatAreDueAreGroupedAndByDriveWhateverTheirOrder() {
    Absorber absorber = Absorber.duffing(0.1, 1, 1);
    List<Drive> drives = List.of(Drive.regular(absorber, 1, 8), Drive.regular(absorber, 2, 8));
    Ensemble rows = new Ensemble(2, Observers.NONE, wave -> Load.of(drives.get(wave % 2), wave));
    for (int wave : new int[] {0, 0, 1, 2, 2, 3, 0}) {
      rows.add(wave, new double[2], 5);
    }
    rows.finish(1, Ensemble.RUNNING, 5);
    rows.finish(3, 7, 2);
    rows.extend(3, 5);
    List<Ensemble.Group> groups = rows.groups();
    assertThat(groups)
        .extracting(Ensemble.Group::rows)
        .containsExactly(new int[] {0, 4, 6}, new int[] {2, 5});
    assertThat(groups.get(0).loads()).extracting(Load::force).containsExactly(0.0, 2.0, 0.0);
  }
}
