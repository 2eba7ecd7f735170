package org.twinwell.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Precision;
import org.twinwell.kernels.step.Reals;
import org.twinwell.model.Absorber;
import org.twinwell.study.Parallel;

@Timeout(30)
class MergerTest {
  private static final Drive DRIVE = Drive.regular(Absorber.paper(), 1, 8);

  /** A batch that is known by its count, and is answered with it. */
  private static List<Batch> batch(int count) {
    return List.of(new Batch(DRIVE, count, Reals.of(Precision.F64, 0), new int[0], false, 0, 0));
  }

  private static List<Batch.Answer> echo(List<Batch> batches) {
    return batches.stream()
        .map(batch -> new Batch.Answer(batch.reals(), new int[0], new byte[0], batch.count()))
        .toList();
  }

  @Test
  void eachGetsItsOwnAnswerFromFewLaunchesOfOneKind() {
    AtomicInteger launches = new AtomicInteger();
    CountDownLatch begun = new CountDownLatch(16);
    Merger<Integer> merger =
        new Merger<>(
            16,
            Integer.MAX_VALUE,
            kind -> "device",
            (kind, batches) -> {
              launches.incrementAndGet();
              assertThat(batches).allMatch(batch -> batch.count() % 2 == kind);
              return echo(batches);
            });
    Parallel.forEach(
        16,
        16,
        tile ->
            merger.feed(
                16,
                () -> {
                  begun.countDown();
                  assertThatNoException().isThrownBy(begun::await);
                  SplittableRandom random = new SplittableRandom(tile);
                  for (int call = 0; call < 50; call++) {
                    int count = random.nextInt(1, 1000);
                    assertThat(merger.run(count % 2, batch(count)).get(0).longestCapture())
                        .isEqualTo(count);
                  }
                  return tile;
                }));
    assertThat(launches.get()).isLessThan(16 * 50 / 2);
  }

  @Test
  void noMoreTilesComputeThanThereAreCores() {
    AtomicInteger computing = new AtomicInteger();
    Merger<Integer> merger =
        new Merger<>(2, Integer.MAX_VALUE, kind -> "device", (kind, batches) -> echo(batches));
    Parallel.forEach(
        8,
        8,
        tile ->
            merger.feed(
                8,
                () -> {
                  for (int call = 0; call < 20; call++) {
                    assertThat(computing.incrementAndGet()).isLessThanOrEqualTo(2);
                    LockSupport.parkNanos(100_000);
                    computing.decrementAndGet();
                    merger.run(0, batch(1));
                  }
                  return tile;
                }));
  }

  @Test
  void aCancelledLauncherLeavesTheOthersTheirTurn() {
    AtomicBoolean first = new AtomicBoolean(true);
    AtomicInteger answered = new AtomicInteger();
    AtomicInteger cancelled = new AtomicInteger();
    CountDownLatch begun = new CountDownLatch(4);
    Merger<Integer> merger =
        new Merger<>(
            4,
            Integer.MAX_VALUE,
            kind -> "device",
            (kind, batches) -> {
              if (first.getAndSet(false)) {
                throw new CancellationException();
              }
              return echo(batches);
            });
    Parallel.forEach(
        4,
        4,
        tile ->
            merger.feed(
                4,
                () -> {
                  begun.countDown();
                  assertThatNoException().isThrownBy(begun::await);
                  try {
                    answered.addAndGet(merger.run(0, batch(1)).size());
                  } catch (CancellationException e) {
                    cancelled.incrementAndGet();
                  }
                  return tile;
                }));
    assertThat(List.of(answered.get(), cancelled.get())).containsExactly(3, 1);
  }
}
