package org.twinwell.hydro.read;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.model.Require;

/** NetCDF-4, which is HDF5, through jHDF. */
final class Hdf5 {
  private static final byte[] MAGIC = {(byte) 0x89, 'H', 'D', 'F'};
  private static final int PATIENCE_SECONDS = 30;

  private Hdf5() {}

  static boolean recognises(byte[] bytes) {
    return Arrays.equals(Arrays.copyOf(bytes, MAGIC.length), MAGIC);
  }

  /**
   * Reads on a thread of its own, so that whatever a damaged file does to the library ends in a
   * message.
   */
  static Variable.Source open(Path file, byte[] bytes) {
    FutureTask<Map<String, Variable>> reading = new FutureTask<>(() -> read(bytes));
    Thread thread = new Thread(reading, "twinwell-hdf5");
    thread.setDaemon(true);
    thread.start();
    try {
      Map<String, Variable> variables = reading.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
      return name -> Optional.ofNullable(variables.get(name));
    } catch (ExecutionException | TimeoutException e) {
      reading.cancel(true);
      throw Require.refusal(
          "%s is damaged, cut short or too large: it cannot be read as NetCDF-4", file);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  private static Map<String, Variable> read(byte[] bytes) throws IOException {
    Map<String, Variable> variables = new HashMap<>();
    try (HdfFile hdf = HdfFile.fromBytes(bytes)) {
      Map<Long, String> names = new HashMap<>();
      hdf.getChildren().forEach((name, node) -> names.put(node.getAddress(), name));
      for (String name : Capytaine.VARIABLES) {
        if (hdf.getChildren().get(name) instanceof Dataset dataset) {
          variables.put(name, load(dataset, names));
        }
      }
    }
    return variables;
  }

  private static Variable load(Dataset dataset, Map<Long, String> names) throws IOException {
    int[] shape = dataset.getDimensions();
    if (Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b) > Variable.LIMIT) {
      throw new IOException("too large");
    }
    Attribute list = dataset.getAttribute("DIMENSION_LIST");
    // A coordinate is its own dimension; other variables point at theirs.
    List<String> dimensions =
        list == null
            ? Collections.nCopies(shape.length, dataset.getName())
            : flatten(list.getData())
                .map(address -> names.getOrDefault(((Number) address).longValue(), ""))
                .toList();
    if (dimensions.size() != shape.length) {
      throw new IOException("dimensions do not match");
    }
    List<Object> values = flatten(dataset.getData()).toList();
    return new Variable(
        dimensions,
        shape,
        values.stream()
            .mapToDouble(
                value -> value instanceof Number number ? number.doubleValue() : Double.NaN)
            .toArray(),
        values.stream().filter(String.class::isInstance).map(Object::toString).toList());
  }

  private static Stream<Object> flatten(Object data) {
    return data.getClass().isArray()
        ? IntStream.range(0, Array.getLength(data))
            .mapToObj(i -> Array.get(data, i))
            .flatMap(Hdf5::flatten)
        : Stream.of(data);
  }
}
