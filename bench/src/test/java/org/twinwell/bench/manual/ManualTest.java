package org.twinwell.bench.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("twinwell.root"));
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

  static Stream<Path> pages() throws IOException {
    return Stream.concat(
        Stream.of(ROOT.resolve("README.md"), ROOT.resolve("reference/README.md")),
        Files.list(ROOT.resolve("docs")).filter(file -> file.toString().endsWith(".md")));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    for (MatchResult link :
        Pattern.compile("]\\(([^)#]*)(?:#([^)]*))?\\)")
            .matcher(Files.readString(page))
            .results()
            .toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(
                Files.readAllLines(target).stream()
                    .filter(line -> line.startsWith("#"))
                    .map(
                        heading ->
                            heading
                                .replaceFirst("#+ ", "")
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\w -]", "")
                                .replace(' ', '-')))
            .as(link.group())
            .contains(link.group(2));
      }
    }
  }

  @Test
  void theSecondTutorialShowsItsWholeBuoyFile() throws IOException {
    assertThat(Files.readString(ROOT.resolve("docs/hull.md")))
        .contains(Files.readString(ROOT.resolve("examples/cylinder.toml")));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everySymbolIsInTheGlossary(Path page) throws IOException {
    String glossary = Files.readString(ROOT.resolve("docs/glossary.md"));
    assertThat(
            Pattern.compile("[\\p{InGreek}&&[^π]]|\\w+<sub>\\w+</sub>")
                .matcher(Files.readString(page))
                .results()
                .map(MatchResult::group))
        .allMatch(glossary::contains);
  }

  /**
   * Another processor rounds chaos differently, so numbers are held to a few percent and words
   * exactly.
   */
  private static boolean isLike(String printed, String shown) {
    UnaryOperator<String> words =
        line -> NUMBER.matcher(line).replaceAll("#").replaceAll(" +", " ").strip();
    Function<String, double[]> numbers =
        line ->
            NUMBER
                .matcher(line)
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group()))
                .toArray();
    double[] expected = numbers.apply(shown);
    double[] found = numbers.apply(printed);
    return words.apply(printed).equals(words.apply(shown))
        && IntStream.range(0, expected.length)
            .allMatch(i -> Math.abs(found[i] - expected[i]) <= 0.03 * Math.abs(expected[i]));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"tutorial", "hull"})
  @Timeout(600)
  void aTutorialPrintsWhatItShows(String name, @TempDir Path scratch) throws Exception {
    Path page = ROOT.resolve("docs/" + name + ".md");
    List<Example> examples = Example.of(page);
    assertThat(examples)
        .hasSize(
            (int)
                Files.readAllLines(page).stream()
                    .filter(line -> line.startsWith("    ./twinwell"))
                    .count())
        .anyMatch(example -> example.shown().size() > 3);
    for (Example example : examples) {
      List<String> printed = example.run(scratch).lines().toList();
      assertThat(printed).noneMatch(line -> line.startsWith("warning"));
      example
          .shown()
          .forEach(shown -> assertThat(printed).as(shown).anyMatch(line -> isLike(line, shown)));
    }
  }
}
