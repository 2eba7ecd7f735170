package org.twinwell.result.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinwell.backend.PlainBackend;
import org.twinwell.device.Description;
import org.twinwell.input.ArrayFile;
import org.twinwell.input.Variable;
import org.twinwell.model.Range;
import org.twinwell.result.Result;
import org.twinwell.run.Option;
import org.twinwell.run.Study;

/** Under waves this faint and fast, the paper's buoy can only rock in one of its two wells. */
class ExportTest {
  @TempDir Path folder;

  private Path export(Study study) throws IOException {
    Result result =
        study
            .with(Option.Y, new Range(-0.11, 0.11, 2))
            .with(Option.V, new Range(-0.001, 0.001, 2))
            .run(new PlainBackend(), folder.resolve("run"));
    Path file = folder.resolve("run.nc");
    result.export(file);
    return file;
  }

  private static double[] numbers(Path file, String name) {
    return ArrayFile.read(file, arrays -> arrays.find(name).orElseThrow().numbers());
  }

  private static <T> T of(Path file, String name, Function<Variable, T> reader) {
    return ArrayFile.read(file, arrays -> reader.apply(arrays.find(name).orElseThrow()));
  }

  @Test
  void aMapHasAMaskForEachKindOfMotionAndThePeriodsThatWereGiven() throws IOException {
    Path file =
        export(
            Study.of(Study.Kind.MAP, Description.paper())
                .with(Option.AMPLITUDE, new Range(0.001, 0.002, 2))
                .with(Option.PERIOD, new Range(3.9, 4.1, 2))
                .with(Option.STARTS, 2));
    assertThat(numbers(file, "has_small_orbit")).containsExactly(1, 1, 1, 1);
    assertThat(numbers(file, "has_large_orbit")).containsExactly(0, 0, 0, 0);
    assertThat(ExportTest.<String>of(file, "has_chaotic", mask -> mask.text("dtype")))
        .isEqualTo("bool");
    assertThat(numbers(file, "period")).containsExactly(4.1, 3.9);
    assertThat(numbers(file, "omega")[0]).isCloseTo(2 * Math.PI / 4.1, within(1e-12));
  }

  @Test
  void theLabelsOfBasinsAreNamedAndTwinsDifferInColour() throws IOException {
    Path file =
        export(
            Study.of(Study.Kind.BASINS, Description.paper())
                .with(Option.AMPLITUDE, 0.001)
                .with(Option.OMEGA, 1.6));
    double[] labels = numbers(file, "labels");
    assertThat(labels).containsExactly(labels[0], 1 - labels[0], labels[0], 1 - labels[0]);
    double[] values = of(file, "labels", each -> each.numbers("flag_values"));
    String meanings = of(file, "labels", each -> each.text("flag_meanings"));
    String colours = of(file, "labels", each -> each.text("flag_colors"));
    assertThat(values).containsExactly(-2, -1, 0, 1);
    assertThat(meanings.split(" ", -1)).hasSize(4).startsWith("diverged", "undecided");
    assertThat(colours.split(" ", -1))
        .hasSize(4)
        .doesNotHaveDuplicates()
        .allMatch(colour -> colour.matches("#[0-9a-f]{6}"));
  }

  @Test
  void aDiagramLiesOnItsAxisAndItsAttractors() throws IOException {
    Path file =
        export(
            Study.of(Study.Kind.STROBE, Description.paper())
                .with(Option.AMPLITUDE, 0.001)
                .with(Option.OMEGA, new Range(1.5, 1.6, 3))
                .with(Option.STARTS, 2));
    List<String> over = of(file, "orbit_period", Variable::dimensions);
    assertThat(over).containsExactly("omega", "attractor");
    assertThat(numbers(file, "orbit_period")).hasSize(6).containsOnly(1);
    double[] powers = numbers(file, "power");
    for (int wave = 0; wave < 3; wave++) {
      assertThat(powers[2 * wave])
          .isPositive()
          .isCloseTo(powers[2 * wave + 1], withinPercentage(1e-3));
    }
  }
}
