package org.twinwell.cli.view;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.cli.summary.BranchesResults;
import org.twinwell.cli.summary.PaperResults;
import org.twinwell.cli.summary.StrobeResults;
import org.twinwell.cli.summary.Summary;
import org.twinwell.model.Absorber;
import org.twinwell.model.Hemisphere;
import org.twinwell.model.Range;
import org.twinwell.model.RestoringForce;
import org.twinwell.orbit.Bifurcation;
import org.twinwell.orbit.Method;
import org.twinwell.store.AtomicFile;
import org.twinwell.store.Csv;
import org.twinwell.util.Text;

/** The paper's figures, drawn from the results in the subfolders, and the page that holds them. */
record PaperView(boolean allCurves) implements View {
  /**
   * A periodic window has ended where its next wave lies more steps of the sweep away than this.
   */
  private static final double WINDOW_GAP = 1.5;

  @Override
  public List<String> pictures() {
    return List.of(
        "coefficients",
        "kernel",
        "potentials",
        "diagram",
        "regions",
        "portraits-intra-well",
        "portraits-inter-well",
        "diagram-low",
        "design-map",
        "basins-wells",
        "basins-chaos",
        "loci-30",
        "loci-50",
        "loci-90",
        "power-maps",
        "orbits",
        "potential");
  }

  @Override
  public void print(Summary summary, PrintWriter out) {
    for (PaperResults.Claim claim : summary.as(PaperResults.class).claims()) {
      out.println(
          (claim.agrees() ? "agrees   " : "differs  ")
              + claim.paper()
              + " Here: "
              + claim.computed()
              + ".");
    }
  }

  @Override
  public List<Figure> figures(Path folder, Summary summary) throws IOException {
    Path strong = folder.resolve(Paper.STRONG);
    Path usual = folder.resolve(Paper.loci("50"));
    String hemisphere = "The floating hemisphere in heave, in deep water.";
    List<Figure> figures =
        new ArrayList<>(
            List.of(
                coefficients().caption(hemisphere),
                new Figure(800)
                    .row(
                        400,
                        HydroView.kernel(
                            folder.resolve("hydro"), Summary.read(folder.resolve("hydro"))))
                    .caption(hemisphere),
                potentials(Paper.GAMMAS),
                own(folder, Paper.STRONG),
                stated(regions(strong), strong),
                portraits(folder, Paper.PORTRAITS.subList(0, 3)),
                portraits(folder, Paper.PORTRAITS.subList(3, 6)),
                own(folder, Paper.WEAK),
                stated(new MapView().figures(usual, Summary.read(usual)).get(0), usual)));
    for (String basins : Paper.BASINS) {
      figures.add(own(folder, basins));
    }
    for (String gamma : Paper.GAMMAS) {
      figures.add(own(folder, Paper.loci(gamma)));
    }
    figures.add(
        MapView.compared(
                Paper.GAMMAS.stream().map(gamma -> folder.resolve(Paper.loci(gamma))).toList())
            .get(1)
            .caption(
                Captions.of(Summary.read(usual)).setting().replaceFirst("\\$γ\\$ = [^ ]* ", "")));
    figures.add(
        stated(new BranchesView(allCurves).figure(strong, Summary.read(strong), false), strong));
    figures.add(potentials(List.of("50")));
    return figures;
  }

  private static Figure stated(Figure figure, Path part) throws IOException {
    return figure.caption(Captions.of(Summary.read(part)).setting());
  }

  /** Writes {@code index.html} with the pictures inside it. */
  @Override
  public void publish(Summary summary, List<Path> pictures, Path target) throws IOException {
    String page = Text.resource(PaperView.class, "paper.html");
    for (int i = 0; i < pictures.size(); i++) {
      String type = pictures.get(i).toString().endsWith(".svg") ? "svg+xml" : "png";
      page =
          page.replace(
              "${" + pictures().get(i) + "}",
              "data:image/"
                  + type
                  + ";base64,"
                  + Base64.getEncoder().encodeToString(Files.readAllBytes(pictures.get(i))));
    }
    String claims =
        summary.as(PaperResults.class).claims().stream()
            .map(
                claim ->
                    "<tr><td>"
                        + escape(claim.paper())
                        + "</td><td>"
                        + escape(claim.computed())
                        + "</td><td>"
                        + escape(claim.rule())
                        + (claim.agrees()
                            ? "</td><td>agrees"
                            : "</td><td class=\"differs\">differs")
                        + "</td></tr>")
            .collect(Collectors.joining("\n"));
    String filled =
        page.replace(
                "${model}",
                summary.parameters().asPrinted()
                    ? "the model as the paper prints it, errata included"
                    : "the paper's model with its errata corrected")
            .replace("${claims}", claims);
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

  private Figure own(Path folder, String part) throws IOException {
    Summary summary = Summary.read(folder.resolve(part));
    return stated(
        Views.of(summary.header().command(), allCurves)
            .figures(folder.resolve(part), summary)
            .get(0),
        folder.resolve(part));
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
  private static Figure regions(Path part) throws IOException {
    Summary summary = Summary.read(part);
    Diagram diagram = new Diagram(part, summary, 1);
    Panel panel = diagram.points(true).title("Regions of motion");
    StrobeResults.Bandwidth band = summary.as(StrobeResults.class).bandwidth();
    if (band == null) {
      return new Figure(900).row(480, panel);
    }
    Csv attractors = diagram.attractors();
    double[] periodic =
        Arrays.stream(attractors.where("kind", "periodic").where("well", "both").numbers("omega"))
            .filter(omega -> omega > band.hi())
            .distinct()
            .toArray();
    double third = band.hi();
    for (int i = 0, first = 0, widest = 0; i < periodic.length; i++) {
      first =
          i > 0 && periodic[i] - periodic[i - 1] > WINDOW_GAP * diagram.range().spacing()
              ? i
              : first;
      if (i - first > widest) {
        widest = i - first;
        third = periodic[i];
      }
    }
    double fourth =
        summary.as(BranchesResults.class).bifurcations().stream()
            .filter(
                each ->
                    each.method() == Method.EXACT
                        && each.kind() == Bifurcation.Kind.PERIOD_DOUBLING
                        && each.period() == 1)
            .mapToDouble(BranchesResults.Point::omega)
            .reduce(third, Math::max);
    double[] edges = {
      diagram.range().lo(), band.lo(), band.hi(), third, fourth, diagram.range().hi()
    };
    double top =
        Arrays.stream(Csv.read(part.resolve("points.csv")).numbers("y"))
            .map(Math::abs)
            .max()
            .orElse(1);
    for (int i = 0; i < edges.length - 1; i++) {
      if (edges[i + 1] > edges[i]) {
        panel
            .add(
                new double[] {edges[i], edges[i]},
                new double[] {-top, 1.3 * top},
                Pen.line(Palette.GREY).sized(0.7))
            .labelAt(
                (edges[i] + edges[i + 1]) / 2,
                1.18 * top,
                List.of("I", "II", "III", "IV", "V").get(i));
      }
    }
    return new Figure(900).row(480, panel.yRange(-0.8 * top, 1.3 * top));
  }

  private static Figure portraits(Path folder, List<String> omegas) throws IOException {
    Panel[] portraits = new Panel[omegas.size()];
    Panel[] spectra = new Panel[omegas.size()];
    for (int i = 0; i < omegas.size(); i++) {
      Path part = folder.resolve(Paper.portrait(omegas.get(i)));
      Summary summary = Summary.read(part);
      portraits[i] = SimulateView.portrait(part, summary).title(Captions.of(summary).wave());
      spectra[i] = SimulateView.spectrum(part, summary);
    }
    return new Figure(1000)
        .row(320, portraits)
        .row(240, spectra)
        .caption(
            Captions.of(Summary.read(folder.resolve(Paper.portrait(omegas.get(0)))))
                .setting()
                .replaceFirst("Wave:.*Model", "Model"));
  }
}
