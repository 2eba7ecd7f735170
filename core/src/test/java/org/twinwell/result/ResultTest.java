package org.twinwell.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinwell.backend.PlainBackend;
import org.twinwell.device.Description;
import org.twinwell.model.BadInputException;
import org.twinwell.model.Warning;
import org.twinwell.run.Option;
import org.twinwell.run.Study;

class ResultTest {
  @TempDir Path folder;

  private Result simulate() throws IOException {
    return Study.of(Study.Kind.SIMULATE, Description.read(Path.of("../examples/hemisphere.toml")))
        .with(Option.AMPLITUDE, 0.1)
        .with(Option.PERIOD, 8)
        .with(Option.Y, 0.5)
        .with(Option.PERIODS, 20)
        .run(new PlainBackend(), folder.resolve("run"));
  }

  @Test
  void itsColumnsHaveUnitsAndItsKeysAreReachedByAPath() throws IOException {
    Result result = Result.open(simulate().folder());
    assertThat(result.files().get("series.csv"))
        .extracting(Column::name, Column::unit)
        .containsExactly(
            tuple("t", "s"), tuple("y", "m"), tuple("v", "m/s"), tuple("voltage", "V"));
    double[] times = result.numbers("series.csv", "t");
    assertThat(times[times.length - 1]).isCloseTo(160, within(1e-9));
    assertThat(result.numbers("series.csv", "y")[0]).isEqualTo(0.5);
    assertThat(result.text("command")).isEqualTo("simulate");
    assertThat(result.number("parameters", "buoy", "k1")).isEqualTo(1.27e6);
    assertThat(result.parts()).isEmpty();
  }

  @Test
  void whatItLacksIsAnsweredWithWhatItHas() throws IOException {
    Result result = simulate();
    assertThatThrownBy(() -> result.number("powr")).hasMessageContaining("power");
    assertThatThrownBy(() -> result.number("command")).hasMessageContaining("not a number");
    assertThatThrownBy(() -> result.numbers("series.csv", "z"))
        .hasMessageContaining("t, y, v, voltage");
    assertThatThrownBy(() -> result.numbers("../series.csv", "y"))
        .hasMessageContaining("series.csv, spectrum.csv");
  }

  @Test
  void anEditedFileIsRefused() throws IOException {
    Path run = simulate().folder();
    Files.writeString(run.resolve("series.csv"), "1,2,3,4\n", StandardOpenOption.APPEND);
    assertThatThrownBy(() -> Result.open(run))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("series.csv");
  }

  @Test
  void aSummaryWithoutItsLayoutOpensWithTheSameColumnsAndItsWarningsUncoded() throws IOException {
    Result now = simulate();
    Path summary = now.folder().resolve("summary.json");
    ObjectNode earlier =
        ((ObjectNode) now.tree().deepCopy()).without(List.of("contents", "messages", "engine"));
    earlier.putArray("warnings").add("Mind the step.");
    Files.writeString(summary, earlier.toString());
    Result opened = Result.open(now.folder());
    assertThat(opened.files()).isEqualTo(now.files());
    assertThat(opened.warnings())
        .extracting(Warning::code)
        .containsExactly("older-engine", "uncoded");
  }

  @Test
  void anExportHoldsEachColumnToTheBit() throws IOException {
    Result result = simulate();
    result.export(folder.resolve("run.nc"));
    double[] ys = result.numbers("series.csv", "y");
    ByteBuffer column = ByteBuffer.allocate(8 * ys.length);
    column.asDoubleBuffer().put(ys);
    assertThat(Files.readString(folder.resolve("run.nc"), StandardCharsets.ISO_8859_1))
        .startsWith("CDF\2")
        .contains("voltage", "m/s", new String(column.array(), StandardCharsets.ISO_8859_1));
  }
}
