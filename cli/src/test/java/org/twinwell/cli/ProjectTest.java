package org.twinwell.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.twinwell.cli.option.OptionNames;
import org.twinwell.model.BadInputException;
import org.twinwell.model.Internal;

class ProjectTest {
  @Test
  void importsPointOneWay() {
    JavaClasses classes =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.twinwell");
    String cli = "org.twinwell.cli..";
    String gpu = "org.twinwell.gpu..";
    String kernels = "org.twinwell.kernels..";
    noClasses()
        .that()
        .resideOutsideOfPackage(cli)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(cli, "picocli..", "java.awt..")
        .check(classes);
    noClasses()
        .that()
        .resideOutsideOfPackage(gpu)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(gpu, "org.jocl..")
        .check(classes);
    noClasses()
        .that()
        .resideOutsideOfPackages(gpu, kernels)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(kernels, "org.codehaus..")
        .check(classes);
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("jdk.incubator..", "org.apache.spark..")
        .check(classes);
    // These two are used everywhere, and are promised to stay in the package of the model.
    slices()
        .matching("org.twinwell.(*)..")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            DescribedPredicate.alwaysTrue(),
            JavaClass.Predicates.belongToAnyOf(Internal.class, BadInputException.class))
        .check(classes);
  }

  @Test
  void coreNamesNoOptionAndEveryQuantityThatItNamesHasOne() throws IOException {
    OptionNames names = new OptionNames(option -> false);
    Set<String> options =
        PublicSurface.options().stream()
            .map(line -> line.split(" ")[1])
            .collect(Collectors.toSet());
    try (Stream<Path> files = Files.walk(Outcome.ROOT.resolve("core/src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String source = Files.readString(file);
        assertThat(source).as(file.toString()).doesNotContainPattern("[\" ]--[a-z]{1,}[ \"-]");
        Pattern.compile("`\\w+`")
            .matcher(source)
            .results()
            .forEach(found -> assertThat(options).contains(names.spell(found.group())));
      }
    }
  }

  @Test
  void everyBundledLibraryHasItsNotice() throws IOException {
    List<String> named =
        List.of(
            Files.readString(
                    Outcome.ROOT.resolve("cli/src/main/resources/META-INF/notices/README.md"))
                .split("[ ,|]+"));
    String[] jars =
        Files.readString(Outcome.ROOT.resolve("cli/target/bundled.txt")).split(File.pathSeparator);
    assertThat(
            Stream.of(jars)
                .map(jar -> Path.of(jar).getParent().getParent().getFileName().toString()))
        .hasSizeGreaterThan(20)
        .isSubsetOf(named);
    assertThat(named).noneMatch(word -> word.contains("GPL"));
  }

  @Test
  void theShellCompletesCommandsOptionsAndTheirWords() {
    StringWriter out = new StringWriter();
    assertThat(Twinwell.run(new PrintWriter(out), new PrintWriter(out), "completion")).isZero();
    assertThat(out.toString()).contains("complete -F", "optimize", "--max-stroke", "\"opencl\"");
  }
}
