package org.twinwell.spark;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.twinwell.cli.Twinwell;

/**
 * The entry point for {@code spark-submit}: the ordinary command line, with {@code --spark}
 * implied.
 */
public final class SparkMain {
  private SparkMain() {}

  public static void main(String[] args) {
    boolean implied =
        args.length > 0
            && Set.of("basins", "map", "loci").contains(args[0])
            && Arrays.stream(args).noneMatch(arg -> arg.matches("--spark(=.*)?"));
    Twinwell.main(
        Stream.concat(Arrays.stream(args), implied ? Stream.of("--spark") : Stream.empty())
            .toArray(String[]::new));
  }
}
