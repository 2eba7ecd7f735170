package org.twinwell.result.summary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.twinwell.result.Axis;
import org.twinwell.result.Column;
import org.twinwell.store.Csv;

/**
 * An array or a table of a result.
 *
 * @param over the dimensions that its values run over: axes of the result, or else one of its own
 * @param main whether it is the result's chief table, whose columns an export names without a
 *     prefix
 */
public record DataFile(String file, List<String> over, boolean main, List<Column> columns) {
  /** The keys by which a summary describes its folder. Earlier releases wrote fewer. */
  public record Layout(@Nullable List<Axis> axes, @Nullable List<DataFile> contents) {}

  /** Describes those of some files that are arrays or tables. Copies of an axis are left out. */
  public static List<DataFile> describe(
      Path folder, List<String> files, List<Axis> axes, Parameters parameters) throws IOException {
    List<String> grid = axes.stream().map(Axis::name).toList();
    int fixed = grid.size() - parameters.varied().size();
    List<DataFile> all = new ArrayList<>();
    for (String file : files) {
      String name = name(file);
      if (file.endsWith(".npy") && !name.equals("amplitude") && !name.equals("omega")) {
        all.add(new DataFile(file, grid, false, List.of(Quantities.of(name, parameters))));
      } else if (file.endsWith(".csv")) {
        List<String> header = Csv.header(folder.resolve(file));
        List<String> over =
            switch (name) {
              case "series", "coefficients" -> header.subList(0, 1);
              case "spectrum", "kernel", "impedance" -> List.of(name + "_" + header.get(0));
              case "bandwidth" -> grid.subList(0, grid.size() - 1);
              case "power" -> fixed > 0 ? grid.subList(0, fixed) : List.of("sea_state");
              case "designs" -> grid.subList(fixed, grid.size());
              default -> List.of();
            };
        all.add(
            new DataFile(
                file,
                over.isEmpty() ? List.of(name) : over,
                Set.of("series", "coefficients", "power").contains(name),
                Quantities.of(name, header, parameters)));
      }
    }
    return all;
  }

  private static String name(String file) {
    return file.replaceFirst("\\.\\w+$", "");
  }

  /** Its file's name without the ending. */
  public String name() {
    return name(file);
  }
}
