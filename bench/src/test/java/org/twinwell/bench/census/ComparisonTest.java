package org.twinwell.bench.census;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.twinwell.attractor.Regime;
import org.twinwell.backend.Backend;
import org.twinwell.model.Absorber;
import org.twinwell.model.Wave;

class ComparisonTest {
  @Test
  void aSliceOfTheRandomCasesAgreesWithBruteForce() {
    assertThat(Comparison.judge(1, 60, List.of(new Listing("VECTOR", "F64"))))
        .allSatisfy(
            verdicts ->
                assertThat(verdicts.get(0).fault())
                    .as(verdicts.get(0).model().command())
                    .isEmpty());
  }

  @Test
  void someDevicesAgreeWithTheirFullEquations() {
    assertThat(Comparison.judge(-6, 6, List.of(new Listing("VECTOR", "F64"))))
        .allSatisfy(
            verdicts ->
                assertThat(verdicts.get(0).fault())
                    .as(verdicts.get(0).model().command())
                    .isEmpty());
  }

  @Test
  void theJudgeSeesAMissingAFalseAndAMisnamedAttractor() {
    // Under this wave B_L holds every start.
    RandomCase model = new RandomCase(Absorber.paper(), Wave.ofAmplitude(0.1, 0.7), true);
    try (Backend backend = Backend.auto()) {
      LongRun.End end = new LongRun(model, backend).fromStarts().get(0);
      double[] point = {0.1, 0};
      Listed right =
          new Listed(1, Regime.LARGE_ORBIT.bit(), true, end.power(), end.yMin(), end.yMax(), point);
      Listed small =
          new Listed(1, Regime.ONE_WELL.bit(), true, end.power(), end.yMin(), end.yMax(), point);
      Listed chaos =
          new Listed(0, Regime.CHAOTIC.bit(), true, end.power(), end.yMin(), end.yMax(), point);
      Judge judge = new Judge(model, backend);
      assertThat(judge.fault(List.of(right))).isEmpty();
      assertThat(judge.fault(List.of())).get().asString().contains("not listed");
      assertThat(judge.fault(List.of(small))).get().asString().contains("misnamed");
      assertThat(judge.fault(List.of(right, chaos))).get().asString().contains("refutes");
    }
  }

  @Test
  @Tag("slow")
  void theJudgeConfirmsATorusAndSeesOneThatIsMissingOrCalledChaos() {
    // By the full equations every start of this inner mass ends on one of two mirror tori.
    long seed = -173;
    List<Listed> tori = new Listing("VECTOR", "F64").apply(seed).attractors();
    assertThat(tori).hasSize(2).allMatch(each -> each.regime() == Regime.QUASIPERIODIC.bit());
    Listed one = tori.get(0);
    Listed chaos =
        new Listed(
            0, Regime.CHAOTIC.bit(), false, one.power(), one.yMin(), one.yMax(), one.points());
    Listed stronger =
        new Listed(
            0, one.regime(), false, 1.05 * one.power(), one.yMin(), one.yMax(), one.points());
    try (Backend backend = Backend.auto()) {
      Judge judge = new Judge(RandomCase.of(seed), backend);
      assertThat(judge.fault(tori)).isEmpty();
      assertThat(judge.fault(List.of(one))).get().asString().contains("not listed");
      assertThat(judge.fault(List.of(chaos, tori.get(1)))).get().asString().contains("refutes");
      assertThat(judge.fault(List.of(stronger, tori.get(1)))).get().asString().contains("refutes");
    }
  }
}
