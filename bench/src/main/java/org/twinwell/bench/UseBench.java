package org.twinwell.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.twinwell.result.Result;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/** Times what a user waits for, through the launcher, and writes the figures into the manual. */
public final class UseBench {
  private UseBench() {}

  public static void main(String[] args) throws Exception {
    Shell.output(Shell.LAUNCHER, "--version");
    Page page = new Page("Searches, Python and the explorer", "");
    page.table(
        "Three parameters of the hemisphere, within a stroke of 2.5 m",
        "seas|seed|seconds|power (kW)|best linear (kW)");
    search(page, "`examples/site.csv`", "--site examples/site.csv", 1);
    for (int seed = 1; seed <= 3; seed++) {
      search(page, "Hm0 2 m, Tp 9 s", "--hm0 2 --tp 9", seed);
    }
    python(page);
    ExplorerBench.run(page);
    page.write("bench/use");
  }

  private static void search(Page page, String name, String seas, int seed) throws IOException {
    String search =
        "optimize --buoy examples/hemisphere.toml --max-stroke 2.5 --vary k1=0:1.4e6 --vary"
            + " k3=1e4:2e6 --vary damping=2e4:4e5 ";
    Map<String, Double> figures =
        Answer.of(name, search + seas + " --seed " + seed).launch(Shell.JDK);
    Result result = Result.read(Answer.RESULT);
    List<String> powers =
        Lists.map(
            List.of("best", "linear_best"),
            design -> Text.number(result.number(design, "mean_power") / 1e3));
    page.row(name, seed, Objects.requireNonNull(figures.get("total")), powers);
  }

  private static void python(Page page) {
    String system = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");
    Shell.output(system, "-m", "venv", "--clear", "--system-site-packages", "venv");
    Path python = Shell.WORK.resolve("venv/bin/python");
    List<String> offline = List.of("--no-index", "--no-deps", "--no-build-isolation");
    Shell.output(python, "-m", "pip", "install", offline, Shell.ROOT.resolve("python"));
    page.table("Basins of 64 × 64 starts from Python, without pictures", "what|takes");
    Shell.output(python, Shell.ROOT.resolve("bench/calls.py"), Shell.LAUNCHER)
        .lines()
        .forEach(line -> page.row(List.of(line.split("\\|", -1))));
  }
}
