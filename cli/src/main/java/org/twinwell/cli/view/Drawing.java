package org.twinwell.cli.view;

import java.util.List;
import org.twinwell.cli.figure.Figure;

/**
 * How pictures are drawn.
 *
 * @param width on the printed page, in points; NaN for a screen
 * @param allCurves whether branches and loci show every curve, and not only the principal ones
 * @param picture the name of the one to draw; empty for all
 * @param panels those to keep of that one, or of the first; none for all
 */
public record Drawing(
    Figure.Format format,
    double width,
    boolean allCurves,
    String picture,
    List<String> panels,
    boolean titles,
    boolean letters) {
  public static Drawing forScreen(boolean allCurves) {
    return new Drawing(Figure.Format.PNG, Double.NaN, allCurves, "", List.of(), true, false);
  }
}
