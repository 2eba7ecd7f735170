package org.twinwell.paper;

import java.util.List;

/** The subfolders of a result of {@code paper}. */
public final class Paper {
  public static final String STRONG = "branches-0.1";
  public static final String WEAK = "branches-0.034";
  public static final List<String> PORTRAITS = List.of("1.0", "1.2", "1.4", "0.42", "0.62", "0.8");
  public static final List<String> BASINS = List.of("basins-0.04", "basins-0.2");
  public static final List<String> GAMMAS = List.of("30", "50", "90");

  /** The names of the pictures on its page. */
  public static final List<String> PICTURES =
      List.of(
          "coefficients",
          "kernel",
          "potentials",
          "diagram",
          "regions",
          "portraits-intra-well",
          "portraits-inter-well",
          "diagram-low",
          "design-map",
          "basins-wells",
          "basins-chaos",
          "loci-30",
          "loci-50",
          "loci-90",
          "power-maps",
          "orbits",
          "potential");

  private Paper() {}

  public static String portrait(String omega) {
    return "simulate-" + omega;
  }

  public static String loci(String gamma) {
    return "loci-" + gamma;
  }
}
