package org.twinwell.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.twinwell.cli.command.Commands;
import org.twinwell.cli.option.Converters;
import org.twinwell.model.Internal;
import picocli.CommandLine;

/** What programs can be written against, as lines of text that releases can be compared by. */
final class PublicSurface {
  private static final String PROMISED =
      "org\\.twinwell\\.((model|backend|basin|motion|sweep|orbit|hydro|sea|attractor|device|run|result)\\..*"
          + "|study\\.Settings)";

  private PublicSurface() {}

  static Set<String> api() throws IllegalAccessException {
    Set<String> lines = new TreeSet<>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.twinwell")) {
      if (type.getName().matches(PROMISED) && isPromised(type)) {
        describe(type, lines);
      }
    }
    return lines;
  }

  static Set<String> options() {
    Set<String> lines = new TreeSet<>();
    Commands.ALL.forEach(
        (command, action) ->
            Converters.register(new CommandLine(action.get().spec()))
                .getCommandSpec()
                .options()
                .forEach(
                    option ->
                        Arrays.stream(option.names())
                            .forEach(
                                name -> lines.add(command + " " + name + " " + option.arity()))));
    return lines;
  }

  private static boolean isPromised(JavaClass type) {
    return Modifier.isPublic(type.reflect().getModifiers())
        && !type.isAnnotatedWith("org.twinwell.model.Internal")
        && !type.reflect().getPackage().isAnnotationPresent(Internal.class)
        && type.getEnclosingClass().map(PublicSurface::isPromised).orElse(true);
  }

  private static void describe(JavaClass type, Set<String> lines) throws IllegalAccessException {
    Class<?> plain = type.reflect();
    lines.add(plain.toGenericString());
    Stream.concat(
            Stream.ofNullable(plain.getGenericSuperclass()),
            Arrays.stream(plain.getGenericInterfaces()))
        .forEach(parent -> lines.add(plain.getName() + " is a " + parent.getTypeName()));
    for (var member : type.getMembers()) {
      if (member.getName().equals("<clinit>")
          || member.isAnnotatedWith("org.twinwell.model.Internal")) {
        continue;
      }
      Member reflected = member.reflect();
      if (Modifier.isPublic(reflected.getModifiers()) && !reflected.isSynthetic()) {
        lines.add(signature((AnnotatedElement) reflected));
      }
    }
  }

  private static String signature(AnnotatedElement member) throws IllegalAccessException {
    if (member instanceof Field field) {
      // A constant is compiled into its callers, so its value is part of the promise.
      boolean constant = Modifier.isStatic(field.getModifiers()) && field.getType().isPrimitive();
      return field.toGenericString() + (constant ? " = " + field.get(null) : "");
    }
    return member instanceof Method method
        ? method.toGenericString().replace("public final ", "public ")
        : ((java.lang.reflect.Constructor<?>) member).toGenericString();
  }
}
