package org.twinwell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PicturesTest {
  @TempDir Path folder;

  @Test
  void aColumnsPdfIsThatWideAndItsTextIsText() throws IOException {
    Outcome run =
        Outcome.of(folder.resolve("run"), "strobe --amplitude 0.1 --period 7:9:5 --no-plot");
    assertThat(Outcome.of(folder, "plot --format pdf --width column", run.folder()).code())
        .isZero();
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("strobe.pdf").toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(90 / 25.4f * 72, within(0.01f));
      assertThat(new PDFTextStripper().getText(pdf))
          .contains("Wave period", "large orbit")
          .doesNotContain("_", "$", "frequency");
    }
    Outcome.of(folder, "plot --width 5", run.folder()).assertRefused("--width");
  }

  @Test
  void aUsersNameStaysTextInACaption() throws IOException {
    Path buoy =
        Files.writeString(
            folder.resolve("buoy.toml"),
            Files.readString(Outcome.ROOT.resolve("examples/oblique.toml"))
                .replace("\"springs\"", "\"a_b<i>&\""));
    Outcome run = Outcome.of(folder.resolve("run"), "simulate --periods 4 --no-plot --buoy", buoy);
    assertThat(Outcome.of(folder, "plot --format svg", run.folder()).code()).isZero();
    assertThat(Files.readString(folder.resolve("simulate.svg")))
        .contains("a_b&lt;i&gt;&amp;", "span 1 m", "Arial");
  }

  @Test
  void theBranchesThatThePaperNamesAreNamedAndTheRestAreLeftToAllCurves() throws IOException {
    Outcome run = Outcome.of(folder.resolve("run"), "branches --omega 0.55:1.3:31 --no-plot");
    Path picture = folder.resolve("branches.svg");
    assertThat(Outcome.of(folder, "plot --format svg", run.folder()).code()).isZero();
    assertThat(Files.readString(picture))
        .contains(">Cf<", ">SB<", ">pd<")
        .doesNotContain("unstable by that theory");
    assertThat(Outcome.of(folder, "plot --format svg --all-curves", run.folder()).code()).isZero();
    assertThat(Files.readString(picture)).contains("unstable by that theory");
  }
}
