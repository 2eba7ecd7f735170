package org.twinwell.cli.view;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.twinwell.cli.figure.Figure;
import org.twinwell.result.Result;
import org.twinwell.result.summary.Header;
import org.twinwell.result.summary.Parameters;
import org.twinwell.store.AtomicFile;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** Shows any saved result. */
public final class Views {
  private Views() {}

  /**
   * Shows a law before the work, so that a slip is seen at once. A search shows its winner's
   * afterwards.
   */
  public static void printBefore(View view, Parameters parameters, Printout out) {
    if (!view.chooses() || parameters.varied().isEmpty()) {
      printVaried(parameters, out);
      LawView.print(parameters, out);
    }
  }

  private static void printVaried(Parameters parameters, Printout out) {
    if (!parameters.varied().isEmpty()) {
      List<String> middle =
          Lists.map(
              parameters.varied(),
              each -> Text.message("%s = %s", each.name(), each.axis().values()[each.count() / 2]));
      out.line("The model at %s:", String.join(", ", middle));
    }
  }

  public static void print(View view, Result saved, Printout out) {
    Parameters.RealBuoy buoy = saved.parameters().buoy();
    if (view.chooses() && !saved.parameters().varied().isEmpty()) {
      // An older engine recorded the file's spring, not the winner's.
      if (!saved.tree().has("axes")) {
        buoy = null;
      } else {
        out.line("The chosen design:");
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
    if (work.rk4Steps() == 0) {
      return;
    }
    out.line(
        "%n%s RK4 steps in %.2s s on %s, %s, %s: %s.",
        work.rk4Steps() < 1e6
            ? Text.format("%,d", work.rk4Steps())
            : Text.number(work.rk4Steps() / 1e6, 3) + " million",
        work.seconds(),
        backend.name(),
        Text.label(backend.precision()),
        backend.device(),
        backend.reason());
    Long onDevice = work.deviceSteps();
    if (onDevice != null && onDevice < 0.9 * work.rk4Steps()) {
      out.line(
          "The device took %s of those steps. The rest came in batches too small for it, or needed"
              + " the CPU's precision.",
          Text.percent((double) onDevice / work.rk4Steps()));
    }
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
    List<String> names = view.pictures(saved);
    int chosen =
        drawing.picture().isEmpty()
            ? drawing.panels().isEmpty() ? -1 : 0
            : names.indexOf(drawing.picture());
    Require.that(
        chosen >= 0 || drawing.picture().isEmpty(),
        "this result has no picture %s; it has %s",
        Text.quote(drawing.picture()),
        Text.list(names));
    List<Path> files = new ArrayList<>();
    for (int i : Indices.where(names.size(), each -> chosen < 0 || each == chosen)) {
      Figure figure = view.captioned(figures.get(i), saved);
      if (!drawing.panels().isEmpty()) {
        figure.keep(drawing.panels());
      }
      if (!drawing.titles()) {
        figure.dropTitles();
      }
      if (drawing.letters()) {
        figure.letter();
      }
      Path file = target.resolve(drawing.format().file(names.get(i)));
      AtomicFile.write(file, false, out -> figure.write(drawing.format(), drawing.width(), out));
      files.add(file);
    }
    // A web page cannot hold a PDF as a picture.
    if (drawing.format() != Figure.Format.PDF && chosen < 0) {
      view.publish(saved, files, target);
    }
    return files;
  }

  private static void printBuoy(Parameters.RealBuoy buoy, Parameters given, Printout out) {
    if (given.landscape() == null) {
      out.line(
          buoy.well() > 0
              ? "Wells at +/-%s m, barrier %s J."
              : "One well: the absorber is monostable.",
          buoy.well(),
          buoy.barrier());
    }
    String linear =
        Double.isNaN(given.omegaN())
            ? "stiffness " + Text.number(given.stiffness())
            : "omega_n " + Text.number(given.omegaN());
    out.line(
        "With R = %s m: %sdelta1 %s, delta2 %s%s%s.%n",
        buoy.radius(),
        Double.isNaN(given.stiffness())
            ? ""
            : Text.message("%s, gamma %s, ", linear, given.firstGamma()),
        given.delta1(),
        given.delta2(),
        Double.isNaN(buoy.coupling()) ? "" : ", theta " + Text.number(given.theta()),
        given.radiation() == null ? "" : ", radiation order " + given.radiation().order());
  }
}
