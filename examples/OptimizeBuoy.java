import java.io.IOException;
import java.nio.file.Path;
import org.twinwell.backend.Backend;
import org.twinwell.device.Description;
import org.twinwell.result.Result;
import org.twinwell.run.Option;
import org.twinwell.run.Study;

/** Finds the best spring and damper under one wave. Its argument is the folder for the result. */
public final class OptimizeBuoy {
  public static void main(String[] args) throws IOException {
    Description buoy = Description.read(Path.of("examples/hemisphere.toml"));
    Study study =
        Study.of(Study.Kind.OPTIMIZE, buoy)
            .with(Option.AMPLITUDE, 0.5)
            .with(Option.PERIOD, 8)
            .with(Option.MAX_STROKE, 2.0)
            .with(Option.TRIALS, 200)
            .vary("k1", 0, 1.2e6)
            .vary("k3", 1e4, 1e6)
            .vary("damping", 2e4, 4e5);
    try (Backend backend = Backend.auto()) {
      Result result = study.run(backend, Path.of(args.length > 0 ? args[0] : "results/optimize"));
      result.warnings().forEach(System.out::println);
      System.out.printf("%.1f kW%n", result.number("best", "mean_power") / 1000);
      System.out.println(result.text("verdict"));
    }
  }
}
