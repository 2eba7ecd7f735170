package org.twinwell.bench.invariants;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RuleTest {
  private static final Set<Rule> SEARCHES = Set.of(Rule.LINEAR_SPRING, Rule.WIDENED);

  @TempDir Path folder;

  private void assertHold(long seed, Predicate<Rule> chosen) throws Exception {
    Runner runner = new Runner(Runner.entry(null), folder);
    for (Rule rule : Stream.of(Rule.values()).filter(chosen).toList()) {
      Finding finding = rule.judge(seed, runner);
      assertThat(finding.status())
          .as("%s: %s %s", rule, finding.reason(), runner.takeCommands())
          .isNotEqualTo(Finding.Status.FAILS);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 3})
  void aSliceOfTheRandomBuoysKeepsTheRules(long seed) throws Exception {
    assertHold(seed, rule -> !SEARCHES.contains(rule));
  }

  @Tag("slow")
  @Test
  void aSearchKeepsThemToo() throws Exception {
    assertHold(3, SEARCHES::contains);
  }
}
