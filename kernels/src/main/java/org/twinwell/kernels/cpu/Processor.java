package org.twinwell.kernels.cpu;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * What this JVM and its processor can do.
 *
 * @param bits the preferred vector width; 0 if vectors would be slow or are absent
 * @param obstacle why {@code bits} is 0
 * @param fused whether fused multiply-adds run in hardware; in software they are thousands of times
 *     slower
 */
record Processor(int bits, String obstacle, boolean fused) {
  private static final String MODULE = "jdk.incubator.vector";

  private static final String ARCHITECTURE = System.getProperty("os.arch", "");
  static final Processor HERE = probe();

  private static Processor probe() {
    boolean fused = option("UseFMA").equals("true");
    if (!fused) {
      return new Processor(0, "the JVM reports no hardware fused multiply-add", false);
    }
    String mode = System.getProperty("java.vm.info", "");
    boolean capped =
        option("TieredCompilation").equals("true") && !option("TieredStopAtLevel").equals("4");
    if (capped || mode.contains("interpreted") || mode.contains("emulated-client")) {
      return new Processor(0, "the JVM's optimising compiler (C2) is switched off", true);
    }
    try {
      int bits = VectorUnit.of(ARCHITECTURE, preferredBits()).bits();
      return bits >= 128
          ? new Processor(bits, "", true)
          : new Processor(0, "the processor has no vector unit that the JVM uses", true);
    } catch (ReflectiveOperationException | LinkageError e) {
      return new Processor(
          0, "the vector module is absent; start Java with --add-modules " + MODULE, true);
    }
  }

  private static int preferredBits() throws ReflectiveOperationException {
    if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
      // A jar's manifest cannot add a module, but it can export the means to load one.
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, MODULE);
    }
    Class<?> shape = Class.forName(MODULE + ".VectorShape");
    return (Integer)
        shape.getMethod("vectorBitSize").invoke(shape.getMethod("preferredShape").invoke(null));
  }

  private static String option(String name) {
    try {
      return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
          .getVMOption(name)
          .getValue();
    } catch (RuntimeException | LinkageError notHotSpot) {
      return "";
    }
  }

  VectorUnit unit() {
    return VectorUnit.of(ARCHITECTURE, bits);
  }

  String name() {
    return ARCHITECTURE
        + " CPU"
        + (bits > 0 ? ", " + bits + "-bit vectors" : fused ? "" : " without FMA");
  }
}
