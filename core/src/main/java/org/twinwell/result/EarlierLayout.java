package org.twinwell.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.twinwell.model.Wave;
import org.twinwell.result.summary.DataFile;
import org.twinwell.result.summary.Header;
import org.twinwell.result.summary.Parameters;
import org.twinwell.result.summary.Quantities;
import org.twinwell.store.Folders;
import org.twinwell.store.JsonFile;
import org.twinwell.store.ResultFolder;
import org.twinwell.util.Lists;

/** Works out the axes and contents that the summaries of the first two releases do not state. */
final class EarlierLayout {
  private EarlierLayout() {}

  static DataFile.Layout of(Path folder, JsonFile summary, Header header, Parameters given)
      throws IOException {
    Optional<List<String>> planned = ResultFolder.plannedFiles(folder);
    List<String> files =
        new ArrayList<>(
            planned.isPresent()
                ? planned.get()
                : Lists.map(Folders.list(folder), file -> String.valueOf(file.getFileName())));
    files.removeIf(
        file ->
            !file.matches(ResultFolder.FILE_NAME)
                || (header.checksums() != null
                    ? !header.checksums().containsKey(file)
                    : file.equals("hysteresis.csv") && !given.hysteresis()));
    List<Axis> axes =
        Objects.requireNonNullElseGet(
            summary.as(DataFile.Layout.class).axes(), () -> axes(files, given));
    return new DataFile.Layout(axes, DataFile.describe(folder, files, axes, given));
  }

  /** The first release varied no parameter but the spring and damper in a sea. */
  private static List<Axis> axes(List<String> files, Parameters given) {
    List<Axis> axes = new ArrayList<>();
    BiConsumer<String, double[]> add =
        (name, values) -> axes.add(new Axis(name, Quantities.of(name, given).unit(), values));
    if (files.contains("labels.npy") || files.contains("final.npy")) {
      add.accept("v", given.velocities().values());
      add.accept("y", given.displacements().values());
      if (files.contains("final.npy")) {
        add.accept("component", new double[] {0, 1});
      }
    } else if (given.hm0() != null && given.tp() != null) {
      add.accept("hm0", given.hm0().range().values());
      add.accept("tp", given.tp().range().values());
    } else if (given.omega() != null && !files.contains("series.csv")) {
      boolean line = files.contains("points.csv");
      if (!line || given.levels().count() > 1) {
        add.accept(given.amplitude() == null ? "force" : "amplitude", given.levels().values());
      }
      if (!line || given.levels().count() == 1) {
        add.accept(
            "omega",
            given.period() == null
                ? given.omegas().values()
                : Wave.frequencies(given.period().range().values()));
      }
    }
    given.varied().forEach(each -> axes.add(each.axis()));
    return axes;
  }
}
