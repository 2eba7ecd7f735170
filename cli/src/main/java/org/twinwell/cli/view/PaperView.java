package org.twinwell.cli.view;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.model.Absorber;
import org.twinwell.model.Hemisphere;
import org.twinwell.model.Range;
import org.twinwell.model.RestoringForce;
import org.twinwell.orbit.Bifurcation;
import org.twinwell.orbit.Method;
import org.twinwell.orbit.Motion;
import org.twinwell.paper.Paper;
import org.twinwell.result.Result;
import org.twinwell.result.summary.BranchesResults;
import org.twinwell.result.summary.PaperResults;
import org.twinwell.result.summary.StrobeResults;
import org.twinwell.store.AtomicFile;
import org.twinwell.store.Csv;
import org.twinwell.util.Matrices;
import org.twinwell.util.Text;
import picocli.CommandLine.Command;

/** The command {@code paper}, and how its result is shown. */
@Command(
    header = "Recompute the figures of Khasawneh and Daqaq (arXiv:2202.00351) into one web page.",
    description =
        "The page ends with the paper's quantitative statements beside the values just computed.%n",
    footer = {"%nExample:", "  twinwell paper --out results/paper"})
final class PaperView implements View {
  /**
   * A periodic window has ended where its next wave lies more steps of the sweep away than this.
   */
  private static final double WINDOW_GAP = 1.5;

  @Override
  public void print(Result saved, Printout out) {
    for (PaperResults.Claim claim : saved.as(PaperResults.class).claims()) {
      out.line(
          "%s %s Here: %s.",
          claim.agrees() ? "agrees  " : "differs ", claim.paper(), claim.computed());
    }
  }

  @Override
  public List<Figure> figures(Result saved, boolean allCurves) throws IOException {
    Result strong = part(saved, Paper.STRONG);
    List<Result> maps = new ArrayList<>();
    for (String gamma : Paper.GAMMAS) {
      maps.add(part(saved, Paper.loci(gamma)));
    }
    Result usual = part(saved, Paper.loci("50"));
    String hemisphere = "The floating hemisphere in heave, in deep water.";
    List<Figure> figures =
        new ArrayList<>(
            List.of(
                coefficients().caption(hemisphere),
                new Figure(800)
                    .row(400, HydroView.kernel(part(saved, "hydro")))
                    .caption(hemisphere),
                potentials(Paper.GAMMAS),
                first(new BranchesView(), strong, allCurves),
                regions(strong).caption(Captions.of(strong).setting()),
                portraits(saved, Paper.PORTRAITS.subList(0, 3)),
                portraits(saved, Paper.PORTRAITS.subList(3, 6)),
                first(new BranchesView(), part(saved, Paper.WEAK), allCurves),
                first(new MapView(), usual, allCurves)));
    for (String basins : Paper.BASINS) {
      figures.add(first(new BasinsView(), part(saved, basins), allCurves));
    }
    for (Result map : maps) {
      figures.add(first(new LociView(), map, allCurves));
    }
    figures.add(MapView.compared(maps).get(1).caption(Captions.of(usual).model(Set.of("gamma"))));
    figures.add(
        BranchesView.figure(strong, allCurves, false).caption(Captions.of(strong).setting()));
    figures.add(potentials(List.of("50")));
    return figures;
  }

  /** Each of its figures states its own run. */
  @Override
  public Figure captioned(Figure figure, Result saved) {
    return figure;
  }

  private static Result part(Result saved, String name) throws IOException {
    return Result.read(saved.folder().resolve(name));
  }

  private static Figure first(View view, Result part, boolean allCurves) throws IOException {
    return view.captioned(view.figures(part, allCurves).get(0), part);
  }

  /** Writes {@code index.html} with the pictures inside it. */
  @Override
  public void publish(Result saved, List<Path> pictures, Path target) throws IOException {
    String page = Text.resource(PaperView.class, "paper.html");
    for (int i = 0; i < pictures.size(); i++) {
      String type = pictures.get(i).toString().endsWith(".svg") ? "svg+xml" : "png";
      String data = Base64.getEncoder().encodeToString(Files.readAllBytes(pictures.get(i)));
      page =
          page.replace(
              "${" + Paper.PICTURES.get(i) + "}", "data:image/" + type + ";base64," + data);
    }
    StringJoiner claims = new StringJoiner("\n");
    for (PaperResults.Claim claim : saved.as(PaperResults.class).claims()) {
      String verdict = claim.agrees() ? "<td>agrees" : "<td class=\"differs\">differs";
      claims.add(
          Text.format(
              "<tr><td>%s</td><td>%s</td><td>%s</td>%s</td></tr>",
              escape(claim.paper()), escape(claim.computed()), escape(claim.rule()), verdict));
    }
    String filled =
        page.replace(
                "${model}",
                saved.parameters().asPrinted()
                    ? "the model as the paper prints it, errata included"
                    : "the paper's model with its errata corrected")
            .replace("${claims}", claims.toString());
    AtomicFile.write(
        target.resolve("index.html"),
        false,
        out -> out.write(filled.getBytes(StandardCharsets.UTF_8)));
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("B_([Lrn])", "<i>B</i><sub>$1</sub>")
        .replaceAll("\\b(Cf|cr|SB)(\\d)", "$1<sub>$2</sub>")
        .replaceAll("\\b[Rr]²", "<i>r</i>²");
  }

  private static Figure coefficients() {
    double[] omega = Hemisphere.frequencies();
    double[] squared = Arrays.stream(omega).map(each -> each * each).toArray();
    return new Figure(800)
        .row(
            400,
            new Panel("Squared wave frequency $Ω²$", "Coefficient")
                .xRange(0, 10)
                .add("added mass over $M$", squared, Hemisphere.addedMass(), Pen.line(Palette.BLUE))
                .add(
                    "damping over $Mω$",
                    squared,
                    Arrays.stream(omega).map(Hemisphere::damping).toArray(),
                    Pen.dashed(Palette.RED)));
  }

  private static Figure potentials(List<String> gammas) {
    Panel panel =
        new Panel("Displacement $Y$", "Potential energy")
            .xRange(-0.24, 0.24)
            .yRange(-0.0035, 0.003);
    double[] y = new Range(-0.24, 0.24, 400).values();
    for (int i = 0; i < Paper.GAMMAS.size(); i++) {
      if (!gammas.contains(Paper.GAMMAS.get(i))) {
        continue;
      }
      RestoringForce spring =
          new RestoringForce(
              Absorber.paper().spring().stiffness(), Double.parseDouble(Paper.GAMMAS.get(i)));
      panel.add(
          "$γ$ = " + Paper.GAMMAS.get(i),
          y,
          Arrays.stream(y).map(spring::potential).toArray(),
          new Pen(
              List.of(Pen.Kind.DASHED, Pen.Kind.SOLID, Pen.Kind.DOTTED).get(i), Palette.INK, 1.6));
    }
    return new Figure(800).row(400, panel).caption("Model: $ω_n$ = 0.78.");
  }

  /**
   * The diagram with the paper's regions I to V. The page's caption gives the rules for their
   * edges.
   */
  private static Figure regions(Result saved) throws IOException {
    Diagram diagram = new Diagram(saved, 1);
    Panel panel = diagram.points(true).title("Regions of motion");
    StrobeResults.Bandwidth band = diagram.band;
    if (band == null) {
      return new Figure(900).row(480, panel);
    }
    Csv attractors = diagram.attractors;
    double[] periodic =
        Arrays.stream(attractors.where("kind", "periodic").where("well", "both").numbers("omega"))
            .filter(omega -> omega > band.hi())
            .distinct()
            .toArray();
    double third = band.hi();
    for (int i = 0, first = 0, widest = 0; i < periodic.length; i++) {
      first =
          i > 0 && periodic[i] - periodic[i - 1] > WINDOW_GAP * diagram.range.spacing() ? i : first;
      if (i - first > widest) {
        widest = i - first;
        third = periodic[i];
      }
    }
    double doubling =
        saved
            .as(BranchesResults.class)
            .highest(Method.EXACT, Bifurcation.Kind.PERIOD_DOUBLING, Motion.INTRA_WELL);
    double fourth = doubling > third ? doubling : third;
    double[] edges = {diagram.range.lo(), band.lo(), band.hi(), third, fourth, diagram.range.hi()};
    double[] ys = saved.table("points.csv").numbers("y");
    double top = Matrices.largest(ys, Matrices.scaled(ys, -1));
    for (int i = 0; i < edges.length - 1; i++) {
      if (edges[i + 1] > edges[i]) {
        panel.upright("", edges[i], -top, 1.3 * top, Pen.line(Palette.GREY).sized(0.7));
        panel.labelAt(
            (edges[i] + edges[i + 1]) / 2, 1.18 * top, List.of("I", "II", "III", "IV", "V").get(i));
      }
    }
    return new Figure(900).row(480, panel.yRange(-0.8 * top, 1.3 * top));
  }

  private static Figure portraits(Result paper, List<String> omegas) throws IOException {
    Panel[] portraits = new Panel[omegas.size()];
    Panel[] spectra = new Panel[omegas.size()];
    for (int i = 0; i < omegas.size(); i++) {
      Result saved = part(paper, Paper.portrait(omegas.get(i)));
      portraits[i] = SimulateView.portrait(saved).title(Captions.of(saved).wave());
      spectra[i] = SimulateView.spectrum(saved);
    }
    return new Figure(1000)
        .row(320, portraits)
        .row(240, spectra)
        .caption(Captions.of(part(paper, Paper.portrait(omegas.get(0)))).model(Set.of()));
  }
}
