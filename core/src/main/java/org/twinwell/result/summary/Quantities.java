package org.twinwell.result.summary;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.twinwell.result.Column;
import org.twinwell.util.Lists;

/**
 * The units and the long names of what results hold, by the name of a column, an array or an axis.
 */
public final class Quantities {
  /** Names, their SI unit, and what they are. */
  private static final Map<String, List<String>> KNOWN =
      read(
          """
          y|m|displacement
          v|m/s|velocity
          t|s|time
          y_min|m|least displacement
          y_max|m|greatest displacement
          heave|m|displacement of the hull
          reaction|m|displacement of the second body
          heave_max|m|largest excursion of the hull
          reaction_max|m|largest excursion of the second body
          impedance_real impedance_real_fit|N s/m|force across the spring in phase with its velocity
          impedance_imaginary impedance_imaginary_fit|N s/m|force across the spring in phase with its acceleration
          blocked_force|N/m|force on a lock across the spring, over amplitude
          y1 y2 y3 y4|m|strobed displacement
          first_harmonic|m|amplitude at the frequency of the wave
          amplitude|m|amplitude
          omega|rad/s|frequency
          bandwidth_lo lo|rad/s|lower edge of the effective bandwidth
          bandwidth_hi hi|rad/s|upper edge of the effective bandwidth
          force force_of_v|N|force
          wave_force|N|force of the waves
          largest_force|N|largest force of spring and take-off
          potential|J|potential energy
          power mean_power|W|power
          power_expected|W|power expected over the basins
          power_limit|W|radiation limit of the power
          response_amplitude|m|amplitude of the motion
          period_without_spring|s|natural period without the spring
          draft|m|draft
          power_error mean_power_error|W|standard error of the power
          power_linear|W|power without the spring
          power_linear_best|W|power without the spring, with the best damper
          annual_energy_kwh|kW h|energy in a year
          largest_excursion|m|stroke
          voltage voltage_rms|V|voltage
          lyapunov|1/s|largest Lyapunov exponent
          cwr|1|capture width ratio
          capture_width|m|capture width
          mean_flux|W/m|wave power in a metre of crest
          mean_hm0|m|mean significant wave height
          mean_te|s|mean energy period
          wave_period|s|wave period
          added_mass_infinite displaced_mass|kg|mass
          hydrostatic_stiffness|N/m|hydrostatic stiffness
          resistance|ohm|load resistance
          fraction|1|share of the starts
          weight|1|share of the time
          multiplier|1|largest Floquet multiplier
          period survived_periods|1|wave periods
          hm0|m|significant wave height
          tp|s|peak period
          te|s|energy period
          k1|N/m|negative stiffness
          k3|N/m^3|cubic stiffness
          damping damping_fit damping_raw damping_linear_best|N s/m|damping
          added_mass added_mass_fit added_mass_raw|kg|added mass
          excitation excitation_raw|N/m|wave force over amplitude
          kernel kernel_fit kernel_paper|N/m|radiation kernel
          gamma|1|cubic stiffness
          labels|1|attractor that the start reaches
          coexisting|1|attractors, with a mirror pair counted once
          phase_lag|degree|lag of the first harmonic behind the force
          regimes regime|1|kinds of motion
          final||final displacement and velocity
          component|1|0 for displacement, 1 for velocity
          """);

  private Quantities() {}

  private static Map<String, List<String>> read(String lines) {
    Map<String, List<String>> known = new HashMap<>();
    lines
        .lines()
        .map(line -> line.split("\\|", -1))
        .forEach(
            parts ->
                Stream.of(parts[0].split(" ", -1))
                    .forEach(name -> known.put(name, List.of(parts[1], parts[2]))));
    return known;
  }

  /** A quantity in a result with these parameters. */
  public static Column of(String name, Parameters parameters) {
    List<String> known =
        parameters.varied().stream()
            .filter(each -> each.name().equals(name) || name.equals("value"))
            .findFirst()
            .map(each -> List.of(each.unit(), each.name()))
            .orElse(KNOWN.getOrDefault(name, List.of("", name.replace('_', ' '))));
    return new Column(
        name,
        known.get(0).matches("|degree") || parameters.si() ? known.get(0) : "1",
        known.get(1));
  }

  /** A single result, by its keys with underscores between. The last of them tell its unit. */
  public static Column ofResult(String name, Parameters parameters) {
    String known = name;
    while (!KNOWN.containsKey(known) && known.contains("_")) {
      known = known.substring(known.indexOf('_') + 1);
    }
    String level = parameters.amplitude() == null ? "force" : "amplitude";
    return new Column(
        name,
        of(name.startsWith("critical_amplitudes") ? level : known, parameters).unit(),
        name.replace('_', ' '));
  }

  /** The columns of a table. Under a force, that of the wave's amplitude holds the force. */
  public static List<Column> of(String table, List<String> header, Parameters parameters) {
    Column level =
        of(
            parameters.amplitude() == null && !table.equals("spectrum") ? "force" : "amplitude",
            parameters);
    return Lists.map(
        header,
        name ->
            name.equals("amplitude")
                ? new Column(name, level.unit(), level.meaning())
                : of(name, parameters));
  }
}
