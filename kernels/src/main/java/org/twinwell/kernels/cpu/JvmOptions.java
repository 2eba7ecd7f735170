package org.twinwell.kernels.cpu;

import java.util.List;
import org.twinwell.util.Text;

/**
 * The options of a JVM that is to run the kernels. The launcher and the tests read the same file.
 */
public final class JvmOptions {
  private JvmOptions() {}

  public static List<String> all() {
    return Text.resource(JvmOptions.class, "jvm.options")
        .lines()
        .filter(line -> line.startsWith("-"))
        .toList();
  }
}
