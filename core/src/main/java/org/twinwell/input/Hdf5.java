package org.twinwell.input;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.model.BadInputException;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** HDF5, and so NetCDF-4, through jHDF. */
final class Hdf5 implements ArrayFile {
  static final String SIGNATURE = "\211HDF";
  private static final int PATIENCE_SECONDS = 30;

  /** The attributes that any reader uses. jHDF cannot decode all others. */
  private static final List<String> ATTRIBUTES =
      List.of(
          "_FillValue",
          "missing_value",
          "scale_factor",
          "add_offset",
          "units",
          "standard_name",
          "calendar",
          "cf_role",
          "ancillary_variables",
          "flag_values",
          "flag_masks",
          "valid_min",
          "valid_max",
          "valid_range",
          "flag_meanings");

  private final Path file;
  private final HdfFile hdf;
  private final Map<Long, String> names = new LinkedHashMap<>();

  private Hdf5(Path file, HdfFile hdf) {
    this.file = file;
    this.hdf = hdf;
    hdf.getChildren()
        .forEach(
            (name, node) -> {
              if (!node.isLink()) {
                names.put(node.getAddress(), name);
              }
            });
  }

  /**
   * Reads on a thread of its own, so that whatever a damaged file does to the library ends in a
   * message.
   */
  static <T> T read(Path file, Function<ArrayFile, T> reader) {
    FutureTask<T> reading =
        new FutureTask<>(
            () -> {
              try (HdfFile hdf = new HdfFile(file)) {
                return reader.apply(new Hdf5(file, hdf));
              }
            });
    Thread thread = new Thread(reading, "twinwell-hdf5");
    thread.setDaemon(true);
    thread.start();
    try {
      return reading.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException e) {
      reading.cancel(true);
      throw e.getCause() instanceof BadInputException refusal
          ? refusal
          : Require.refusal(
              "%s is damaged, cut short or too large: it cannot be read as HDF5 or NetCDF-4", file);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  @Override
  public List<String> names() {
    return List.copyOf(names.values());
  }

  /** Links are not followed, since one may name another file. */
  @Override
  public Optional<Variable> find(String name) {
    Node node = hdf;
    for (String part : name.split("/", -1)) {
      node = node instanceof Group group ? group.getChildren().get(part) : null;
      if (node == null || node.isLink()) {
        return Optional.empty();
      }
    }
    return node instanceof Dataset dataset && !dataset.isEmpty()
        ? Optional.of(load(dataset))
        : Optional.empty();
  }

  private Variable load(Dataset dataset) {
    int[] shape = dataset.getDimensions();
    Attribute list = dataset.getAttribute("DIMENSION_LIST");
    // A coordinate is its own dimension; other variables point at theirs.
    List<String> dimensions =
        list == null
            ? Collections.nCopies(shape.length, dataset.getName())
            : flatten(list.getData())
                .map(address -> names.getOrDefault(((Number) address).longValue(), ""))
                .toList();
    Require.that(
        dimensions.size() == shape.length,
        "%s is damaged: the dimensions of %s do not match",
        file,
        Text.quote(dataset.getName()));
    Map<String, Object> attributes = new HashMap<>();
    for (String key : ATTRIBUTES) {
      Attribute attribute = dataset.getAttribute(key);
      if (attribute != null && !attribute.isEmpty()) {
        List<Object> values = flatten(attribute.getData()).toList();
        attributes.put(
            key,
            values.stream().allMatch(Number.class::isInstance)
                ? Lists.numbers(values, value -> ((Number) value).doubleValue())
                : values.get(0));
      }
    }
    // The two parts of a complex number lie along one more dimension, as Capytaine stores them
    // itself.
    boolean complex = dataset.isCompound();
    return new Variable(
        file,
        dataset.getName(),
        complex ? Lists.concat(List.of("complex"), dimensions) : dimensions,
        complex ? IntStream.concat(IntStream.of(2), Arrays.stream(shape)).toArray() : shape,
        attributes,
        new Elements(dataset));
  }

  private record Elements(Dataset dataset) implements Variable.Source {
    @Override
    public IntToDoubleFunction block(int[] from, int[] count) {
      long[] start = Arrays.stream(from).asLongStream().toArray();
      Object flat =
          dataset.isCompound()
              ? ((Map<?, ?>) dataset.getData()).values().stream().flatMap(Hdf5::flatten).toArray()
              : Arrays.equals(count, dataset.getDimensions())
                  ? flat()
                  : flatten(dataset.getData(start, count)).toArray();
      return index ->
          Array.get(flat, index) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    @Override
    public List<String> strings() {
      if (dataset.isCompound() || !(flat() instanceof Object[] objects)) {
        return List.of();
      }
      List<String> texts =
          Stream.of(objects).filter(String.class::isInstance).map(Object::toString).toList();
      int[] shape = dataset.getDimensions();
      // NetCDF may store a text as single letters along its last dimension.
      int length =
          shape.length > 1 && dataset.getDataType().getSize() == 1 ? shape[shape.length - 1] : 1;
      return Indices.list(
          texts.size() / length,
          i -> String.join("", texts.subList(i * length, (i + 1) * length)).trim());
    }

    private Object flat() {
      return dataset.isScalar() ? new Object[] {dataset.getData()} : dataset.getDataFlat();
    }
  }

  private static Stream<Object> flatten(Object data) {
    return data.getClass().isArray()
        ? IntStream.range(0, Array.getLength(data))
            .mapToObj(i -> Array.get(data, i))
            .flatMap(Hdf5::flatten)
        : Stream.of(data);
  }
}
