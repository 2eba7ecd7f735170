package org.twinwell.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class LauncherTest {
  @Test
  @Tag("slow")
  @EnabledOnOs(OS.LINUX)
  @Timeout(300)
  void javaKeepsItsSignalHandlersFromDrivers() throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(Shell.twinwell("explore --no-browser"))
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().remove("LD_PRELOAD");
    Process server = builder.start();
    try (BufferedReader out = server.inputReader(StandardCharsets.UTF_8)) {
      assertThat(out.readLine()).startsWith("http");
      assertThat(Files.readString(Path.of("/proc/" + server.pid() + "/maps")))
          .contains("/libjsig.so");
    } finally {
      server.destroy();
      server.waitFor();
    }
  }
}
