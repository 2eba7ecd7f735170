package org.twinwell.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.twinwell.backend.Backend;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.option.OutputOptions;
import org.twinwell.cli.view.Printout;
import org.twinwell.cli.view.Views;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.result.Result;
import org.twinwell.result.export.Export;
import org.twinwell.result.summary.DataFile;
import org.twinwell.result.summary.Header;
import org.twinwell.result.summary.Parameters;
import org.twinwell.run.Execution;
import org.twinwell.run.Plan;
import org.twinwell.store.Json;
import org.twinwell.study.Parallel;
import org.twinwell.util.Text;

/** Shows a run on the terminal, and draws and exports its result. */
final class Report implements Execution.Observer, AutoCloseable {
  private final StudyCommand command;
  private final OutputOptions output;
  private final Plan plan;
  private final Backend backend;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Events events;
  private final TerminalProgress bar;
  private final Set<String> said = new HashSet<>();
  private final AtomicBoolean prepared = new AtomicBoolean();

  Report(StudyCommand command, Plan plan, Backend backend, PrintWriter out, PrintWriter err) {
    this.command = command;
    this.plan = plan;
    this.backend = backend;
    this.out = out;
    this.err = err;
    output = command.output;
    events = new Events(err);
    bar = new TerminalProgress(err, !output.quiet && TerminalProgress.isOnTerminal());
  }

  @Override
  public void began(Path folder, boolean finished) {
    if (finished && !output.quiet) {
      err.println("This result is already in " + folder + "; --overwrite computes it again.");
    }
    if (plan.showsLaw() && !output.quiet) {
      Views.printBefore(command.view, plan.parameters(), new Printout(out));
    }
    // A slip is best heard of before the work.
    warn(plan.warnings());
  }

  private void warn(List<Warning> warnings) {
    for (Warning each : warnings) {
      if (each.severity() == Warning.Severity.WARNING
          && !plan.isOfHull(each)
          && said.add(spell(each.message()))) {
        err.println(
            (WarningCode.OLDER_ENGINE.marks(each) ? "notice: " : "warning: ")
                + spell(each.message()));
      }
    }
  }

  @Override
  public void redoes(Warning notice) {
    err.println("notice: " + notice.message());
  }

  @Override
  public void reached(String task, String phase, int done, int total) {
    // What the output needs is loaded beside the work, but not before the kernel has had the
    // compiler.
    if ((done > 0 || backend.meter().fullSpeedAt() > 0) && !prepared.getAndSet(true)) {
      Parallel.meanwhile(
          () -> Json.load(List.of(Header.class, Parameters.class, DataFile.Layout.class)));
      if (!output.noPlot) {
        Figure.loadFontsMeanwhile();
      }
    }
    if (output.events) {
      events.reached(phase, done, total);
    } else {
      bar.reached(task + ": " + phase, done, total);
    }
  }

  @Override
  public void finished(Result result, boolean fresh, boolean whole) throws IOException {
    bar.close();
    if (!whole) {
      draw(result, fresh);
      return;
    }
    warn(result.warnings());
    if (!output.quiet) {
      Views.print(command.view, result, new Printout(out));
      result.warnings().stream()
          .filter(each -> each.severity() == Warning.Severity.NOTE && !plan.isOfHull(each))
          .forEach(note -> out.println("note: " + spell(note.message())));
      long routine = result.warnings().stream().filter(plan::isOfHull).count();
      if (routine > 0) {
        out.println(
            "note: The hull's data were repaired or completed in "
                + Text.count(routine, "routine way")
                + "; twinwell hydro --buoy shows how.");
      }
      out.println("Saved in " + result.folder());
    }
    // Drawing and exporting each take one core.
    Parallel.forEach(
        output.export ? 2 : 1,
        2,
        task -> {
          try {
            if (task == 0) {
              draw(result, fresh);
            } else {
              result.export(result.folder().resolve(Export.FILE));
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    if (output.events) {
      events.finished(result.folder());
    }
  }

  /** A picture that fails costs no numbers, so it is only a warning. */
  private void draw(Result result, boolean fresh) throws IOException {
    boolean drawn =
        Views.pictures(result).stream()
            .allMatch(name -> Files.exists(result.folder().resolve(Figure.Format.PNG.file(name))));
    if (output.noPlot || (drawn && !fresh && !command.drawing.curves.all)) {
      return;
    }
    try {
      command.drawing.draw(result, result.folder());
    } catch (Figure.NoFontsException e) {
      err.println(
          Text.message(
              "warning: %s The numbers are saved; twinwell plot %s draws them later.",
              String.valueOf(e.getMessage()), result.folder()));
    }
  }

  @Override
  public String spell(String message) {
    return command.names.spell(message);
  }

  @Override
  public void close() {
    bar.close();
  }
}
