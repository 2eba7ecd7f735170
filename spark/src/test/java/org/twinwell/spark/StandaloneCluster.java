package org.twinwell.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** A real master and two one-core workers, as processes of their own on loopback. */
final class StandaloneCluster implements AutoCloseable {
  private static final Path TARGET = Path.of(System.getProperty("twinwell.root"), "spark/target");
  private static final String JAR = TARGET.resolve("twinwell-spark.jar").toString();
  private static final String SPARK = TARGET.resolve("spark/jars") + File.separator + "*";
  private final Path folder;
  private final String url;
  private final List<Process> processes = new ArrayList<>();
  private final List<Process> workers = new ArrayList<>();

  StandaloneCluster(Path folder) throws Exception {
    this.folder = folder;
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    url = "spark://127.0.0.1:" + port;
    try {
      start(
          "master",
          SPARK,
          List.of(
              "-XX:TieredStopAtLevel=1",
              "-Dspark.master.rest.enabled=false",
              "org.apache.spark.deploy.master.Master",
              "--host",
              "127.0.0.1",
              "--port",
              "" + port,
              "--webui-port",
              "0"));
      for (String name : List.of("worker-1", "worker-2")) {
        workers.add(
            start(
                name,
                SPARK,
                List.of(
                    "-XX:TieredStopAtLevel=1",
                    "org.apache.spark.deploy.worker.Worker",
                    "--host",
                    "127.0.0.1",
                    "--webui-port",
                    "0",
                    "--cores",
                    "1",
                    "--memory",
                    "1g",
                    "--work-dir",
                    folder.resolve(name).toString(),
                    url)));
      }
      await("both workers", () -> log("master").split("Registering worker").length > 2);
    } catch (Exception | AssertionError e) {
      close();
      throw e;
    }
  }

  /** Submits the packaged jar, as spark-submit does. */
  Process submit(String name, List<String> settings, List<String> arguments) throws IOException {
    List<String> all =
        new ArrayList<>(
            List.of(
                "--add-modules=jdk.incubator.vector",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                url,
                "--conf",
                "spark.ui.enabled=false"));
    settings.forEach(setting -> all.addAll(List.of("--conf", setting)));
    all.add(JAR);
    all.addAll(arguments);
    return start(name, SPARK, all);
  }

  /** Runs the ordinary jar. */
  Process local(String name, List<String> arguments) throws IOException {
    return start(
        name,
        TARGET.resolve("../../cli/target/twinwell.jar").toString(),
        Stream.concat(
                Stream.of("--add-modules=jdk.incubator.vector", "org.twinwell.cli.Twinwell"),
                arguments.stream())
            .toList());
  }

  void killOneExecutor() {
    workers.stream().flatMap(Process::children).findFirst().orElseThrow().destroyForcibly();
  }

  private Process start(String name, String classPath, List<String> arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath));
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(name + ".log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                TARGET.resolve("spark").toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "localhost",
                "SPARK_LOCAL_DIRS",
                folder.toString(),
                "JAVA_HOME",
                System.getProperty("java.home")));
    Process process = builder.start();
    processes.add(process);
    return process;
  }

  String log(String name) throws IOException {
    return Files.readString(folder.resolve(name + ".log"), StandardCharsets.ISO_8859_1);
  }

  void finish(String name, Process process) throws Exception {
    await(name, () -> !process.isAlive());
    assertThat(process.exitValue()).as(log(name)).isZero();
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    for (int tries = 0; !condition.call(); tries++) {
      assertThat(tries).as("waiting for " + what).isLessThan(12_000);
      Thread.sleep(20);
    }
  }

  @Override
  public void close() {
    List<ProcessHandle> all =
        processes.stream()
            .flatMap(process -> Stream.concat(Stream.of(process.toHandle()), process.descendants()))
            .toList();
    all.forEach(ProcessHandle::destroyForcibly);
    processes.forEach(process -> process.onExit().join());
  }
}
