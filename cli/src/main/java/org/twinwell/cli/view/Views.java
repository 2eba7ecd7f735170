package org.twinwell.cli.view;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.twinwell.cli.figure.Figure;
import org.twinwell.model.Require;
import org.twinwell.model.Text;
import org.twinwell.store.AtomicFile;
import org.twinwell.store.Node;

/** Shows any saved result. */
public final class Views {
  private Views() {}

  public static View of(String command) {
    return switch (command) {
      case "advance" -> new AdvanceView();
      case "simulate" -> new SimulateView();
      case "basins" -> new BasinsView();
      case "strobe" -> new StrobeView();
      case "map" -> new MapView();
      default ->
          throw Require.refusal(
              "this Twinwell does not know results of \"%s\"; use a newer one", command);
    };
  }

  public static void print(Node summary, PrintWriter out) {
    of(summary.text("command")).print(summary, out);
    Node backend = summary.get("backend");
    Node work = summary.get("work");
    out.println(
        Text.format(
            "%n%s million RK4 steps in %s s on %s, %s, %s: %s.",
            Text.number(work.number("rk4_steps") / 1e6, 3),
            Text.number(work.number("seconds"), 2),
            backend.text("name"),
            backend.text("precision"),
            backend.text("device"),
            backend.text("reason")));
  }

  /** Writes a result's pictures into a folder, and returns them. */
  public static List<Path> draw(Path folder, Node summary, Figure.Format format, Path target)
      throws IOException {
    View view = of(summary.text("command"));
    List<Figure> figures;
    try {
      figures = view.figures(folder, summary);
    } catch (LinkageError noGraphics) {
      throw new Figure.NoFontsException(noGraphics);
    }
    List<Path> files =
        view.pictures().stream().map(name -> target.resolve(format.file(name))).toList();
    for (int i = 0; i < files.size(); i++) {
      Figure figure = figures.get(i);
      AtomicFile.write(files.get(i), false, out -> figure.write(format, out));
    }
    return files;
  }
}
