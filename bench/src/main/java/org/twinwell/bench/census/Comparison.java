package org.twinwell.bench.census;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.Precision;
import org.twinwell.study.Parallel;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Compares the census with brute force on seeded random cases. */
@Command(
    name = "bench/census",
    mixinStandardHelpOptions = true,
    description = "Compares the census with brute force. Exits with 1 if it misses its goal.")
public final class Comparison implements Callable<Integer> {
  private static final double LEAST_PASSING = 0.995;
  private static final double MOST_BY_WARNING = 0.05;

  @Option(names = "--cases", paramLabel = "N", description = "Default: 1000.")
  int cases = 1000;

  @Option(
      names = "--devices",
      paramLabel = "N",
      description =
          "Further cases with an inner mass or a coil, which are judged by their full equations."
              + " Default: 200, and none with --also.")
  int devices = 200;

  @Option(names = "--seed", paramLabel = "N", description = "That of the first case. Default: 1.")
  long seed = 1;

  @Option(
      names = "--also",
      paramLabel = "JAR",
      description = "Another release's twinwell.jar, to judge as well.")
  @Nullable Path other;

  @Option(
      names = "--precision",
      paramLabel = "P",
      description = "That of the census: F64 or F32. Default: F64.")
  Precision precision = Precision.F64;

  @Option(
      names = "--backend",
      paramLabel = "B",
      description = "That of the census: VECTOR or OPENCL. Default: VECTOR.")
  BackendChoice.Kind kind = BackendChoice.Kind.VECTOR;

  /** One census on one case. */
  record Verdict(RandomCase model, boolean warned, Optional<String> fault) {
    boolean passes() {
      return warned || fault.isEmpty();
    }
  }

  public static void main(String[] args) {
    System.exit(new CommandLine(new Comparison()).execute(args));
  }

  @Override
  public Integer call() throws IOException, ReflectiveOperationException {
    List<LongFunction<Listed.All>> censuses =
        new ArrayList<>(List.of(new Listing(kind.name(), precision.name())));
    if (other != null) {
      censuses.add(listingOf(other));
    }
    List<List<Verdict>> verdicts = judge(seed, cases, censuses);
    boolean passes = cases == 0 || report("this build", Lists.map(verdicts, each -> each.get(0)));
    if (other != null) {
      report(other.toString(), Lists.map(verdicts, each -> each.get(1)));
    } else if (devices > 0) {
      List<List<Verdict>> coupled = judge(1 - seed - devices, devices, censuses);
      passes &= report("inner masses and coils", Lists.map(coupled, each -> each.get(0)));
    }
    return passes ? 0 : 1;
  }

  /** For each case, the verdict on each census. */
  static List<List<Verdict>> judge(long first, int count, List<LongFunction<Listed.All>> censuses) {
    try (Backend backend = BackendChoice.of(BackendChoice.Kind.VECTOR, Precision.F64).open()) {
      return Parallel.map(
          LongStream.range(first, first + count).boxed().toList(),
          backend.info().workers(),
          each -> {
            RandomCase model = RandomCase.of(each);
            Judge judge = new Judge(model, backend);
            return censuses.stream()
                .map(census -> census.apply(each))
                .map(all -> new Verdict(model, all.warned(), judge.fault(all.attractors())))
                .toList();
          });
    }
  }

  /**
   * The other jar comes first on the path, so only {@link Listing} and its cases are this build's.
   * It shares {@link Listed} with the judge.
   */
  @SuppressWarnings("unchecked")
  private LongFunction<Listed.All> listingOf(Path jar)
      throws IOException, ReflectiveOperationException {
    Require.that(Files.isRegularFile(jar), "--also: there is no file %s", jar);
    URL[] path = {
      jar.toUri().toURL(), Listing.class.getProtectionDomain().getCodeSource().getLocation()
    };
    ClassLoader loader =
        new URLClassLoader(path, ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            return name.startsWith(Listed.class.getName())
                ? Class.forName(name)
                : super.findClass(name);
          }
        };
    return (LongFunction<Listed.All>)
        loader
            .loadClass(Listing.class.getName())
            .getConstructor(String.class, String.class)
            .newInstance(kind.name(), precision.name());
  }

  private static boolean report(String name, List<Verdict> verdicts) {
    for (Verdict verdict : verdicts) {
      String outcome = verdict.warned ? "warned: " : "FAILED: ";
      verdict.fault.ifPresent(
          fault -> System.out.println(outcome + fault + "\n  " + verdict.model.command()));
    }
    double count = verdicts.size();
    double passing = verdicts.stream().filter(Verdict::passes).count() / count;
    double byWarning =
        verdicts.stream().filter(each -> each.warned && each.fault.isPresent()).count() / count;
    System.out.println(
        Text.format(
            "%s: %s of %d cases pass, %s only by a warning; %s carry a warning.%n",
            name,
            Text.percent(passing),
            verdicts.size(),
            Text.percent(byWarning),
            Text.percent(verdicts.stream().filter(Verdict::warned).count() / count)));
    return passing >= LEAST_PASSING && byWarning < MOST_BY_WARNING;
  }
}
