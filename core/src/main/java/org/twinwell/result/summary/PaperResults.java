package org.twinwell.result.summary;

import java.util.List;

/** The keys of {@code paper}. */
public record PaperResults(List<Claim> claims) {
  /** One of the paper's statements, beside what was computed and the rule that compares them. */
  public record Claim(String paper, String computed, String rule, boolean agrees) {}
}
