package org.twinwell.result.summary;

/** The keys of {@code advance}. */
public record AdvanceResults(double diverged) {}
