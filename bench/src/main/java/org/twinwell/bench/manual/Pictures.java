package org.twinwell.bench.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.attractor.Regime;
import org.twinwell.bench.Shell;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.cli.figure.Panel;
import org.twinwell.cli.figure.Pen;
import org.twinwell.model.Absorber;
import org.twinwell.model.Range;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Wave;
import org.twinwell.motion.Trajectory;
import org.twinwell.result.summary.RegimeStyle;
import org.twinwell.store.AtomicFile;
import org.twinwell.store.Folders;
import org.twinwell.study.Settings;
import org.twinwell.util.Text;

/**
 * Remakes docs/img. A picture named FOLDER-PICTURE.png is that picture of the command that writes
 * results/FOLDER.
 */
public final class Pictures {
  private static final Pattern PICTURE = Pattern.compile("img/((\\w+)-(\\w+\\.png))");
  private static final int PERIODS = 400;

  /** A frequency at which the paper's buoy, under A/R = 0.1, moves in one way. */
  private record Kind(Regime regime, double omega, int shownPeriods) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind(Regime.SMALL_ORBIT, 1.3, 1),
          new Kind(Regime.LARGE_ORBIT, 0.75, 1),
          new Kind(Regime.ASYMMETRIC, 0.6, 1),
          new Kind(Regime.SUBHARMONIC, 1.14, 2),
          new Kind(Regime.CHAOTIC, 1, 40));

  private Pictures() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path root = Shell.ROOT;
    Path scratch = Files.createTempDirectory("twinwell-pictures");
    try (Stream<Path> pages = Files.list(root.resolve("docs"))) {
      for (Path page : pages.filter(file -> file.toString().endsWith(".md")).sorted().toList()) {
        for (Example example : Example.of(page)) {
          List<MatchResult> pictures =
              PICTURE
                  .matcher(Files.readString(page))
                  .results()
                  .filter(found -> found.group(2).equals(example.folder()))
                  .toList();
          if (!pictures.isEmpty()
              || Files.readString(page).contains("plot results/" + example.folder() + " ")) {
            System.out.println(example.run(scratch));
          }
          for (MatchResult picture : pictures) {
            Files.copy(
                scratch.resolve("results").resolve(picture.group(2)).resolve(picture.group(3)),
                root.resolve("docs/img").resolve(picture.group(1)),
                StandardCopyOption.REPLACE_EXISTING);
          }
        }
      }
    } finally {
      Folders.delete(scratch);
    }
    AtomicFile.write(
        root.resolve("docs/img/motions.png"),
        false,
        out -> motions().write(Figure.Format.PNG, out));
  }

  private static Figure motions() {
    Panel[] panels = KINDS.stream().map(Pictures::portrait).toArray(Panel[]::new);
    RestoringForce spring = Absorber.paper().spring();
    double[] y = new Range(-0.18, 0.18, 201).values();
    Panel potential =
        new Panel("Displacement $Y$", "Potential energy")
            .title("two wells and the hump")
            .xRange(-0.24, 0.24)
            .add(y, Arrays.stream(y).map(spring::potential).toArray(), Pen.line(Palette.INK));
    return new Figure(900)
        .caption(
            "Wave: $A/R$ = 0.1.  Model: the paper's.  Dots are strobe points, one for each wave"
                + " period.")
        .row(260, potential, panels[0], panels[1])
        .row(260, panels[2], panels[3], panels[4]);
  }

  private static Panel portrait(Kind kind) {
    Trajectory motion =
        Trajectory.from(
            Absorber.paper(),
            Wave.ofAmplitude(0.1, kind.omega),
            0.11,
            0,
            PERIODS,
            Settings.DEFAULT.withStepsPerPeriod(200));
    int first = (PERIODS - kind.shownPeriods) * motion.stepsPerPeriod();
    BiFunction<double[], Integer, double[]> tail =
        (series, stride) ->
            IntStream.iterate(first, i -> i < series.length, i -> i + stride)
                .mapToDouble(i -> series[i])
                .toArray();
    return new Panel("Displacement $Y$", "Velocity $Y′$")
        .title(RegimeStyle.words(kind.regime) + ", $Ω$ = " + Text.number(kind.omega))
        .xRange(-0.24, 0.24)
        .yRange(-0.16, 0.16)
        .add(
            tail.apply(motion.y(), 1),
            tail.apply(motion.v(), 1),
            Pen.line(Palette.of(kind.regime)).sized(kind.regime == Regime.CHAOTIC ? 0.6 : 1.8))
        .add(
            tail.apply(motion.y(), motion.stepsPerPeriod()),
            tail.apply(motion.v(), motion.stepsPerPeriod()),
            Pen.dots(Palette.INK, 4));
  }
}
