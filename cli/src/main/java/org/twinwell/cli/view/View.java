package org.twinwell.cli.view;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.summary.Summary;

/**
 * How one command's saved result is shown. It reads only the folder, so a result can be shown again
 * later.
 */
public interface View {
  /** The names of the pictures, without their endings. */
  List<String> pictures();

  void print(Summary summary, PrintWriter out);

  /** One figure for each of {@link #pictures()}. */
  List<Figure> figures(Path folder, Summary summary) throws IOException;

  /** Makes whatever is built from the finished pictures. */
  default void publish(Summary summary, List<Path> pictures, Path target) throws IOException {}
}
