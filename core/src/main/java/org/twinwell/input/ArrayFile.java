package org.twinwell.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.twinwell.util.Require;

/** A NetCDF or HDF5 file, gzipped or not. Only the variables that are asked for are read. */
public interface ArrayFile {
  /** The names at its top, of variables and groups. */
  List<String> names();

  /** A variable; in HDF5 its name may be a path. */
  Optional<Variable> find(String name);

  static boolean recognises(Path file) {
    byte[] head = TextFile.head(file, 4);
    return ClassicNetCdf.recognises(head) || Hdf5.recognises(head);
  }

  /** What a reader makes of a file that is {@link #recognises recognised}. */
  static <T> T read(Path file, Function<ArrayFile, T> reader) {
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer head = ByteBuffer.allocate(4);
      channel.read(head);
      if (!Arrays.equals(head.array(), TextFile.head(file, 4))) {
        return Archive.gunzipped(file, plain -> read(plain, reader));
      }
      if (Hdf5.recognises(head.array())) {
        return Hdf5.read(file, reader);
      }
      Require.that(
          channel.size() <= Integer.MAX_VALUE, "%s is larger than the limit of 2 GiB", file);
      // Windows cannot replace a mapped file, so only a large one is mapped.
      boolean copied = channel.size() < ClassicNetCdf.MAPPED_FROM;
      return reader.apply(
          ClassicNetCdf.open(
              file,
              copied
                  ? ByteBuffer.wrap(Files.readAllBytes(file))
                  : channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size())));
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }
}
