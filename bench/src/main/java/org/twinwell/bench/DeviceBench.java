package org.twinwell.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.twinwell.backend.BackendChoice;
import org.twinwell.result.Result;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/** Counts what whole runs ask of an OpenCL device, and models a faster one from the counts. */
public final class DeviceBench {
  private static final int ROUNDS = 3;

  // The model's assumptions; docs/performance.md states them.
  private static final List<Card> CARDS =
      List.of(
          new Card("data-centre, f64", 100, false),
          new Card("consumer, f64", 8, false),
          new Card("consumer, f32", 256, true));
  private static final int HOST_CORES = 16;
  private static final double BUS_BYTES_A_SECOND = 12e9;
  private static final double LAUNCH_SECONDS = 100e-6;

  private static final Answer BASINS = Answer.basins(4096, " --every-start", 0);
  private static final List<Answer> LARGEST = List.of(BASINS, Answer.MAP);
  private static final Answer SEA =
      Answer.of("12 × 13 power matrix", "sea --buoy examples/hemisphere.toml");

  /** A modelled card, as fast as so many cores are in double precision. */
  private record Card(String name, double cores, boolean single) {}

  private final Samples samples = new Samples();
  private final Page page;

  private DeviceBench(String device) {
    page = new Page("On an OpenCL device", " OpenCL device: " + device + ".");
  }

  public static void main(String[] args) throws IOException {
    // The launcher and the driver each fill a cache on first use, which is not to be timed.
    Answer.of("", "strobe").on("opencl").launch(Shell.JDK);
    new DeviceBench(Result.read(Answer.RESULT).text("backend", "device")).run();
  }

  private void run() throws IOException {
    List<Answer> answers =
        List.of(
            Answer.basins(2048, " --every-start", 0),
            BASINS,
            BASINS.inSingle(),
            Answer.basins(2048, "", 0),
            Answer.of("128 × 128 map", "map"),
            Answer.MAP,
            Answer.MAP.inSingle(),
            SEA);
    List<Answer> repeated =
        Lists.filter(
            answers,
            each -> LARGEST.stream().noneMatch(large -> each.name().startsWith(large.name())));
    for (int round = 0; round < ROUNDS; round++) {
      for (Answer answer : round == 0 ? answers : repeated) {
        for (String backend : List.of("vector", "opencl")) {
          Map<String, Double> figures = answer.on(backend).launch(Shell.JDK);
          figures.forEach((key, value) -> samples.add(value, answer, backend, key));
        }
      }
    }
    BackendChoice.checkAll(line -> page.append("\n    " + line));
    page.append("\n");
    counts(answers);
    model();
    page.write("bench/devices");
  }

  private double of(Answer answer, String backend, String key) {
    return samples.median(answer, backend, key);
  }

  private void counts(List<Answer> answers) {
    page.table(
        "Counted",
        "run|launches|steps on the device|MB over the bus|host time, over the vector run's CPU"
            + " time|seconds, vector|seconds, OpenCL|OpenCL's speed over vector");
    for (Answer answer : answers) {
      page.row(
          answer.name(),
          Math.round(of(answer, "opencl", "launches")),
          Text.percent(of(answer, "opencl", "device_steps") / of(answer, "opencl", "rk4_steps")),
          of(answer, "opencl", "bus_bytes") / 1e6,
          Text.percent(of(answer, "opencl", "host_seconds") / of(answer, "vector", "cpu")),
          of(answer, "vector", "total"),
          of(answer, "opencl", "total"),
          of(answer, "vector", "total") / of(answer, "opencl", "total"));
    }
  }

  /** The seconds before the first tile and after the last. */
  private double serial(Answer answer, String backend) {
    return of(answer, backend, "total")
        - of(answer, backend, "kernel_seconds")
        - of(answer, backend, "bookkeeping_seconds");
  }

  private void model() {
    page.table(
        "Modelled, not measured", "run|card|seconds|seconds on the same 16 cores without it|gain");
    for (Answer large : LARGEST) {
      CARDS.forEach(card -> model(large, card));
    }
  }

  private void model(Answer large, Card card) {
    Answer answer = card.single ? large.inSingle() : large;
    double rate =
        card.cores
            / Bench.CORES
            * of(large, "vector", "rk4_steps")
            / of(large, "vector", "kernel_seconds");
    double seconds =
        serial(answer, "opencl")
            + of(answer, "opencl", "device_steps") / rate
            + of(answer, "opencl", "launches") * LAUNCH_SECONDS
            + of(answer, "opencl", "bus_bytes") / BUS_BYTES_A_SECOND
            + of(answer, "opencl", "host_seconds") / HOST_CORES;
    double measured = of(answer, "vector", "total");
    double wider =
        serial(answer, "vector") + (measured - serial(answer, "vector")) * Bench.CORES / HOST_CORES;
    page.row(large.name(), card.name, seconds, wider, wider / seconds);
  }
}
