package org.twinwell.cli.view;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.twinwell.cli.figure.Figure;
import org.twinwell.result.Result;

/**
 * How one study's saved result is shown. It reads only the result, which can so be shown again
 * later. A view's {@code Command} annotation is the help of that study's command.
 */
public interface View {

  void print(Result saved, Printout out);

  /**
   * One figure for each of its kind's pictures.
   *
   * @param allCurves whether every branch or locus is drawn, and not only the principal ones
   */
  default List<Figure> figures(Result saved, boolean allCurves) throws IOException {
    return List.of();
  }

  /** Whether varied parameters are searched, so that its result describes the chosen design. */
  default boolean chooses() {
    return false;
  }

  /** A figure with the setting of its result under it. */
  default Figure captioned(Figure figure, Result saved) {
    return figure.caption(Captions.of(saved).setting());
  }

  /** Makes whatever is built from the finished pictures. */
  default void publish(Result saved, List<Path> pictures, Path target) throws IOException {}
}
