package org.twinwell.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.twinwell.result.Result;
import org.twinwell.result.summary.OptimizeResults;
import org.twinwell.util.Text;

/**
 * Times what a user waits for, through the launcher, and writes each figure on its own page of the
 * manual.
 */
public final class UseBench {
  private final Path root = Path.of(System.getProperty("twinwell.root", ".")).toAbsolutePath();
  private final Path folder = root.resolve("bench/target/work");

  private UseBench() {}

  public static void main(String[] args) throws Exception {
    UseBench bench = new UseBench();
    Files.createDirectories(bench.folder);
    bench.twinwell("--version");
    for (String name : args.length == 0 ? List.of("design", "python", "explorer") : List.of(args)) {
      Page page = new Page();
      page.append(
          Text.format("%n%nMeasured on %s with %d cores.%n", Report.processor(), Bench.CORES));
      switch (name) {
        case "design" -> bench.design(page);
        case "python" -> bench.python(page);
        case "explorer" -> ExplorerBench.run(bench.root.resolve("twinwell"), bench.folder, page);
        default ->
            throw new IllegalArgumentException("give design, python or explorer, not " + name);
      }
      page.write(bench.root.resolve("docs/" + name + ".md"), "bench/use " + name);
    }
  }

  /** The seconds that a command takes, from the start of its process. */
  private double twinwell(String words) {
    long start = System.nanoTime();
    run(
        Stream.concat(
                Stream.of(root.resolve("twinwell").toString()),
                Stream.of(words.split(" ", -1))
                    .map(
                        word ->
                            word.startsWith("examples/") ? root.resolve(word).toString() : word))
            .toArray(String[]::new));
    return (System.nanoTime() - start) / 1e9;
  }

  private void design(Page page) throws IOException {
    String search =
        "optimize --buoy examples/hemisphere.toml --max-stroke 2.5 --vary k1=0:1.4e6 --vary"
            + " k3=1e4:2e6 --vary damping=2e4:4e5 --out search --overwrite ";
    page.table(
        "Three parameters of the hemisphere, within a stroke of 2.5 m",
        List.of("seas", "seed", "seconds", "power (kW)", "best linear (kW)"));
    for (int run = 0; run <= 5; run++) {
      int seed = Math.max(1, run);
      double seconds =
          twinwell(
              search
                  + (run == 0 ? "--site examples/site.csv" : "--hm0 2 --tp 9")
                  + " --seed "
                  + seed);
      OptimizeResults results = Result.read(folder.resolve("search")).as(OptimizeResults.class);
      page.row(
          Stream.of(
              run == 0 ? "`examples/site.csv`" : "Hm0 2 m, Tp 9 s",
              seed,
              seconds,
              Text.number(results.best().meanPower() / 1e3),
              Text.number(results.linearBest().meanPower() / 1e3)));
    }
  }

  private void python(Page page) {
    String python = folder.resolve("venv/bin/python").toString();
    run(
        System.getenv().getOrDefault("PYTHON", "/usr/bin/python3"),
        "-m",
        "venv",
        "--clear",
        "--system-site-packages",
        "venv");
    run(
        python,
        "-m",
        "pip",
        "install",
        "--no-index",
        "--no-deps",
        "--no-build-isolation",
        root.resolve("python").toString());
    page.table(
        "Seconds with pictures, as the median of twelve",
        List.of("run", "command", "call from Python"));
    run(python, root.resolve("bench/calls.py").toString(), root.resolve("twinwell").toString())
        .lines()
        .map(line -> line.split("\\|", -1))
        .forEach(
            cells ->
                page.row(
                    Stream.of(
                        "`" + cells[0] + "`", Double.valueOf(cells[1]), Double.valueOf(cells[2]))));
  }

  private String run(String... command) {
    return Shell.run(folder, Map.of(), List.of(command))
        .orElseThrow(() -> new IllegalStateException(String.join(" ", command) + " failed"));
  }
}
