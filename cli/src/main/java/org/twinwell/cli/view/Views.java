package org.twinwell.cli.view;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.summary.Header;
import org.twinwell.cli.summary.Parameters;
import org.twinwell.cli.summary.Summary;
import org.twinwell.store.AtomicFile;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** Shows any saved result. */
public final class Views {
  private Views() {}

  public static View of(String command) {
    return of(command, false);
  }

  static View of(String command, boolean allCurves) {
    return switch (command) {
      case "advance" -> new AdvanceView();
      case "simulate" -> new SimulateView();
      case "basins" -> new BasinsView();
      case "strobe" -> new StrobeView();
      case "map" -> new MapView();
      case "branches" -> new BranchesView(allCurves);
      case "loci" -> new LociView(allCurves);
      case "hydro" -> new HydroView();
      case "sea" -> new SeaView();
      case "optimize" -> new OptimizeView();
      case "paper" -> new PaperView(allCurves);
      default ->
          throw Require.refusal(
              "this Twinwell does not know results of \"%s\"; use a newer one", command);
    };
  }

  /** The names of a command's pictures, without their endings. */
  public static List<String> pictures(String command, boolean withLaw) {
    return Stream.concat(
            of(command).pictures().stream(), withLaw ? Stream.of(LawView.PICTURE) : Stream.empty())
        .toList();
  }

  public static List<String> pictures(Summary summary) {
    return pictures(summary.header().command(), summary.parameters().landscape() != null);
  }

  /**
   * Shows a law before the work, so that a slip is seen at once. A search shows its winner's
   * afterwards.
   */
  public static void printBefore(String command, Parameters parameters, PrintWriter out) {
    if (!isSearch(command, parameters)) {
      printVaried(parameters, out);
      LawView.print(parameters, out);
    }
  }

  private static boolean isSearch(String command, Parameters parameters) {
    return (command.equals("sea") || command.equals("optimize")) && !parameters.varied().isEmpty();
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

  public static void print(Summary summary, PrintWriter out) {
    Parameters.RealBuoy buoy = summary.parameters().buoy();
    if (isSearch(summary.header().command(), summary.parameters())) {
      // An older engine recorded the file's spring, not the winner's.
      if (!summary.file().tree().has("axes")) {
        buoy = null;
      } else {
        out.println("The chosen design:");
        LawView.print(summary.parameters(), out);
      }
    } else if (buoy != null && summary.parameters().landscape() == null) {
      printVaried(summary.parameters(), out);
    }
    if (buoy != null) {
      printBuoy(buoy, summary.parameters(), out);
    }
    of(summary.header().command()).print(summary, out);
    Header.BackendUsed backend = summary.header().backend();
    Header.Work work = summary.header().work();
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
  public static List<Path> draw(Path folder, Summary summary, Drawing drawing, Path target)
      throws IOException {
    View view = of(summary.header().command(), drawing.allCurves());
    List<Figure> figures;
    try {
      figures = new ArrayList<>(view.figures(folder, summary));
      if (summary.parameters().landscape() != null) {
        figures.add(LawView.figure(folder, summary.parameters()));
      }
    } catch (LinkageError noGraphics) {
      throw new Figure.NoFontsException(noGraphics);
    }
    List<Path> files =
        pictures(summary).stream()
            .map(name -> target.resolve(drawing.format().file(name)))
            .toList();
    for (int i = 0; i < files.size(); i++) {
      // The paper's figures each state their own run.
      Figure figure =
          view instanceof PaperView
              ? figures.get(i)
              : figures.get(i).caption(Captions.of(summary).setting());
      AtomicFile.write(
          files.get(i), false, out -> figure.write(drawing.format(), drawing.width(), out));
    }
    // A web page cannot hold a PDF as a picture.
    if (drawing.format() != Figure.Format.PDF) {
      view.publish(summary, files, target);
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
