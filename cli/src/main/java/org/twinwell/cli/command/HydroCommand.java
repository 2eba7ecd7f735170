package org.twinwell.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.twinwell.cli.option.BuoyFile;
import org.twinwell.cli.option.FitOptions;
import org.twinwell.cli.option.Slips;
import org.twinwell.cli.run.Job;
import org.twinwell.cli.run.Plan;
import org.twinwell.cli.summary.HydroResults;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.hydro.RadiationFit;
import org.twinwell.hydro.Repair;
import org.twinwell.model.Radiation;
import org.twinwell.store.Json;
import org.twinwell.util.Require;
import org.twinwell.util.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Fit a radiation model to boundary-element results, and show data against fit.",
    description =
        "Reads WAMIT, HAMS, NEMOH, AQWA, BEMIO, Capytaine and CSV, in SI units. With no file it"
            + " fits the dimensionless hemisphere.%n",
    footer = {
      "",
      "Examples:",
      "  twinwell hydro --order 5",
      "  twinwell hydro rm3.out --density 1025 --body 1"
    })
final class HydroCommand extends StudyCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A result file, or a NEMOH case folder.")
  @Nullable Path file;

  @Mixin FitOptions options;

  @Option(
      names = "--buoy",
      paramLabel = "FILE",
      description = "Take all of the above from a buoy file.")
  @Nullable Path buoy;

  @Override
  Plan plan() {
    Require.that(
        buoy == null || (file == null && !options.isAnyGiven()),
        "--buoy names the coefficients and how to fit them; drop FILE and its options");
    Require.that(
        file != null || !options.describesFile(),
        "--density, --body and the like go with a FILE; the built-in hemisphere is dimensionless");
    RadiationFit fit = buoy != null ? new BuoyFile(buoy).fit() : options.fit(file);
    Coefficients data = fit.data();
    boolean builtIn = data.equals(Coefficients.hemisphere());
    Map<String, Object> parameters =
        Json.object(
            "units",
            builtIn ? "dimensionless" : "si",
            "file",
            file != null ? file.toString() : buoy != null ? buoy.toString() : null,
            "source",
            data.format(),
            "digest",
            Text.format("%08x", Arrays.hashCode(fit.kernel())),
            "body",
            options.body().orElse(null),
            "density",
            data.statics().density(),
            "gravity",
            data.statics().gravity(),
            "order",
            fit.radiation().order());
    return new Plan(
            "hydro",
            parameters,
            Stream.concat(
                    Slips.ofWater(data.statics().density(), data.statics().gravity()).stream(),
                    fit.warnings().stream())
                .toList(),
            List.of("coefficients.csv", "kernel.csv"),
            0,
            job -> save(fit, builtIn, job))
        .reading(FitOptions.digest(fit));
  }

  private static List<Record> save(RadiationFit fit, boolean builtIn, Job job) throws IOException {
    job.ranOnHost("a fit runs no trajectories", 0);
    Repair repair = fit.repair();
    job.folder()
        .table(
            "coefficients.csv",
            "omega,added_mass,damping,excitation,added_mass_fit,damping_fit,added_mass_raw,damping_raw,excitation_raw,repair",
            rows -> {
              for (int i = 0; i < repair.mended().size(); i++) {
                Sample mended = repair.mended().get(i);
                Sample raw = repair.raw().get(i);
                Sample fitted = fit.fitted(mended.omega());
                rows.add(
                    mended.omega(),
                    mended.addedMass(),
                    mended.damping(),
                    mended.excitation(),
                    fitted.addedMass(),
                    fitted.damping(),
                    raw.addedMass(),
                    raw.damping(),
                    raw.excitation(),
                    repair.causes().get(i));
              }
            });
    Radiation model = fit.radiation();
    double[] fitted = model.kernel(fit.step(), fit.kernel().length);
    double[] paper = Radiation.paper().kernel(fit.step(), builtIn ? fitted.length : 0);
    job.folder()
        .table(
            "kernel.csv",
            "t,kernel,kernel_fit,kernel_paper",
            rows -> {
              for (int i = 0; i < fitted.length; i++) {
                rows.add(
                    i * fit.step(), fit.kernel()[i], fitted[i], builtIn ? paper[i] : Double.NaN);
              }
            });
    List<Complex> poles = List.of(model.poles());
    return List.of(
        new HydroResults(
            fit.addedMassInfinite(),
            fit.data().statics().stiffness(),
            fit.data().statics().mass(),
            new HydroResults.Fit(
                model.order(),
                fit.r2(),
                poles.stream().allMatch(pole -> pole.getReal() < 0),
                fit.passive(),
                model.a(),
                model.b(),
                model.c(),
                poles.stream()
                    .map(pole -> new double[] {pole.getReal(), pole.getImaginary()})
                    .toList()),
            builtIn ? fit.r2Of(Radiation.paper()) : Double.NaN,
            Arrays.copyOf(fit.singularValues(), 20)));
  }
}
