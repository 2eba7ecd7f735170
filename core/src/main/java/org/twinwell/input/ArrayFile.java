package org.twinwell.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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
    String signature = TextFile.signature(file);
    return signature.matches(ClassicNetCdf.SIGNATURE) || signature.equals(Hdf5.SIGNATURE);
  }

  /** What a reader makes of a file that is {@link #recognises recognised}. */
  static <T> T read(Path file, Function<ArrayFile, T> reader) {
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer head = ByteBuffer.allocate(4);
      channel.read(head);
      String signature = new String(head.array(), StandardCharsets.ISO_8859_1);
      if (!signature.equals(TextFile.signature(file))) {
        return Archive.gunzipped(file, plain -> read(plain, reader));
      }
      if (signature.equals(Hdf5.SIGNATURE)) {
        return Hdf5.read(file, reader);
      }
      Require.that(
          channel.size() <= Integer.MAX_VALUE, "%s is larger than the limit of 2 GiB", file);
      // Windows cannot replace a mapped file, so only a large one is mapped.
      boolean copied = channel.size() < ClassicNetCdf.MAPPED_FROM;
      return reader.apply(
          new ClassicNetCdf(
              file,
              copied
                  ? ByteBuffer.wrap(Files.readAllBytes(file))
                  : channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size())));
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }
}
