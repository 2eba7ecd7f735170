package org.twinwell.sweep;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.twinwell.attractor.Attractor;
import org.twinwell.attractor.AttractorCodec;
import org.twinwell.attractor.Catalogue;
import org.twinwell.attractor.Findings;
import org.twinwell.attractor.Naming;
import org.twinwell.attractor.Regime;
import org.twinwell.attractor.Share;
import org.twinwell.attractor.WaveCase;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.Wave;
import org.twinwell.util.Lists;

/**
 * A survey with what later steps need of it.
 *
 * @param states a full state on each of its attractors
 * @param confirmed whether they kept their kinds and periods at a shorter step
 */
@Internal
public record Cell(Survey survey, List<double[]> states, boolean confirmed) {
  /**
   * From findings whose last start is the one at rest. Aperiodic attractors keep so many points.
   */
  static Cell of(Findings findings, int points) {
    short[] labels = findings.labels();
    List<Attractor> attractors = findings.attractors();
    double[] fractions = new double[attractors.size() + 2];
    for (int i = 0; i < labels.length - 1; i++) {
      fractions[labels[i] + 2]++;
    }
    Arrays.setAll(fractions, i -> fractions[i] / (labels.length - 1));
    WaveCase wave = findings.wave();
    List<Integer> order = Naming.order(attractors);
    int rest = labels[labels.length - 1];
    List<Share> shares = new ArrayList<>();
    for (int i : order) {
      shares.add(
          Share.of(
              attractors.get(i).thinned(points), fractions[i + 2], wave.absorber(), wave.wave()));
    }
    double undecided = fractions[Catalogue.UNDECIDED + 2];
    double fromRest = rest < 0 ? Double.NaN : attractors.get(rest).power();
    double diverged = fractions[Catalogue.DIVERGED + 2];
    Survey survey = survey(wave.wave(), shares, undecided, diverged, fromRest);
    return new Cell(survey, Lists.map(order, findings.catalogue()::state), findings.confirmed());
  }

  private static Survey survey(
      Wave wave, List<Share> shares, double undecided, double diverged, double powerFromRest) {
    int regimes =
        (undecided > 0 ? Regime.UNDECIDED.bit() : 0) | (diverged > 0 ? Regime.DIVERGED.bit() : 0);
    for (Share share : shares) {
      regimes |= share.attractor().regime().bit();
    }
    return new Survey(wave, List.copyOf(shares), undecided, diverged, regimes, powerFromRest);
  }

  double omega() {
    return survey.wave().omega();
  }

  /** Writes it into a tile. */
  void write(DataOutput out) throws IOException {
    AttractorCodec.writeAll(out, Lists.map(survey.shares(), Share::attractor));
    for (int i = 0; i < states.size(); i++) {
      out.writeDouble(survey.shares().get(i).fraction());
      for (double entry : states.get(i)) {
        out.writeDouble(entry);
      }
    }
    out.writeDouble(survey.undecided());
    out.writeDouble(survey.diverged());
    out.writeDouble(survey.powerFromRest());
    out.writeBoolean(confirmed);
  }

  static Cell read(DataInput in, Absorber absorber, Wave wave) throws IOException {
    List<Share> shares = new ArrayList<>();
    List<double[]> states = new ArrayList<>();
    for (Attractor attractor : AttractorCodec.readAll(in)) {
      shares.add(Share.of(attractor, in.readDouble(), absorber, wave));
      double[] state = new double[absorber.dimension()];
      for (int i = 0; i < state.length; i++) {
        state[i] = in.readDouble();
      }
      states.add(state);
    }
    Survey survey = survey(wave, shares, in.readDouble(), in.readDouble(), in.readDouble());
    return new Cell(survey, states, in.readBoolean());
  }
}
