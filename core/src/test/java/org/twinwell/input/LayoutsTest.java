package org.twinwell.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.hydro.read.HydroFile;
import org.twinwell.model.BadInputException;
import org.twinwell.sea.Site;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/** Known tables in random layouts. Each is read to its values or refused, and none is misread. */
class LayoutsTest {
  private static final int LAYOUTS = 600;
  private static final int ROWS = 12;
  @TempDir Path folder;

  /** The spellings of a column's name, its unit, and its cells. A gap is NaN. */
  private record Column(List<String> names, String unit, List<String> cells) {
    static Column of(String names, String unit, IntToDoubleFunction value) {
      return new Column(
          List.of(names.split(",", -1)),
          unit,
          Indices.list(ROWS, i -> Text.format("%.3f", value.applyAsDouble(i))));
    }
  }

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String laidOut(Random random, List<Column> given) {
    List<Column> columns = new ArrayList<>(given);
    Collections.shuffle(columns, random);
    String form = any(random, List.of(",", ", ", ";", "\t", "|", " ", "%24s", "%-24s"));
    boolean comma = form.matches("[;\t]") && random.nextBoolean();
    String gap = any(random, List.of("", "", "NaN"));
    String brackets = any(random, List.of("%s", "%s (%s)", "%s[%s]", "below"));
    String mark = any(random, List.of("", "", "#", "# ", "%", "% ", "! ", "// ", "$ "));
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Lists.map(
            columns,
            each ->
                Text.format(
                    brackets.equals("below") || each.unit.isEmpty() ? "%s" : brackets,
                    any(random, each.names),
                    each.unit)));
    if (brackets.equals("below")) {
      rows.add(Lists.map(columns, each -> "[" + each.unit + "]"));
    }
    int headers = rows.size();
    for (int i = 0; i < ROWS; i++) {
      int row = i;
      rows.add(
          Lists.map(
              columns,
              each -> each.cells.get(row).replace("NaN", gap).replace('.', comma ? ',' : '.')));
    }
    boolean trimmed = random.nextBoolean();
    List<String> lines = new ArrayList<>();
    if (random.nextBoolean()) {
      lines.add(mark + "Measured at the north pier");
    }
    for (int i = 0; i < rows.size(); i++) {
      String line =
          form.startsWith("%")
              ? String.join("", Lists.map(rows.get(i), cell -> Text.format(form, cell)))
              : String.join(form, rows.get(i));
      line = (i < headers ? mark : form.startsWith("%") ? " ".repeat(mark.length()) : "") + line;
      lines.add(trimmed ? line.stripTrailing() : line);
    }
    return String.join(any(random, List.of("\n", "\r\n", "\n\n")), lines) + "\n";
  }

  /** Every other layout also has a column of no use, with gaps. */
  private void assertReads(List<Column> columns, Function<Path, double[]> reader, double... right)
      throws IOException {
    int refused = 0;
    for (int seed = 0; seed < LAYOUTS; seed++) {
      Random random = new Random(7919L * seed);
      List<Column> all = new ArrayList<>(columns);
      if (seed % 2 == 0) {
        all.add(
            Column.of("temp,gauge", "degC", i -> random.nextInt(4) == 0 ? Double.NaN : 7 + i % 3));
      }
      String text = laidOut(random, all);
      try {
        assertThat(reader.apply(Files.writeString(folder.resolve("table.txt"), text)))
            .as(text)
            .containsExactly(right, within(1e-9));
      } catch (BadInputException e) {
        // A blank cell that leaves no mark excuses a refusal, and so does 1,250 with no other hint.
        assertThat(e)
            .as(text)
            .hasMessageMatching(".*line \\d+: (there are \\d+ cells|.* or a thousands mark).*");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, LAYOUTS / 4);
  }

  @Test
  void aRecordOfWaves() throws IOException {
    assertReads(
        List.of(
            new Column(
                List.of("time", "Date"),
                "",
                Indices.list(ROWS, i -> Text.format("2020-01-01T%02d:00", i))),
            Column.of("Hs,Hm0,swh", "m", i -> i == 3 || i == 8 ? Double.NaN : 1 + i / 4.0),
            Column.of("Hmax", "m", i -> 2 + i / 2.0),
            Column.of("Te,Tm-10", "s", i -> 6 + i / 2.0)),
        file -> {
          Site site = Site.read(file, 1);
          return new double[] {site.records(), site.meanHm0(), site.meanTe()};
        },
        10,
        2.375,
        8.75);
  }

  @Test
  void coefficients() throws IOException {
    assertReads(
        List.of(
            Column.of("omega,w", "rad/s", i -> 0.25 * (i + 1)),
            Column.of("added_mass,A33", "kg", i -> 5000 - 100.5 * i),
            Column.of("damping,B33", "kg/s", i -> 1000.25 + i)),
        file -> {
          List<Sample> samples = HydroFile.of(file, 1000).read().samples();
          return new double[] {
            samples.size(),
            samples.stream().mapToDouble(Sample::omega).sum(),
            samples.stream().mapToDouble(Sample::addedMass).sum(),
            samples.stream().mapToDouble(Sample::damping).sum()
          };
        },
        ROWS,
        19.5,
        53_367,
        12_069);
  }

  @Test
  void forces() throws IOException {
    assertReads(
        List.of(
            Column.of("displacement,z", "m", i -> 0.5 * i - 3),
            Column.of("force,Fz", "N", i -> 10.5 * i)),
        file -> {
          UserTable table =
              UserTable.naming(Cells.head(file), Quantity.FORCE::isNamedBy).orElseThrow();
          double[] sums = new double[2];
          table.scan(
              row -> {
                sums[0] += table.require(Quantity.DISPLACEMENT).applyAsDouble(row);
                sums[1] += table.require(Quantity.FORCE).applyAsDouble(row);
              });
          return sums;
        },
        -3,
        693);
  }
}
