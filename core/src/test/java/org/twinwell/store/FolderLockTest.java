package org.twinwell.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
  private static final FolderLock.Locker NO_LOCKS =
      channel -> {
        throw new IOException("No locks available");
      };

  @TempDir Path folder;

  @Test
  void withoutLocksOneHolderAtATime() throws IOException {
    Closeable first = FolderLock.take(folder, NO_LOCKS);
    assertThatThrownBy(() -> FolderLock.take(folder, NO_LOCKS))
        .hasMessageContaining("another Twinwell");
    first.close();
    FolderLock.take(folder, NO_LOCKS).close();
    assertThat(folder.resolve(".owner")).doesNotExist();
  }

  @Test
  void aHolderOnAnotherMachineKeepsItUntilItsFileIsStale() throws IOException {
    Path owner = Files.writeString(folder.resolve(".owner"), "999999999 another-node");
    assertThatThrownBy(() -> FolderLock.take(folder, NO_LOCKS)).hasMessageContaining("2 minutes");
    Files.setLastModifiedTime(
        owner, FileTime.from(Instant.now().minus(FolderLock.STALE).minusSeconds(5)));
    FolderLock.take(folder, NO_LOCKS).close();
    assertThat(owner).doesNotExist();
  }

  @Test
  void aDeadProcessOfThisMachineFreesItAtOnce() throws IOException {
    assumeTrue(!FolderLock.host().isEmpty(), "This system does not show its name in a file.");
    Path owner = Files.writeString(folder.resolve(".owner"), "999999999 " + FolderLock.host());
    FolderLock.take(folder, NO_LOCKS).close();
    assertThat(owner).doesNotExist();
    assertThat(AtomicFile.syncFolder(folder)).isTrue();
  }
}
