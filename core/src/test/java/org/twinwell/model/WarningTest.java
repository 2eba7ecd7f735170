package org.twinwell.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

class WarningTest {
  @Test
  void textsKeepTheirCodes() {
    List<Warning> coded =
        List.of(
            WarningCode.PAST_DRAFT.warning("It reaches %.2s m, or 100%%.", 1.2345),
            WarningCode.DATA_ASSUMED.note("50% is text."));
    assertThat(Warning.texts(coded))
        .containsExactly("It reaches 1.2 m, or 100%.", "Note: 50% is text.");
    assertThat(Warning.in(Warning.texts(coded))).isEqualTo(coded);
    assertThat(Warning.in(List.of("Note: Other.")))
        .containsExactly(new Warning("uncoded", Warning.Severity.NOTE, "Other."));
  }

  @Test
  void theManualExplainsEachCode() throws IOException {
    assertThat(Files.readString(Path.of("../docs/results.md")))
        .contains(Lists.map(List.of(WarningCode.values()), code -> "`" + Text.label(code) + "`"));
  }
}
