package org.twinwell.hydro.read;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.model.Range;
import org.twinwell.util.Text;

/**
 * One made-up body, written in each format. Its radiation is K(s) = 9000·s/(s² + 1.6s + 2) and its
 * added mass at infinity 5,000 kg.
 */
public final class Fixtures {
  public static final double DENSITY = 1000;
  static final double STIFFNESS = 30_000;
  public static final List<Sample> BODY =
      IntStream.rangeClosed(1, 40).mapToObj(i -> at(0.25 * i)).toList();

  private Fixtures() {}

  public static Sample at(double omega) {
    Complex transfer =
        new Complex(0, 9000 * omega).divide(new Complex(2 - omega * omega, 1.6 * omega));
    return new Sample(
        omega,
        5000 + transfer.getImaginary() / omega,
        transfer.getReal(),
        Math.sqrt(2 * DENSITY * Math.pow(9.81 / omega, 3) * transfer.getReal()));
  }

  static String rows(Function<Sample, String> row) {
    return BODY.stream().map(row).collect(Collectors.joining("\n", "", "\n"));
  }

  static Path table(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("body.csv"),
        "omega,added_mass,damping,excitation\n"
            + rows(
                s -> s.omega() + "," + s.addedMass() + "," + s.damping() + "," + s.excitation()));
  }

  /** With a length scale of 2 m. */
  static Path wamitReport(Path folder) throws IOException {
    String rule = " " + "-".repeat(72) + "\n\n";
    return Files.writeString(
        folder.resolve("report.out"),
        Text.format(
                """
                 Gravity:     9.81000                Length scale:        2.00000
                 Water depth:        infinite
                 Volumes (VOLX,VOLY,VOLZ):           7.00000      7.00000      7.00000
                 C(3,3),C(3,4),C(3,5):   %s      0.0000       0.0000

                 Wave period = zero                                 Wavenumber = infinite
                %s    ADDED-MASS COEFFICIENTS
                     I     J         A(I,J)

                     3     3   6.250000E-01
                """,
                STIFFNESS / 39_240, rule)
            + rows(
                s ->
                    Text.format(
                        """
                         Wave period (sec) =  %.14E        Wavenumber (kL) =  %E
                        %s    ADDED-MASS AND DAMPING COEFFICIENTS
                             I     J         A(I,J)         B(I,J)

                             1     1   9.000000E+00   9.000000E+00
                             3     3   %.14E   %.14E

                            DIFFRACTION EXCITING FORCES AND MOMENTS

                          Wave Heading (deg) :      0

                             I     Mod[Xh(I)]     Pha[Xh(I)]

                             3   %.14E            10

                            RESPONSE AMPLITUDE OPERATORS

                          Wave Heading (deg) :      0

                             I     Mod[Xh(I)]     Pha[Xh(I)]

                             3   1.000000E+00             0
                        """,
                        2 * Math.PI / s.omega(),
                        2 * s.omega() * s.omega() / 9.81,
                        rule,
                        s.addedMass() / 8000,
                        s.damping() / 8000 / s.omega(),
                        s.excitation() / 39_240)));
  }

  static Path wamitNumbers(Path folder, ToDoubleFunction<Sample> first) throws IOException {
    Files.writeString(
        folder.resolve("body.3"),
        rows(s -> first.applyAsDouble(s) + " 0.0 3 " + s.excitation() / 9810 + " 0 0 0"));
    Files.writeString(folder.resolve("body.hst"), "3 3 " + STIFFNESS / 9810 + "\n");
    return Files.writeString(
        folder.resolve("body.1"),
        "0.0 3 3 5.0\n"
            + rows(
                s ->
                    first.applyAsDouble(s)
                        + " 3 3 "
                        + s.addedMass() / 1000
                        + " "
                        + s.damping() / 1000 / s.omega()));
  }

  /** Version 2's spelling, in Hz, with heave as the second motion. Returns its radiation file. */
  static Path nemoh(Path folder) throws IOException {
    String axes = "2 ! count\n1 1. 0. 0. 0. 0. 0.\n1 0. 0. 1. 0. 0. 0.\n";
    Files.writeString(
        folder.resolve("Nemoh.cal"),
        "--- Environment\n1000 ! rho\n9.81\n0\n0 0\n--- Bodies\n1\n--- Body 1\nfloat.dat\n40 10\n"
            + axes
            + axes
            + "0\n--- Load cases\n40 0.25 10\n1 0. 0.\n--- Post processing\n0 0.1 10.\n0\n");
    Files.writeString(
        Files.createDirectories(folder.resolve("mesh")).resolve("KH.dat"),
        "0 0 0 0 0 0\n".repeat(2) + "0 0 " + STIFFNESS + " 0 0 0\n" + "0 0 0 0 0 0\n".repeat(3));
    Path results = Files.createDirectories(folder.resolve("results"));
    String head = "VARIABLES=\"f (Hz)\"\n";
    String zone = "Zone t=\"%s\",I=    40,F=POINT%n";
    Files.writeString(
        results.resolve("ExcitationForce.tec"),
        head
            + "\"abs(F   1   1)\" \"angle(F   1   1)\"\n\"abs(F   1   2)\" \"angle(F   1   2)\"\n"
            + Text.format(zone, "Diffraction force - beta =   0.000 deg")
            + rows(s -> s.omega() / 2 / Math.PI + " 1 1 " + s.excitation() + " 0"));
    return Files.writeString(
        results.resolve("RadiationCoefficients.tec"),
        head
            + "\"A   1   1\" \"B   1   1\"\n\"A   1   2\" \"B   1   2\"\n"
            + Text.format(zone, "Motion of body    1 in DoF   1")
            + rows(s -> s.omega() / 2 / Math.PI + " 1 1 1 1")
            + Text.format(zone, "Motion of body    1 in DoF   2")
            + rows(s -> s.omega() / 2 / Math.PI + " 1 1 " + s.addedMass() + " " + s.damping()));
  }

  /** Capytaine's names in NetCDF-3, with the frequency last and given as a period. */
  static Path netCdf(Path folder) throws IOException {
    List<String> names =
        List.of(
            "radiating_dof",
            "influenced_dof",
            "added_mass",
            "radiation_damping",
            "excitation_force",
            "period",
            "rho",
            "hydrostatic_stiffness");
    int[][] dimensions = {{1, 4}, {2, 4}, {1, 2, 0}, {2, 1, 0}, {3, 2, 0}, {0}, {}, {1, 2}};
    byte[] heave = "a__Heave".getBytes(StandardCharsets.US_ASCII);
    List<byte[]> data =
        List.of(
            heave,
            heave,
            doubles(Sample::addedMass),
            doubles(Sample::damping),
            doubles(
                DoubleStream.of(0.6, 0.8)
                    .flatMap(part -> BODY.stream().mapToDouble(s -> part * s.excitation()))),
            doubles(s -> 2 * Math.PI / s.omega()),
            doubles(DoubleStream.of(DENSITY)),
            doubles(DoubleStream.of(STIFFNESS)));
    ByteBuffer file =
        ByteBuffer.allocate(2200).put(new byte[] {'C', 'D', 'F', 1}).putInt(0).putInt(10).putInt(5);
    List<String> axes = List.of("period", "radiating_dof", "influenced_dof", "complex", "string8");
    for (int i = 0; i < axes.size(); i++) {
      name(file, axes.get(i)).putInt(new int[] {BODY.size(), 1, 1, 2, 8}[i]);
    }
    file.putLong(0).putInt(11).putInt(names.size());
    int offset = 560;
    for (int i = 0; i < names.size(); i++) {
      name(file, names.get(i)).putInt(dimensions[i].length);
      Arrays.stream(dimensions[i]).forEach(file::putInt);
      file.putLong(0)
          .putInt(i < 2 ? 2 : 6)
          .putInt(data.get(i).length)
          .putInt(offset)
          .put(offset, data.get(i));
      offset += data.get(i).length;
    }
    return Files.write(folder.resolve("classic.nc"), file.array());
  }

  /** Capytaine's names in NetCDF-4, where a variable points at its axes by their addresses. */
  static Path hdf5(Path folder) {
    Path file = folder.resolve("hdf5.nc");
    writeHdf5(file, new long[3]);
    long[] axes;
    try (HdfFile hdf = new HdfFile(file)) {
      axes =
          Stream.of("omega", "radiating_dof", "influenced_dof")
              .mapToLong(name -> hdf.getChild(name).getAddress())
              .toArray();
    }
    writeHdf5(file, axes);
    return file;
  }

  private static void writeHdf5(Path file, long[] axes) {
    try (WritableHdfFile hdf = HdfFile.write(file)) {
      hdf.putDataset("omega", BODY.stream().mapToDouble(Sample::omega).toArray());
      hdf.putDataset("radiating_dof", new String[] {"Heave"});
      hdf.putDataset("influenced_dof", new String[] {"Heave"});
      hdf.putDataset("rho", DENSITY);
      hdf.putDataset(
              "added_mass",
              BODY.stream().map(s -> new double[][] {{s.addedMass()}}).toArray(double[][][]::new))
          .putAttribute("DIMENSION_LIST", axes);
      hdf.putDataset(
              "radiation_damping",
              BODY.stream().map(s -> new double[][] {{s.damping()}}).toArray(double[][][]::new))
          .putAttribute("DIMENSION_LIST", axes);
    }
  }

  private static ByteBuffer name(ByteBuffer file, String name) {
    return file.putInt(name.length())
        .put(Arrays.copyOf(name.getBytes(StandardCharsets.US_ASCII), (name.length() + 3) / 4 * 4));
  }

  private static byte[] doubles(ToDoubleFunction<Sample> value) {
    return doubles(BODY.stream().mapToDouble(value));
  }

  private static byte[] doubles(DoubleStream values) {
    double[] all = values.toArray();
    ByteBuffer bytes = ByteBuffer.allocate(8 * all.length);
    bytes.asDoubleBuffer().put(all);
    return bytes.array();
  }

  /** Two bodies and three headings. The body is the second, and its force is that at 0 degrees. */
  static Path aqwa(Path folder) throws IOException {
    String lists = " 3 40 -90.0 0.0 90.0\n" + rows(s -> " " + s.omega());
    StringBuilder text = new StringBuilder("* made up\n 1" + lists + " 2" + lists);
    text.append("GENERAL\n 1 500.0 1000.0 9.81 0 0\n 2 500.0 1000.0 9.81 0 0\nHYDSTIFFNESS\n")
        .append(block("1", 1))
        .append(block("2", STIFFNESS));
    for (String section : List.of("ADDEDMASS", "DAMPING")) {
      text.append(section).append('\n');
      for (String pair : List.of("1 1", "2 1", "2 2")) {
        for (int i = 0; i < BODY.size(); i++) {
          double own = section.equals("DAMPING") ? BODY.get(i).damping() : BODY.get(i).addedMass();
          text.append(block(pair + " " + (i + 1), pair.equals("2 2") ? own : 7));
        }
      }
    }
    text.append("FORCERAO\n");
    for (int heading = 1; heading <= 3; heading++) {
      for (int i = 0; i < BODY.size(); i++) {
        text.append(
            Text.format(
                "2 %d %d 1 1 %s 1 1 1%n 9 9 9 9 9 9%n",
                heading, i + 1, BODY.get(i).excitation() * heading / 2));
      }
    }
    return Files.writeString(folder.resolve("body.AH1"), text);
  }

  private static String block(String indices, double heave) {
    String other = " 1 1 1 1 1 1\n";
    return indices + other + other + " 1 1 " + heave + " 1 1 1\n" + other.repeat(3);
  }

  /** Two bodies, of which it is the second: by frequency, or as its impulse response alone. */
  static Path bemio(Path folder, boolean byFrequency) {
    Path file = folder.resolve("bemio.h5");
    try (WritableHdfFile hdf = HdfFile.write(file)) {
      WritableGroup common = hdf.putGroup("simulation_parameters");
      common.putDataset("rho", column(DENSITY));
      common.putDataset("g", column(9.81));
      common.putDataset("w", column(BODY.stream().mapToDouble(Sample::omega).toArray()));
      hdf.putGroup("body1").putGroup("properties").putDataset("name", "plate");
      WritableGroup own = hdf.putGroup("body2").putGroup("hydro_coeffs");
      own.putGroup("excitation")
          .putDataset("mag", heave(0, BODY.stream().mapToDouble(s -> s.excitation() / 9810)));
      WritableGroup mass = own.putGroup("added_mass");
      WritableGroup damping = own.putGroup("radiation_damping");
      double[][] infinite = new double[6][12];
      infinite[2][8] = 5;
      mass.putDataset("inf_freq", infinite);
      if (byFrequency) {
        mass.putDataset("all", heave(8, BODY.stream().mapToDouble(s -> s.addedMass() / DENSITY)));
        damping.putDataset(
            "all", heave(8, BODY.stream().mapToDouble(s -> s.damping() / DENSITY / s.omega())));
      } else {
        double[] times = new Range(0, 20, 4001).values();
        double rate = Math.sqrt(1.36);
        WritableGroup response = damping.putGroup("impulse_response_fun");
        response.putDataset("t", column(times));
        response.putDataset(
            "K",
            heave(
                8,
                Arrays.stream(times)
                    .map(
                        t ->
                            9
                                * Math.exp(-0.8 * t)
                                * (Math.cos(rate * t) - 0.8 / rate * Math.sin(rate * t)))));
      }
    }
    return file;
  }

  /** MATLAB has no vectors, only matrices of one column. */
  private static double[][] column(double... values) {
    return Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
  }

  private static double[][][] heave(int column, DoubleStream values) {
    double[] own = values.toArray();
    double[][][] all = new double[6][column == 0 ? 1 : 12][own.length];
    all[2][column] = own;
    return all;
  }
}
