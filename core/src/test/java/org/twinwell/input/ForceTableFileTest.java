package org.twinwell.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinwell.model.BadInputException;
import org.twinwell.model.ForceTable;
import org.twinwell.model.Warning;

class ForceTableFileTest {
  @TempDir Path folder;
  private final List<Warning> warnings = new ArrayList<>();

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("rig.csv"), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "displacement,force\n-0.5,1500\n0.25,-2000\n",
        "Rig 2\r\n\r\nLoad (kN);Position [mm]\r\n1,5;-500\r\n-2,0;250\r\n",
        "time\tz\tFz\ns\tcm\tN\n0\t-50\t1500\n1\t25\t-2000\n",
        "-0.5 1500\n0.25 -2000\n"
      })
  void readsTheSameRowsFromAnyLayout(String text) throws IOException {
    assertThat(ForceTableFile.read(write(text), warnings::add))
        .containsExactly(new double[] {-0.5, 1500}, new double[] {0.25, -2000});
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"y (ft),force\n1,2\n", "y,force (MN)\n1,2\n", "a,b\n1,2\n", "1,2,3\n4,5,6\n"})
  void refusesColumnsAndUnitsThatItCannotBeSureOf(String text) throws IOException {
    Path file = write(text);
    assertThatThrownBy(() -> ForceTableFile.read(file, warnings::add))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("rig.csv");
  }

  @Test
  void aDamagedTableGivesAFitOrAClearError() throws IOException {
    Path file = write("y (m),force (N)\n-2,-6\n-1,0\n0,0\n0.5,-0.375\n1,0\n2,6\n");
    Runnable fit =
        () -> {
          List<double[]> rows = ForceTableFile.read(file, warnings::add);
          ForceTable.of(
              rows.stream().mapToDouble(row -> row[0]).toArray(),
              rows.stream().mapToDouble(row -> row[1]).toArray());
        };
    assertThat(Mangler.mangle(file, 400, fit)).isBetween(1, 399);
  }
}
