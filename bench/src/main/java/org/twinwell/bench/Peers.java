package org.twinwell.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.model.Absorber;
import org.twinwell.util.Text;

/** The programs that Twinwell is compared with. Each must first reach the right state. */
final class Peers {
  static final String SIMD = "hand-tuned SIMD C++";
  static final String SIMD_AVX2 = "hand-tuned SIMD C++, built for AVX2";
  static final String SIMD_OBLIQUE = "hand-tuned SIMD C++, oblique springs";
  static final String ODEINT = "Boost.odeint";
  static final String FMA = "FMA peak";
  private static final double SAME = 1e-11;

  private final Map<String, DoubleSupplier> available = new LinkedHashMap<>();
  private final List<String> skipped = new ArrayList<>();

  Peers() throws IOException {
    Path folder = Files.createDirectories(Shell.WORK);
    for (String file :
        List.of(
            "workload.hpp", "simd.cpp", "oblique.cpp", "odeint.cpp", "fma.cpp", "solve_ivp.py")) {
      Files.writeString(folder.resolve(file), Text.resource(Peers.class, file));
    }
    double rk4 = Workload.hipparchus(Absorber.paper(), 1, Workload.STEPS);
    double exact = Workload.hipparchus(Absorber.paper(), 1, 256 * Workload.STEPS);
    compiled(SIMD, "simd", "native", rk4);
    compiled(SIMD_AVX2, "simd", "haswell", rk4);
    Absorber oblique = Absorber.paper().withSpring(Workload.Law.OBLIQUE_SPRINGS.spring());
    compiled(SIMD_OBLIQUE, "oblique", "native", Workload.hipparchus(oblique, 1, Workload.STEPS));
    compiled(FMA, "fma", "native", 0.5);
    compiled(ODEINT, "odeint", "native", rk4);
    available.put(
        "Hipparchus RK4",
        () -> IntStream.range(0, 12).mapToDouble(i -> hipparchus()).max().orElseThrow());
    double error = Math.abs(rk4 - exact);
    Optional<List<String>> script =
        Stream.of("python3", "/usr/bin/python3")
            .filter(python -> Shell.run(python, "-c", "import scipy").isPresent())
            .findFirst()
            .map(python -> List.of(python, "solve_ivp.py", "" + exact, "" + error));
    offer("SciPy solve_ivp, at equal accuracy", script, exact, error);
  }

  /** Each gives millions of steps, or of multiply-adds, a second on one core. */
  Map<String, DoubleSupplier> available() {
    return available;
  }

  /** Those whose toolchain is missing. */
  List<String> skipped() {
    return skipped;
  }

  private void compiled(String name, String source, String architecture, double expected) {
    String program = Shell.WORK.resolve(source + "-" + architecture).toString();
    List<String> flags =
        List.of("-std=c++17", "-O3", "-march=" + architecture, "-mtune=native", "-ffast-math");
    Optional<String> build = Shell.run("g++", flags, source + ".cpp", "-o", program);
    offer(name, build.map(built -> List.of(program)), expected, SAME);
  }

  private void offer(
      String name, Optional<List<String>> command, double expected, double tolerance) {
    if (command.isEmpty()) {
      System.err.println("Skipped " + name + ": its toolchain is missing.");
      skipped.add(name);
      return;
    }
    available.put(
        name,
        () -> {
          String[] printed = Shell.output(command.get()).strip().split(" ", -1);
          if (!(Math.abs(Double.parseDouble(printed[0]) - expected) <= tolerance)) {
            throw new IllegalStateException(name + " reached " + printed[0] + ", not " + expected);
          }
          return Double.parseDouble(printed[1]);
        });
  }

  private static double hipparchus() {
    long start = System.nanoTime();
    double y = Workload.hipparchus(Absorber.paper(), 2000, Workload.STEPS);
    return Double.isFinite(y) ? 2000e3 * Workload.STEPS / (System.nanoTime() - start) : Double.NaN;
  }
}
