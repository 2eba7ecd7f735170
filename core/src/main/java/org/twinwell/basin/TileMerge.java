package org.twinwell.basin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.twinwell.attractor.Attractor;
import org.twinwell.attractor.Catalogue;
import org.twinwell.attractor.CensusWarnings;
import org.twinwell.attractor.Findings;
import org.twinwell.attractor.Naming;
import org.twinwell.attractor.Share;
import org.twinwell.attractor.WaveCase;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Lists;

/** Joins the attractors of a study's tiles, and counts the starts of each. */
final class TileMerge {
  private final Findings discovery;
  private final List<Attractor> merged;

  // By code: 2 more than an index into merged.
  private final long[] counts = new long[Catalogue.MOST_ATTRACTORS + 2];
  private final List<int[]> tileCodes = new ArrayList<>();
  private final BitSet refuted = new BitSet();
  private boolean confirmed;
  private long inferred;
  private Basins.Audit audit = new Basins.Audit(0, 0);

  TileMerge(Findings discovery) {
    this.discovery = discovery;
    merged = new ArrayList<>(discovery.attractors());
    confirmed = discovery.confirmed();
  }

  /** Takes the tiles in their order. */
  void add(BasinTile tile) {
    int[] codes = IntStream.range(0, discovery.attractors().size() + 2).toArray();
    if (tile.attractors().isPresent()) {
      codes =
          IntStream.concat(
                  IntStream.of(0, 1),
                  tile.attractors().get().stream().mapToInt(each -> place(each) + 2))
              .toArray();
      // A tile keeps the discovery's attractors unless it has seen one of them end.
      BitSet lost = new BitSet();
      lost.set(0, discovery.attractors().size());
      Arrays.stream(codes).filter(code -> code >= 2).forEach(code -> lost.clear(code - 2));
      lost.stream().filter(i -> merged.get(i).period() == 0).forEach(refuted::set);
    }
    for (byte code : tile.codes()) {
      counts[codes[code & 0xff]]++;
    }
    tileCodes.add(codes);
    confirmed &= tile.confirmed();
    inferred += tile.inferred();
    audit =
        new Basins.Audit(
            audit.starts() + tile.audit().starts(), audit.wrong() + tile.audit().wrong());
  }

  private int place(Attractor attractor) {
    for (int i = 0; i < merged.size(); i++) {
      if (merged.get(i).isSameAs(attractor, discovery.wave().scale())) {
        return i;
      }
    }
    if (merged.size() == Catalogue.MOST_ATTRACTORS) {
      return Catalogue.UNDECIDED;
    }
    merged.add(attractor);
    return merged.size() - 1;
  }

  /**
   * All tiles together.
   *
   * @param shares the attractors that hold a start, in the order of their labels
   * @param labels for each tile, the label of each of its codes
   */
  record Result(
      List<Share> shares,
      List<int[]> labels,
      double undecided,
      double diverged,
      double inferred,
      Basins.Audit audit,
      List<Warning> warnings) {}

  Result finish() {
    WaveCase wave = discovery.wave();
    List<Attractor> named = Naming.ranked(merged);
    double size = (double) Arrays.stream(counts).sum();
    int[] labelOf = new int[named.size() + 2];
    Arrays.fill(labelOf, Catalogue.UNDECIDED);
    labelOf[0] = Catalogue.DIVERGED;
    List<Share> shares = new ArrayList<>();
    for (int i : Naming.order(named)) {
      if (counts[i + 2] > 0 && !refuted.get(i)) {
        labelOf[i + 2] = shares.size();
        shares.add(Share.of(named.get(i), counts[i + 2] / size, wave.absorber(), wave.wave()));
      }
    }
    List<int[]> labels =
        Lists.map(tileCodes, codes -> Arrays.stream(codes).map(code -> labelOf[code]).toArray());
    double undecided = (counts[1] + refuted.stream().mapToLong(i -> counts[i + 2]).sum()) / size;
    double diverged = counts[0] / size;
    List<Warning> warnings =
        new ArrayList<>(CensusWarnings.ofStarts(wave.absorber(), undecided, diverged));
    double least = Lists.min(shares, share -> share.attractor().yMin()).orElse(Double.NaN);
    double greatest = Lists.max(shares, share -> share.attractor().yMax()).orElse(Double.NaN);
    warnings.addAll(wave.absorber().spring().warnings(least, greatest));
    if (!confirmed) {
      warnings.add(WarningCode.STEP_TOO_LONG.warning(CensusWarnings.ofStep("Under this wave")));
    }
    return new Result(
        List.copyOf(shares), labels, undecided, diverged, inferred / size, audit, warnings);
  }
}
