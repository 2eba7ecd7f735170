package org.twinwell.sweep;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.twinwell.attractor.Attractor;
import org.twinwell.attractor.AttractorCodec;
import org.twinwell.attractor.Cell;
import org.twinwell.attractor.Find;
import org.twinwell.attractor.Regime;
import org.twinwell.attractor.Share;
import org.twinwell.model.Wave;

/**
 * A cell as a tile stores it: its attractors, the count of starts for each label, and the label of
 * the start at rest.
 */
final class SurveyCodec {
  private SurveyCodec() {}

  /** The cell's last start is the one at rest. Aperiodic attractors keep only so many points. */
  static void write(DataOutput out, Cell cell, int points) throws IOException {
    List<Attractor> attractors = new ArrayList<>();
    for (Find find : cell.finds()) {
      attractors.add(find.attractor().thinned(points));
    }
    AttractorCodec.writeAll(out, attractors);
    short[] labels = cell.labels();
    int[] counts = new int[attractors.size() + 2];
    for (int i = 0; i < labels.length - 1; i++) {
      counts[labels[i] + 2]++;
    }
    for (int count : counts) {
      out.writeInt(count);
    }
    out.writeShort(labels[labels.length - 1]);
  }

  static Survey read(DataInput in, SweepStudy study, Wave wave) throws IOException {
    List<Attractor> attractors = AttractorCodec.readAll(in);
    double diverged = (double) in.readInt() / study.starts();
    double undecided = (double) in.readInt() / study.starts();
    int regimes =
        (undecided > 0 ? Regime.UNDECIDED.bit() : 0) | (diverged > 0 ? Regime.DIVERGED.bit() : 0);
    List<Share> shares = new ArrayList<>();
    for (Attractor attractor : attractors) {
      shares.add(
          Share.of(attractor, (double) in.readInt() / study.starts(), study.absorber(), wave));
      regimes |= attractor.regime().bit();
    }
    shares.sort(Comparator.comparing(Share::attractor, Attractor.ORDER));
    int rest = in.readShort();
    return new Survey(
        wave,
        List.copyOf(shares),
        undecided,
        diverged,
        regimes,
        rest < 0 ? Double.NaN : attractors.get(rest).power());
  }
}
