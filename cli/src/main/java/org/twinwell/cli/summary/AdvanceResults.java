package org.twinwell.cli.summary;

/** The keys of {@code advance}. */
public record AdvanceResults(double diverged) {}
