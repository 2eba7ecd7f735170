package org.twinwell.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinwell.backend.PlainBackend;
import org.twinwell.device.Description;
import org.twinwell.model.Range;
import org.twinwell.result.summary.PaperResults;
import org.twinwell.run.Option;
import org.twinwell.run.Study;

class ClaimsTest {
  @TempDir Path folder;

  private void run(String part, Study study) throws IOException {
    study.run(new PlainBackend(), folder.resolve(part));
  }

  private static Study line(Study.Kind kind, double amplitude, Range omegas) {
    return Study.of(kind, Description.paper())
        .with(Option.AMPLITUDE, amplitude)
        .with(Option.OMEGA, omegas)
        .with(Option.STARTS, 8);
  }

  /** The reference band at A/R = 0.1 runs from a symmetry break at 0.624 to a fold at 0.824. */
  @Test
  void eachStatementIsJudgedByItsRuleAndWhatIsMissingNeverAgrees() throws IOException {
    run("hydro", Study.of(Study.Kind.HYDRO, Description.paper()));
    run(Paper.STRONG, line(Study.Kind.BRANCHES, 0.1, new Range(0.6, 0.9, 7)));
    run(Paper.WEAK, line(Study.Kind.STROBE, 0.034, new Range(1.4, 1.6, 2)));
    for (String gamma : List.of("30", "50", "90")) {
      // Waves this low and fast bring no bifurcation and no band.
      run(
          Paper.loci(gamma),
          Study.of(Study.Kind.LOCI, Description.paper().with("gamma", Double.parseDouble(gamma)))
              .with(Option.AMPLITUDE, new Range(0.001, 0.002, 2))
              .with(Option.OMEGA, new Range(1.5, 1.6, 2)));
    }
    assertThat(Claims.check(folder))
        .extracting(PaperResults.Claim::paper, PaperResults.Claim::agrees)
        .contains(
            tuple("The power is highest within the effective bandwidth.", true),
            tuple("The effective bandwidth lies between two symmetry breaks.", false),
            tuple("B_L lies around Ω = 1.", false),
            tuple("At A/R = 0.034 there is no periodic motion across both wells.", true),
            tuple("Below a critical amplitude cr3 nothing bifurcates.", false),
            tuple("Above A/R = 0.125 the bandwidth hardly grows.", false));
    assertThat(Claims.check(folder))
        .extracting(PaperResults.Claim::computed)
        .contains("0.624 to 0.824 at A/R = 0.1");
  }
}
