package org.twinwell.bench.invariants;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.twinwell.store.Folders;
import org.twinwell.study.Parallel;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Tries every {@link Rule} on seeded random buoys. */
@Command(
    name = "bench/invariants",
    mixinStandardHelpOptions = true,
    description =
        "Tries the rules that hold for every buoy on random ones. Exits with 1 if it misses its"
            + " goal.")
public final class Invariants implements Callable<Integer> {
  private static final double LEAST_PASSING = 0.99;

  /** One result in twenty may stray; among 300, chance seldom makes that one in twelve. */
  private static final double MOST_STRAYING = 1.0 / 12;

  @Option(names = "--buoys", paramLabel = "N", description = "Default: 300.")
  int buoys = 300;

  @Option(names = "--seed", paramLabel = "N", description = "That of the first buoy. Default: 1.")
  long seed = 1;

  @Option(
      names = "--rules",
      paramLabel = "RULE",
      split = ",",
      description = "Some of ${COMPLETION-CANDIDATES}. Default: all.")
  List<Rule> rules = List.of(Rule.values());

  @Option(
      names = "--jar",
      paramLabel = "JAR",
      description = "Another release's twinwell.jar, to judge in place of this build.")
  @Nullable Path jar;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the files of failures are kept. Default: target/invariants.")
  Path folder = Path.of("target", "invariants");

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Invariants()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException, ReflectiveOperationException {
    Method entry = Runner.entry(jar);
    List<List<Finding.Status>> all =
        Parallel.map(
            LongStream.range(seed, seed + buoys).boxed().toList(),
            Runtime.getRuntime().availableProcessors(),
            each -> judge(each, entry));
    System.out.println("| rule | fails | holds only by a warning |\n|---|---|---|");
    for (int i = 0; i < rules.size(); i++) {
      int rule = i;
      List<Finding.Status> own = Lists.map(all, each -> each.get(rule));
      System.out.println(
          Text.format(
              "| %s | %d | %d |",
              Text.label(rules.get(i)),
              Collections.frequency(own, Finding.Status.FAILS),
              Collections.frequency(own, Finding.Status.WARNED)));
    }
    long passing = all.stream().filter(each -> !each.contains(Finding.Status.FAILS)).count();
    long straying = all.stream().filter(each -> each.contains(Finding.Status.STRAYS)).count();
    System.out.println(
        Text.format(
            "%d of %d buoys pass every rule. On another seed, %d lie beyond twice their error.",
            passing, buoys, straying));
    return passing >= LEAST_PASSING * buoys && straying <= Math.ceil(MOST_STRAYING * buoys) ? 0 : 1;
  }

  /** Prints each failure of one buoy with its commands, and keeps its files only then. */
  private List<Finding.Status> judge(long number, Method entry) {
    try {
      Path own = folder.resolve("buoy-" + number);
      Runner runner = new Runner(entry, own);
      List<Finding.Status> found = new ArrayList<>();
      for (Rule rule : rules) {
        Finding finding = rule.judge(number, runner);
        List<String> commands = runner.takeCommands();
        found.add(finding.status());
        if (finding.status() == Finding.Status.FAILS) {
          String failure =
              "Buoy " + number + " fails " + Text.label(rule) + ": " + finding.reason();
          System.out.println(failure + "\n  " + String.join("\n  ", commands));
        }
      }
      if (!found.contains(Finding.Status.FAILS)) {
        Folders.delete(own);
      }
      return found;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
