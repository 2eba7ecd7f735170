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
import org.twinwell.attractor.Regime;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.cli.summary.PaperResults;
import org.twinwell.cli.summary.Summary;
import org.twinwell.model.Absorber;
import org.twinwell.model.Hemisphere;
import org.twinwell.model.Range;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Text;
import org.twinwell.store.AtomicFile;
import org.twinwell.store.Csv;

/** The paper's figures, drawn from the results in the subfolders, and the page that holds them. */
final class PaperView implements View {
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
        "power-maps");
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
    List<Figure> figures =
        new ArrayList<>(
            List.of(
                coefficients(),
                new Figure(800)
                    .row(
                        400,
                        HydroView.kernel(
                            folder.resolve("hydro"), Summary.read(folder.resolve("hydro")))),
                potentials(),
                own(folder, Paper.STRONG),
                regions(folder.resolve(Paper.STRONG)),
                portraits(folder, Paper.PORTRAITS.subList(0, 3)),
                portraits(folder, Paper.PORTRAITS.subList(3, 6)),
                own(folder, Paper.WEAK)));
    Path usual = folder.resolve(Paper.loci("50"));
    figures.add(new MapView().figures(usual, Summary.read(usual)).get(0));
    for (String basins : Paper.BASINS) {
      figures.add(own(folder, basins));
    }
    for (String gamma : Paper.GAMMAS) {
      figures.add(own(folder, Paper.loci(gamma)));
    }
    figures.add(
        MapView.compared(
                Paper.GAMMAS.stream().map(gamma -> folder.resolve(Paper.loci(gamma))).toList())
            .get(1));
    return figures;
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
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static Figure own(Path folder, String part) throws IOException {
    Summary summary = Summary.read(folder.resolve(part));
    return Views.of(summary.header().command()).figures(folder.resolve(part), summary).get(0);
  }

  private static Figure coefficients() {
    double[] omega = Hemisphere.frequencies();
    double[] squared = Arrays.stream(omega).map(each -> each * each).toArray();
    return new Figure(800)
        .row(
            400,
            new Panel("Ω²", "Coefficient")
                .xRange(0, 10)
                .add("added mass over M", squared, Hemisphere.addedMass(), Pen.line(Palette.BLUE))
                .add(
                    "damping over Mω",
                    squared,
                    Arrays.stream(omega).map(Hemisphere::damping).toArray(),
                    Pen.dashed(Palette.RED)));
  }

  private static Figure potentials() {
    Panel panel =
        new Panel("Displacement Y", "Potential energy").xRange(-0.24, 0.24).yRange(-0.0035, 0.003);
    double[] y = new Range(-0.24, 0.24, 400).values();
    for (int i = 0; i < Paper.GAMMAS.size(); i++) {
      RestoringForce spring =
          new RestoringForce(
              Absorber.paper().spring().stiffness(), Double.parseDouble(Paper.GAMMAS.get(i)));
      panel.add(
          "γ = " + Paper.GAMMAS.get(i),
          y,
          Arrays.stream(y).map(spring::potential).toArray(),
          new Pen(
              List.of(Pen.Kind.DASHED, Pen.Kind.SOLID, Pen.Kind.DOTTED).get(i),
              Palette.series(i),
              1.8));
    }
    return new Figure(800).row(400, panel);
  }

  /** The diagram with each wide stretch of one regime named above it. */
  private static Figure regions(Path part) throws IOException {
    Diagram diagram = new Diagram(part, Summary.read(part), 1);
    Panel panel = diagram.points(true).title("Regions of motion at A/R = 0.1");
    List<Csv> waves = diagram.attractors().split("omega");
    int irregular = Regime.CHAOTIC.bit() | Regime.SUBHARMONIC.bit();
    // Chaos and its periodic windows count as one region.
    int[] kinds =
        waves.stream()
            .mapToInt(
                wave ->
                    Arrays.stream(wave.numbers("regime"))
                        .mapToInt(bit -> (int) bit)
                        .reduce(0, (a, b) -> a | b))
            .map(bits -> (bits & irregular) != 0 ? irregular : bits)
            .toArray();
    double top = 1.2 * Arrays.stream(diagram.attractors().numbers("y_max")).max().orElse(0);
    int first = 0;
    int named = 0;
    for (int i = 1; i <= kinds.length; i++) {
      if (i < kinds.length && kinds[i] == kinds[first]) {
        continue;
      }
      double lo = waves.get(first).number(0, "omega");
      double hi = waves.get(i - 1).number(0, "omega");
      if (i - first > 0.02 * kinds.length) {
        // Neighbours take turns at two heights.
        double height = top * (named++ % 2 == 0 ? 1 : 0.89);
        panel
            .add(new double[] {lo, hi}, new double[] {height, height}, Pen.line(Palette.INK))
            .label(
                (lo + hi) / 2,
                height + 0.045 * top,
                kinds[first] == irregular ? "CH, nT" : Regime.describe(kinds[first]));
      }
      first = i;
    }
    return new Figure(1000).row(520, panel);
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
    return new Figure(1200).row(360, portraits).row(260, spectra);
  }
}
