package org.twinwell.cli.view;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
      case "branches" -> new BranchesView();
      case "loci" -> new LociView();
      case "hydro" -> new HydroView();
      case "sea" -> new SeaView();
      case "paper" -> new PaperView();
      default ->
          throw Require.refusal(
              "this Twinwell does not know results of \"%s\"; use a newer one", command);
    };
  }

  public static void print(Node summary, PrintWriter out) {
    if (summary.get("parameters").has("buoy")) {
      printBuoy(summary.get("parameters"), out);
    }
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
    view.publish(summary, files, target);
    return files;
  }

  private static void printBuoy(Node parameters, PrintWriter out) {
    Node buoy = parameters.get("buoy");
    out.println(
        buoy.number("well") > 0
            ? "Wells at +/-"
                + Text.number(buoy.number("well"))
                + " m, barrier "
                + Text.number(buoy.number("barrier"))
                + " J."
            : "One well: the absorber is monostable.");
    out.println(
        "With R = "
            + Text.number(buoy.number("radius"))
            + " m: "
            + Stream.of(
                    parameters.has("omega_n") ? "omega_n" : "stiffness",
                    "gamma",
                    "delta1",
                    "delta2",
                    buoy.has("coupling") ? "theta" : "")
                .filter(parameters::has)
                .map(key -> key + " " + Text.number(parameters.number(key)))
                .collect(Collectors.joining(", "))
            + ", radiation order "
            + parameters.get("radiation").get("order").value()
            + ".\n");
  }
}
