package org.twinwell.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Timer;
import java.util.TimerTask;
import org.twinwell.model.BadInputException;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * Keeps a second process out of a folder. Where the file system has no locks, as on many clusters,
 * the holder keeps a file fresh instead.
 */
final class FolderLock {
  private static final String OWNER = ".owner";
  private static final Duration REFRESH = Duration.ofSeconds(10);

  /** Long enough for a network file system's cached times, and for clocks that differ a little. */
  static final Duration STALE = Duration.ofMinutes(2);

  /** Asks the file system for a lock; false if it is held. */
  interface Locker {
    boolean tryLock(FileChannel channel) throws IOException;
  }

  private FolderLock() {}

  /** Creates the folder if need be. Closing the result frees it. */
  static Closeable take(Path folder) throws IOException {
    return take(folder, channel -> channel.tryLock() != null);
  }

  static Closeable take(Path folder, Locker locker) throws IOException {
    FileChannel channel;
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      channel =
          FileChannel.open(
              folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw Require.refusal(
          "`out`: cannot write to %s (%s); choose another folder", folder, Text.reason(e));
    }
    boolean mine;
    try {
      mine = locker.tryLock(channel);
    } catch (OverlappingFileLockException heldHere) {
      mine = false;
    } catch (IOException | UnsupportedOperationException noLocks) {
      channel.close();
      return byOwnerFile(folder);
    }
    if (!mine) {
      channel.close();
      throw taken(folder, "");
    }
    return channel;
  }

  private static BadInputException taken(Path folder, String remark) {
    return Require.refusal(
        "`out`: another Twinwell is working in %s; wait for it or choose another folder%s",
        folder, remark);
  }

  private static Closeable byOwnerFile(Path folder) throws IOException {
    Path file = folder.resolve(OWNER);
    try {
      if (isAbandoned(file)) {
        Files.deleteIfExists(file);
      }
      Files.writeString(
          file, ProcessHandle.current().pid() + " " + host(), StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException e) {
      throw taken(folder, ". One that has died frees it after " + STALE.toMinutes() + " minutes");
    }
    Timer timer = new Timer("twinwell-lock", true);
    TimerTask refresh =
        new TimerTask() {
          @Override
          public void run() {
            if (!file.toFile().setLastModified(System.currentTimeMillis()) && !Files.exists(file)) {
              cancel();
            }
          }
        };
    timer.schedule(refresh, REFRESH.toMillis(), REFRESH.toMillis());
    return () -> {
      timer.cancel();
      Files.deleteIfExists(file);
    };
  }

  /**
   * Whether its holder has stopped refreshing it, or was a process of this machine that has ended.
   */
  private static boolean isAbandoned(Path file) throws IOException {
    try {
      String[] holder = Files.readString(file, StandardCharsets.ISO_8859_1).split(" ", 2);
      boolean ended =
          holder.length == 2
              && holder[0].matches("\\d{1,18}")
              && !holder[1].isEmpty()
              && holder[1].equals(host())
              && ProcessHandle.of(Long.parseLong(holder[0])).isEmpty();
      return ended
          || Files.getLastModifiedTime(file).toInstant().plus(STALE).isBefore(Instant.now());
    } catch (NoSuchFileException free) {
      return false;
    }
  }

  /** This machine's name, without asking the network; empty if it is not known. */
  static String host() throws IOException {
    Path name = Path.of("/proc/sys/kernel/hostname");
    return Files.isReadable(name) ? Files.readString(name).strip() : "";
  }
}
