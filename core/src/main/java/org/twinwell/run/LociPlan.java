package org.twinwell.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.twinwell.model.Wave;
import org.twinwell.orbit.Crossings;
import org.twinwell.orbit.Loci;
import org.twinwell.orbit.Locus;
import org.twinwell.orbit.Method;
import org.twinwell.result.summary.LociResults;
import org.twinwell.sweep.Sweep;
import org.twinwell.util.Require;

/** The curves of bifurcations in level and frequency, over a design map. */
final class LociPlan extends MapPlan {
  LociPlan(Study study) {
    super(unvaried(study), new Span(0.005, 0.2, 80), new Span(0.3, 1.6, 105));
    Loci.check(model.absorber(), waves.grid());
    files.add("loci.csv");
  }

  private static Study unvaried(Study study) {
    Require.that(
        study.varied.isEmpty(),
        "loci follows curves in amplitude and frequency; use `vary` with branches or map");
    return study;
  }

  @Override
  List<Record> save(Sweep sweep, Job job) throws IOException {
    List<Record> results = new ArrayList<>(super.save(sweep, job));
    Loci loci = Loci.of(sweep, job.backend().info().workers());
    job.warn(loci.warnings());
    double unit = model.units().level(waves.grid().isForce());
    job.folder.table(
        "loci.csv",
        "method,kind,branch,amplitude,omega,curve,symmetric",
        rows -> {
          for (int curve = 0; curve < loci.curves().size(); curve++) {
            Locus locus = loci.curves().get(curve);
            for (Wave wave : locus.waves()) {
              double[] at = {wave.level() * unit, wave.omega() * model.units().frequency()};
              rows.add(locus.method(), locus.kind(), locus.motion(), at, curve, locus.symmetric());
            }
          }
        });
    results.add(
        new LociResults(
            new LociResults.ByMethod(
                levels(loci, Method.EXACT, unit), levels(loci, Method.ASYMPTOTIC, unit))));
    return results;
  }

  private LociResults.Levels levels(Loci loci, Method method, double unit) {
    Crossings found = loci.crossings(method, waves.grid());
    return new LociResults.Levels(found.cr1() * unit, found.cr2() * unit, found.cr3() * unit);
  }
}
