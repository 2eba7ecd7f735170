package org.twinwell.store;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.twinwell.util.Require;

/** A file that appears whole or not at all. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Writes a file's content. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Writes under a temporary name, then renames.
   *
   * @param durable whether to wait for the disk, which a file with its own checksum need not
   */
  public static void write(Path file, boolean durable, Content content) throws IOException {
    Require.that(!Files.isDirectory(file), "%s is a folder; give the name of a file", file);
    Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
    Path partial = file.resolveSibling("." + file.getFileName() + ".part");
    try {
      try (FileOutputStream raw = new FileOutputStream(partial.toFile())) {
        OutputStream out = new BufferedOutputStream(raw, 1 << 16);
        content.writeTo(out);
        out.flush();
        if (durable) {
          raw.getFD().sync();
        }
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      if (durable) {
        syncFolder(file.toAbsolutePath().resolveSibling("."));
      }
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /**
   * A rename lasts only once its folder is on disk. False where, as on Windows, that cannot be
   * asked.
   */
  static boolean syncFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
      return true;
    } catch (IOException unsupported) {
      return false;
    }
  }
}
