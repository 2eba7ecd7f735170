package org.twinwell.cli.view;

import org.twinwell.cli.figure.Figure;

/**
 * How pictures are drawn.
 *
 * @param width on the printed page, in points; NaN for a screen
 * @param allCurves whether branches and loci show every curve, and not only the principal ones
 */
public record Drawing(Figure.Format format, double width, boolean allCurves) {
  public static Drawing forScreen(boolean allCurves) {
    return new Drawing(Figure.Format.PNG, Double.NaN, allCurves);
  }
}
