package org.twinwell.gpu;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.ToIntFunction;
import org.twinwell.backend.DeviceWork;
import org.twinwell.backend.Meter;
import org.twinwell.backend.Observers;
import org.twinwell.gpu.DeviceQueue.Slot;
import org.twinwell.kernels.step.FoldedStep;
import org.twinwell.kernels.step.Reals;
import org.twinwell.util.Lists;

/** Batches of one kernel that go to a device together, and the launches that finish them. */
final class MergedLaunch {
  /** The ints of a batch's entry in the kernel's table. */
  private static final int ENTRY = 9;

  /** The ints that a parked lane keeps. */
  private static final int TAG = 3;

  /**
   * Work items for each that the device needs to be busy. More would hide more latency, but leave
   * each lane fewer trajectories to take in turn.
   */
  private static final int OVERSUBSCRIPTION = 4;

  /** How often each work item signs. Twice shows that its loops still repeat. */
  private static final int SIGNATURES = 2;

  private final List<Batch> batches;
  private final DeviceContext context;
  private final DeviceQueue queue;
  private final Meter meter;
  private final Variant variant;
  private final LaunchSizer sizer;
  private final int[] items;
  private final int group;
  private final int allItems;
  private final int rows;

  // Where each batch begins in the three buffers of the answer, and where the last ends.
  private final int[] endsAt;
  private final int[] fatesAt;
  private final int[] codesAt;

  MergedLaunch(List<Batch> batches, Observers observers, DeviceQueue queue, Meter meter) {
    this.batches = batches;
    this.queue = queue;
    context = queue.context();
    this.meter = meter;
    int numbers = offsets(Batch::numbersLength)[batches.size()];
    variant = context.variant(FoldedStep.of(batches.get(0).drive()).shape(), observers, numbers);
    sizer = context.sizer(variant);
    rows = variant.rows().count();
    group = queue.groupSize(variant);
    double steps = Lists.sum(batches, Batch::mostSteps);
    int wanted = OVERSUBSCRIPTION * context.device().resident();
    items = new int[batches.size()];
    for (int b = 0; b < items.length; b++) {
      Batch batch = batches.get(b);
      double share =
          Math.min(wanted * (batch.mostSteps() / steps), (double) batch.count() / variant.width());
      items[b] = group * (int) Math.ceil(share / group);
    }
    allItems = Arrays.stream(items).sum();
    endsAt = offsets(Batch::endsLength);
    fatesAt = offsets(batch -> Batch.FATE * batch.count());
    codesAt = offsets(batch -> batch.isGrid() ? batch.count() : 0);
  }

  private int[] offsets(ToIntFunction<Batch> length) {
    int[] offsets = new int[batches.size() + 1];
    for (int b = 0; b < batches.size(); b++) {
      offsets[b + 1] = offsets[b] + length.applyAsInt(batches.get(b));
    }
    return offsets;
  }

  /** An answer for each batch. If a launch is cut short, all begin again with shorter ones. */
  List<Batch.Answer> run() {
    send();
    Optional<Tallies> tallies;
    do {
      tallies = launchUntilDone();
    } while (tallies.isEmpty());
    return fetch(tallies.get());
  }

  private void send() {
    int[] numbersAt = offsets(Batch::numbersLength);
    int[] realsAt = offsets(batch -> batch.reals().length());
    int[] intsAt = offsets(batch -> batch.ints().length);
    IntBuffer table = IntBuffer.allocate(ENTRY * batches.size());
    int firstItem = 0;
    for (int b = 0; b < batches.size(); b++) {
      Batch batch = batches.get(b);
      table.put(firstItem).put(batch.count()).put(batch.drive().steps());
      table.put(numbersAt[b]).put(realsAt[b]).put(intsAt[b]);
      table.put(endsAt[b]).put(fatesAt[b]).put(batch.isGrid() ? codesAt[b] : -1);
      firstItem += items[b];
    }
    List<Object> numbers =
        batches.stream()
            .flatMap(batch -> batch.numbers().stream())
            .map(array -> Reals.of(variant.precision(), array).array())
            .toList();
    queue.send(variant.constant() ? Slot.CONSTANT_NUMBERS : Slot.NUMBERS, numbers);
    queue.send(Slot.BATCHES, List.of(table.array()));
    queue.send(Slot.REALS, Lists.map(batches, batch -> batch.reals().array()));
    queue.send(Slot.INTS, Lists.map(batches, Batch::ints));
    long real = context.realBytes();
    queue.buffer(Slot.ENDS).reserve(real * endsAt[batches.size()]);
    queue.buffer(Slot.FATES).reserve(4L * fatesAt[batches.size()]);
    queue.buffer(Slot.CODES).reserve(codesAt[batches.size()]);
    queue.buffer(Slot.PARKED).reserve(real * allItems * variant.width() * rows);
    queue.buffer(Slot.TAGS).reserve(4L * allItems * variant.width() * TAG);
  }

  /** The last tallies; empty if a launch was cut short. */
  private Optional<Tallies> launchUntilDone() {
    Tallies tallies = Tallies.zero(batches.size());
    queue.send(Slot.TALLIES, List.of(tallies.values()));
    long stepsBefore = 0;
    long useful = 0;
    long work = 0;
    long nanos = 0;
    for (int allowed = allowance(tallies); allowed > 0; allowed = allowance(tallies)) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted");
      }
      Tallies before = tallies;
      tallies = Tallies.zero(batches.size());
      long start = System.nanoTime();
      queue.launch(
          variant, allItems, group, new int[] {batches.size(), allowed, SIGNATURES}, stepsBefore);
      queue.buffer(Slot.TALLIES).want(0, tallies.values());
      queue.finish();
      long took = System.nanoTime() - start;
      if (tallies.signaturesSince(before) != (long) SIGNATURES * allItems
          || tallies.workSince(before) == 0) {
        if (sizer.shorten(allowed)) {
          return Optional.empty();
        }
        throw context.failure("even its shortest launches ended early", null);
      }
      sizer.took(tallies.workSince(before), Math.min(allowed, tallies.longest()), took);
      meter.reachedFullSpeed();
      for (int b = 0; b < batches.size(); b++) {
        useful += tallies.periodsSince(before, b) * batches.get(b).drive().steps();
      }
      work += tallies.workSince(before);
      nanos += took;
      stepsBefore += allowed;
    }
    meter.add(useful, work * variant.width(), nanos);
    meter.add(new DeviceWork(useful, 0, 0));
    return Optional.of(tallies);
  }

  /** The steps for each work item in the next launch; 0 if every trajectory has ended. */
  private int allowance(Tallies tallies) {
    int busy = 0;
    double work = 0;
    for (int b = 0; b < batches.size(); b++) {
      Batch batch = batches.get(b);
      int open = batch.count() - tallies.finished(b);
      int running = Math.min(items[b], open);
      busy += running;
      double stepsEach = (double) batch.mostSteps() / batch.count();
      work += stepsEach * Math.max(running, (double) open / variant.width());
    }
    return busy == 0 ? 0 : sizer.steps(busy, work);
  }

  private List<Batch.Answer> fetch(Tallies tallies) {
    List<Batch.Answer> answers = new ArrayList<>();
    for (int b = 0; b < batches.size(); b++) {
      Batch batch = batches.get(b);
      int reported = batch.isGrid() ? tallies.survivors(b) : batch.count();
      Batch.Answer answer =
          new Batch.Answer(
              Reals.of(variant.precision(), batch.isGrid() ? reported * rows : batch.endsLength()),
              new int[Batch.FATE * reported],
              new byte[codesAt[b + 1] - codesAt[b]],
              tallies.longestCapture(b));
      queue.buffer(Slot.ENDS).want(endsAt[b], answer.ends().array());
      queue.buffer(Slot.FATES).want(fatesAt[b], answer.fates());
      queue.buffer(Slot.CODES).want(codesAt[b], answer.codes());
      answers.add(answer);
    }
    queue.finish();
    return answers;
  }
}
