package org.twinwell.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.twinwell.device.Description;
import org.twinwell.device.HullReader;
import org.twinwell.device.Model;
import org.twinwell.device.Plausibility;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.hydro.Hull;
import org.twinwell.hydro.RadiationFit;
import org.twinwell.hydro.Reduction;
import org.twinwell.hydro.Repair;
import org.twinwell.model.BadInputException;
import org.twinwell.model.Radiation;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.result.summary.HydroResults;
import org.twinwell.store.Digest;
import org.twinwell.store.Json;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/** Fits a radiation model to a hull's coefficients. A dimensionless model has the hemisphere's. */
final class HydroPlan extends Plan {
  private final RadiationFit fit;
  private final boolean builtIn;

  /** Null for one body. */
  private final @Nullable Reduction reduction;

  /** Null without a buoy, or if that still lacks something. */
  private @Nullable Model model;

  HydroPlan(Study study) {
    super(study);
    // Each of its options is the key of that name in a buoy file.
    Map<String, Object> keys = new HashMap<>();
    study
        .options()
        .forEach(
            (option, value) ->
                keys.put(
                    option.equals(Option.FILE) ? "hydro" : option.name.replace('-', '_'), value));
    boolean isBuoy = study.description.isBuoy();
    if (isBuoy) {
      study.refuse(
          Lists.concat(Option.OF_FILE, List.of(Option.FILE, Option.ORDER, Option.REPAIR)),
          "the buoy names the coefficients and how to fit them");
    } else if (!study.has(Option.FILE)) {
      study.refuse(
          Option.OF_FILE,
          "without a file the built-in hemisphere is fitted, which is dimensionless");
    }
    HullReader hull = isBuoy ? study.description.hull() : HullReader.of(keys);
    fit = hull.fit();
    reduction =
        isBuoy && study.description.hasReaction()
            ? study.description.structure().reduction()
            : null;
    Coefficients data = fit.data();
    builtIn = data.equals(Coefficients.hemisphere());
    parameters
        .and("units", builtIn ? "dimensionless" : "si")
        .and(
            "file",
            study.get(Option.FILE).or(study.description::file).map(Path::toString).orElse(null))
        .and("source", data.format())
        .and("digest", Text.format("%08x", Arrays.hashCode(fit.kernel())))
        .and("body", keys.get("body"))
        .and("density", data.statics().density())
        .and("gravity", data.statics().gravity())
        .and("order", fit.radiation().order());
    warnings.addAll(Plausibility.ofWater(data.statics().density(), data.statics().gravity()));
    warnings.addAll(
        reduction == null ? Warning.in(fit.warnings()) : study.description.structure().warnings());
    files.addAll(List.of("coefficients.csv", "kernel.csv", "impedance.csv"));
    if (reduction != null) {
      parameters
          .and("reaction", study.description.compiled().figures().reaction())
          .and("reduced", Text.format("%08x", Arrays.deepHashCode(reduction.table().toArray())));
    }
    inputs = hull.digest();
    try {
      if (isBuoy) {
        model = study.description.model();
        inputs += new Digest().add(Json.line(study.description.compiled().summary())).hex();
        warnings.addAll(
            Lists.filter(study.description.warnings(), each -> !WarningCode.ONE_WELL.marks(each)));
      }
    } catch (BadInputException e) {
      warnings.add(
          WarningCode.DATA_MISSING.warning("No study can run this buoy yet: " + e.getMessage()));
    }
  }

  @Override
  List<Record> run(Job job) throws IOException {
    job.ranOnHost("a fit runs no trajectories", 0);
    Repair repair = fit.repair();
    job.folder.table(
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
    Radiation radiation = fit.radiation();
    double[] fitted = radiation.kernel(fit.step(), fit.kernel().length);
    double[] paper = Radiation.paper().kernel(fit.step(), builtIn ? fitted.length : 0);
    job.folder.table(
        "kernel.csv",
        "t,kernel,kernel_fit,kernel_paper",
        rows -> {
          for (int i = 0; i < fitted.length; i++) {
            rows.add(i * fit.step(), fit.kernel()[i], fitted[i], builtIn ? paper[i] : Double.NaN);
          }
        });
    List<Complex> poles = List.of(radiation.poles());
    HydroResults.Fit found =
        new HydroResults.Fit(
            radiation.order(),
            fit.r2(),
            poles.stream().allMatch(pole -> pole.getReal() < 0),
            fit.passive(),
            radiation.a(),
            radiation.b(),
            radiation.c(),
            Lists.map(poles, pole -> new double[] {pole.getReal(), pole.getImaginary()}));
    Description buoy = study.description;
    return List.of(
        new HydroResults(
            fit.addedMassInfinite(),
            model != null && buoy.states("hydrostatic_stiffness")
                ? buoy.value("hydrostatic_stiffness")
                : fit.data().statics().stiffness(),
            fit.data().statics().mass(),
            found,
            builtIn ? fit.r2Of(Radiation.paper()) : Double.NaN,
            Arrays.copyOf(fit.singularValues(), 20),
            reduction == null ? null : save(reduction, job),
            model == null ? null : wells(model),
            model == null ? Double.NaN : periodWithoutSpring(model),
            model == null ? fit.data().statics().draft() : model.draft() * model.units().length(),
            model != null && buoy.hull().estimatesDraft()));
  }

  private double periodWithoutSpring(Model whole) {
    double buoyancy = study.description.compiled().design().buoy().hull().stiffness();
    return period(whole, buoyancy * whole.units().length() / whole.units().force());
  }

  private static List<HydroResults.Well> wells(Model model) {
    RestoringForce spring = model.absorber().spring();
    double[] wells = spring.landscape().wells();
    double[] barriers = spring.landscape().barriers();
    return Indices.list(
        wells.length,
        i ->
            new HydroResults.Well(
                wells[i] * model.units().length(),
                i < barriers.length ? barriers[i] * model.units().energy() : Double.NaN,
                period(model, spring.slope(wells[i]))));
  }

  private static double period(Model model, double stiffness) {
    return 2 * Math.PI / model.absorber().naturalFrequency(stiffness) * model.units().time();
  }

  private static HydroResults.Reduced save(Reduction two, Job job) throws IOException {
    job.folder.table(
        "impedance.csv",
        "omega,impedance_real,impedance_imaginary,impedance_real_fit,impedance_imaginary_fit,blocked_force",
        two.table(),
        row -> row);
    Hull felt = two.hull();
    return new HydroResults.Reduced(
        felt.mass(), felt.stiffness(), felt.radiation().order(), two.error(), two.modes());
  }
}
