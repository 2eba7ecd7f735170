package org.twinwell.cli.view;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.twinwell.cli.figure.Figure;
import org.twinwell.result.Result;
import org.twinwell.result.summary.Header;
import org.twinwell.result.summary.Parameters;
import org.twinwell.store.AtomicFile;
import org.twinwell.util.Text;

/** Shows any saved result. */
public final class Views {
  private Views() {}

  /**
   * Shows a law before the work, so that a slip is seen at once. A search shows its winner's
   * afterwards.
   */
  public static void printBefore(View view, Parameters parameters, PrintWriter out) {
    if (!view.chooses() || parameters.varied().isEmpty()) {
      printVaried(parameters, out);
      LawView.print(parameters, out);
    }
  }

  private static void printVaried(Parameters parameters, PrintWriter out) {
    if (!parameters.varied().isEmpty()) {
      out.println(
          "The model at "
              + parameters.varied().stream()
                  .map(
                      each ->
                          each.name() + " = " + Text.number(each.axis().values()[each.count() / 2]))
                  .collect(Collectors.joining(", "))
              + ":");
    }
  }

  public static void print(View view, Result saved, PrintWriter out) {
    Parameters.RealBuoy buoy = saved.parameters().buoy();
    if (view.chooses() && !saved.parameters().varied().isEmpty()) {
      // An older engine recorded the file's spring, not the winner's.
      if (!saved.tree().has("axes")) {
        buoy = null;
      } else {
        out.println("The chosen design:");
        LawView.print(saved.parameters(), out);
      }
    } else if (buoy != null && saved.parameters().landscape() == null) {
      printVaried(saved.parameters(), out);
    }
    if (buoy != null) {
      printBuoy(buoy, saved.parameters(), out);
    }
    view.print(saved, out);
    Header.BackendUsed backend = saved.header().backend();
    Header.Work work = saved.header().work();
    out.println(
        Text.format(
            "%n%s million RK4 steps in %s s on %s, %s, %s: %s.",
            Text.number(work.rk4Steps() / 1e6, 3),
            Text.number(work.seconds(), 2),
            backend.name(),
            Text.label(backend.precision()),
            backend.device(),
            backend.reason()));
  }

  /** Writes a result's pictures into a folder, and returns them. */
  public static List<Path> draw(View view, Result saved, Drawing drawing, Path target)
      throws IOException {

    List<Figure> figures;
    try {
      figures = new ArrayList<>(view.figures(saved, drawing.allCurves()));
      if (saved.parameters().landscape() != null) {
        figures.add(LawView.figure(saved));
      }
    } catch (LinkageError noGraphics) {
      throw new Figure.NoFontsException(noGraphics);
    }
    List<Path> files =
        view.pictures(saved).stream()
            .map(name -> target.resolve(drawing.format().file(name)))
            .toList();
    for (int i = 0; i < files.size(); i++) {
      Figure figure = view.captioned(figures.get(i), saved);
      AtomicFile.write(
          files.get(i), false, out -> figure.write(drawing.format(), drawing.width(), out));
    }
    // A web page cannot hold a PDF as a picture.
    if (drawing.format() != Figure.Format.PDF) {
      view.publish(saved, files, target);
    }
    return files;
  }

  private static void printBuoy(Parameters.RealBuoy buoy, Parameters parameters, PrintWriter out) {
    if (parameters.landscape() == null) {
      out.println(
          buoy.well() > 0
              ? "Wells at +/-"
                  + Text.number(buoy.well())
                  + " m, barrier "
                  + Text.number(buoy.barrier())
                  + " J."
              : "One well: the absorber is monostable.");
    }
    out.println(
        "With R = "
            + Text.number(buoy.radius())
            + " m: "
            + cubic(parameters)
            + "delta1 "
            + Text.number(parameters.delta1())
            + ", delta2 "
            + Text.number(parameters.delta2())
            + (Double.isNaN(buoy.coupling()) ? "" : ", theta " + Text.number(parameters.theta()))
            + (parameters.radiation() == null
                ? ""
                : ", radiation order " + parameters.radiation().order())
            + ".\n");
  }

  private static String cubic(Parameters parameters) {
    return Double.isNaN(parameters.stiffness())
        ? ""
        : (Double.isNaN(parameters.omegaN())
                ? "stiffness " + Text.number(parameters.stiffness())
                : "omega_n " + Text.number(parameters.omegaN()))
            + ", gamma "
            + Text.number(parameters.firstGamma())
            + ", ";
  }
}
