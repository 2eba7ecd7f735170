package org.twinwell.attractor;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.backend.PlainBackend;
import org.twinwell.backend.Stepper;
import org.twinwell.model.Absorber;
import org.twinwell.model.Wave;
import org.twinwell.util.Matrices;

/** A map of the plane in place of a back end. Each half of a period applies it once. */
record PlainMap(Half half) implements Stepper {
  static final StateScale SCALE = new StateScale(1, 1, 1, 1e-12);
  static final int STEPS = 8;
  static final double PERIOD = 2 * Math.PI;

  /** Fixed points at Y = ±1, each with the multiplier 0.25 over a period, and a saddle at 0. */
  static final PlainMap TWO_WELLS =
      of((y, v) -> new double[] {y + 0.25 * y * (1 - y * y), 0.4 * v});

  /** The unit circle, turned by an irrational angle. */
  static final PlainMap TORUS =
      of(
          (y, v) -> {
            double radius = Math.sqrt(Math.hypot(y, v));
            double angle = Math.atan2(v, y) + 1;
            return new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
          });

  /** An odd map; {@code fineness} is 1 at the first step, 2 at half of it, and so on. */
  interface Half {
    double[] apply(double y, double v, int fineness);
  }

  static PlainMap of(BiFunction<Double, Double, double[]> map) {
    return new PlainMap((y, v, fineness) -> map.apply(y, v));
  }

  /** An odd tent map. A slope of 1.8 gives twin chaotic attractors, and 2.6 a symmetric one. */
  static double[] tent(double slope, double y) {
    return new double[] {Math.abs(y) < 0.5 ? slope * y : slope * (Math.signum(y) - y), 0.3 * y};
  }

  static PlainMap tent(double slope) {
    return of((y, v) -> tent(slope, y));
  }

  /** The symmetric tent with a hole of some width, which leads to stable points at Y = ±3. */
  static double[] leaking(double width, double y) {
    double sign = Math.signum(y);
    boolean out = Math.abs(y) > 2 || Math.abs(Math.abs(y) - 0.7) < width / 2;
    return out ? new double[] {3 * sign + 0.2 * (y - 3 * sign), 0.3 * y} : tent(2.6, y);
  }

  static PlainMap leaking(double width) {
    return of((y, v) -> leaking(width, y));
  }

  /** A search of so many like waves. The spring only names the wells. */
  Search search(int waves) {
    Drives drives = new Drives(Absorber.duffing(1, -1, 1), 1, STEPS);
    WaveCase wave = new WaveCase(Wave.ofForce(1, 1), drives, 1, SCALE, 2);
    return new Search(this, SearchLimits.diagram(8192), Collections.nCopies(waves, wave));
  }

  static List<Catalogue> nothingKnown() {
    return List.of(Catalogue.empty(SCALE));
  }

  /** The catalogue with the orbit of period 1 that is nearest a point. */
  List<Catalogue> knowing(double y, double v) {
    return Propose.run(search(1), nothingKnown(), List.of(new Guess(0, new double[] {y, v}, 1)));
  }

  Outlast.Result outlast(List<Catalogue> known, double y, int age) {
    return Outlast.run(
        search(1), known, List.of(new Outlast.Suspect(new Seed(0, new double[] {y, 0.1}), age)));
  }

  @Override
  public void advance(Ensemble rows) {
    for (Ensemble.Group group : rows.groups()) {
      for (int i = 0; i < group.rows().length; i++) {
        advance(rows, group.rows()[i], group.loads()[i]);
      }
    }
  }

  private void advance(Ensemble rows, int row, Load load) {
    int halves = (int) Math.round(2 * load.drive().duration() / PERIOD);
    int fineness = (int) Math.round(PERIOD / STEPS / load.drive().step());
    int periods = rows.periodsLeft(row);
    double[] state = rows.state(row);
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    double squares = 0;
    for (int period = 1; period <= periods; period++) {
      for (int k = 0; k < halves; k++) {
        if (rows.observers() == Observers.TANGENT) {
          stretch(rows, row, state, fineness);
        }
        state = half.apply(state[0], state[1], fineness);
        ys.accept(state[0]);
        squares += state[1] * state[1];
      }
      if (PlainBackend.endsPeriod(
          rows, row, load, state, Math.abs(state[0]) < Ensemble.BOUND, period)) {
        return;
      }
    }
    rows.setState(row, state);
    if (rows.observers() != Observers.NONE) {
      rows.setMotion(row, squares / ys.getCount(), ys.getMin(), ys.getMax());
    }
    rows.finish(row, Ensemble.RUNNING, periods);
  }

  private void stretch(Ensemble rows, int row, double[] state, int fineness) {
    double[] ahead = Matrices.plus(state, 1e-8, rows.tangent(row));
    double[] behind = Matrices.plus(state, -1e-8, rows.tangent(row));
    double[] change =
        Matrices.plus(
            half.apply(ahead[0], ahead[1], fineness),
            -1,
            half.apply(behind[0], behind[1], fineness));
    int exponent = Matrices.norm(change) == 0 ? 0 : Math.getExponent(Matrices.norm(change) / 2e-8);
    rows.setTangent(row, Matrices.scaled(change, Math.scalb(1 / 2e-8, -exponent)));
    rows.addExponent(row, exponent);
  }
}
