package org.twinwell.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.cli.explore.Server;
import org.twinwell.cli.explore.Studies;
import org.twinwell.cli.option.BackendOptions;
import org.twinwell.cli.option.ModelOptions;
import org.twinwell.cli.option.StudyOptions;
import org.twinwell.util.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
    header = "Walk through the design map in a browser: click a wave, see its basins.",
    description = "Serves one page to this machine alone, until Ctrl-C.%n",
    footer = {
      "",
      "Examples:",
      "  twinwell explore",
      "  twinwell explore --buoy examples/oblique.toml"
    })
final class ExploreCommand extends Action {
  @Mixin ModelOptions models;

  @Option(names = "--port", paramLabel = "N", description = "Default: any that is free.")
  int port;

  @Option(names = "--no-browser", description = "Only print the address.")
  boolean noBrowser;

  @Mixin BackendOptions backendOptions;

  private final StudyOptions settings = new StudyOptions();

  @Override
  public CommandSpec spec() {
    CommandSpec spec = super.spec();
    settings.addTo(spec, org.twinwell.run.Option.SETTINGS);
    return spec;
  }

  @Override
  void perform(PrintWriter out, PrintWriter err) throws IOException {
    Require.between("--port", port, 0, 65_535);
    BackendChoice choice = backendOptions.choice();
    Studies studies = new Studies(models, settings, choice.precision());
    try (Backend backend = choice.open();
        Server server = new Server(studies, backend, port)) {
      out.println(server.address());
      out.flush();
      err.println("Press Ctrl-C to stop.");
      if (!noBrowser) {
        browse(server.address(), err);
      }
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  private static void browse(String address, PrintWriter err) {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    List<String> opener =
        system.startsWith("windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
            : List.of(system.startsWith("mac") ? "open" : "xdg-open", address);
    try {
      new ProcessBuilder(opener)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException absent) {
      err.println("No browser could be started; open that address in one.");
    }
  }
}
