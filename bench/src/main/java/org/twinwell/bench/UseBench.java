package org.twinwell.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.twinwell.result.Result;
import org.twinwell.result.summary.OptimizeResults;
import org.twinwell.util.Text;

/** Times what a user waits for, through the launcher, and writes the figures into the manual. */
public final class UseBench {
  private final Path folder = Shell.scratch();

  private UseBench() throws IOException {}

  public static void main(String[] args) throws Exception {
    UseBench bench = new UseBench();

    bench.twinwell("--version");
    Page page = new Page();
    page.append(
        Text.format(
            "%n%n## Searches, Python and the explorer%n%nMeasured on %s with %d cores.%n",
            Report.processor(), Bench.CORES));
    bench.design(page);
    bench.python(page);
    ExplorerBench.run(bench.folder, page);
    page.write("bench/use");
  }

  /** The seconds that a command takes, from the start of its process. */
  private double twinwell(String words) {
    long start = System.nanoTime();
    Shell.output(folder, Shell.twinwell(words));
    return (System.nanoTime() - start) / 1e9;
  }

  private void design(Page page) throws IOException {
    String search =
        "optimize --buoy examples/hemisphere.toml --max-stroke 2.5 --vary k1=0:1.4e6 --vary"
            + " k3=1e4:2e6 --vary damping=2e4:4e5 --out search --overwrite ";
    page.table(
        "Three parameters of the hemisphere, within a stroke of 2.5 m",
        "seas|seed|seconds|power (kW)|best linear (kW)");
    for (int run = 0; run <= 3; run++) {
      int seed = Math.max(1, run);
      double seconds =
          twinwell(
              search
                  + (run == 0 ? "--site examples/site.csv" : "--hm0 2 --tp 9")
                  + " --seed "
                  + seed);
      OptimizeResults results = Result.read(folder.resolve("search")).as(OptimizeResults.class);
      page.row(
          run == 0 ? "`examples/site.csv`" : "Hm0 2 m, Tp 9 s",
          seed,
          seconds,
          Text.number(results.best().meanPower() / 1e3),
          Text.number(results.linearBest().meanPower() / 1e3));
    }
  }

  private void python(Page page) {
    String python = folder.resolve("venv/bin/python").toString();
    run(
        System.getenv().getOrDefault("PYTHON", "/usr/bin/python3"),
        "-m venv --clear --system-site-packages",
        "venv");
    run(
        python,
        "-m pip install --no-index --no-deps --no-build-isolation",
        Shell.ROOT.resolve("python").toString());
    page.table("Basins of 64 × 64 starts from Python, without pictures", "what|takes");
    String calls = Shell.ROOT.resolve("bench/calls.py").toString();
    for (String line :
        Shell.output(folder, List.of(python, calls, Shell.LAUNCHER)).lines().toList()) {
      String[] cells = line.split("\\|", -1);
      page.row(List.of(cells));
    }
  }

  private void run(String program, String words, String path) {
    Shell.output(
        folder,
        Stream.of(new String[] {program}, words.split(" ", -1), new String[] {path})
            .flatMap(Stream::of)
            .toList());
  }
}
