package org.twinwell.sea;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.twinwell.model.RestoringForce;

class WellChangesTest {
  @Test
  void aJumpReachesTheOtherBottomAndACrossingNeedNot() {
    WellChanges changes = new WellChanges(new RestoringForce(-1, 1).landscape());
    DoubleStream.of(1, 0.2, -0.3, 0.4, 1.2, -0.5, -1.1, -0.2, -1.3, 1.5).forEach(changes::accept);
    assertThat(changes.jumps()).isEqualTo(2);
    assertThat(changes.crossings()).isEqualTo(4);
  }
}
