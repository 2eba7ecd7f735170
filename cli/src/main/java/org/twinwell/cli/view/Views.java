package org.twinwell.cli.view;

import java.util.List;
import java.util.stream.Stream;
import org.twinwell.result.Result;
import org.twinwell.result.summary.Header;
import org.twinwell.result.summary.Parameters;
import org.twinwell.run.Study;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** Shows any saved result. */
public final class Views {
  private Views() {}

  public static View of(Study.Kind kind) {
    return switch (kind) {
      case BASINS -> new BasinsView();
      case STROBE -> new StrobeView();
      case MAP -> new MapView();
      case BRANCHES -> new BranchesView();
      case LOCI -> new LociView();
      case SIMULATE -> new SimulateView();
      case ADVANCE -> new AdvanceView();
      case HYDRO -> new HydroView();
      case SEA -> new SeaView();
      case OPTIMIZE -> new OptimizeView();
      case PAPER -> new PaperView();
    };
  }

  /** The view of the command that made a result. */
  static View of(Result saved) {
    return of(kind(saved));
  }

  /** The names of a result's pictures, without their endings. */
  public static List<String> pictures(Result saved) {
    return kind(saved).pictures(saved.parameters().landscape() != null);
  }

  private static Study.Kind kind(Result saved) {
    String command = saved.header().command();
    Require.that(
        Stream.of(Study.Kind.values()).map(Text::label).anyMatch(label -> label.equals(command)),
        "this Twinwell does not know results of \"%s\"; use a newer one",
        command);
    return Text.constant(Study.Kind.class, command);
  }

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
