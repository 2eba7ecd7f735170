package org.twinwell.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.twinwell.cli.command.Commands;
import org.twinwell.store.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Prints the commands and their options as JSON. The Python package's signatures are made from it.
 */
public final class Declarations {
  private Declarations() {}

  public static void main(String[] args) {
    Json.Fields all = new Json.Fields();
    Commands.ALL.forEach(
        (name, command) -> {
          CommandSpec spec = command.get().spec();
          all.and(
              name,
              Json.object("header", List.of(spec.usageMessage().header()))
                  .and("description", List.of(spec.usageMessage().description()))
                  .and(
                      "options",
                      spec.options().stream()
                          .filter(option -> !option.usageHelp())
                          .map(Declarations::of)
                          .toList()));
        });
    new PrintWriter(System.out, true, StandardCharsets.UTF_8).append(Json.line(all)).flush();
  }

  private static Json.Fields of(OptionSpec option) {
    Class<?> type = option.isMultiValue() ? option.auxiliaryTypes()[0] : option.type();
    return Json.object("name", option.longestName().substring(2))
        .and("type", type.getSimpleName())
        .and("repeated", option.isMultiValue())
        .and(
            "words",
            Stream.ofNullable(option.completionCandidates())
                .flatMap(words -> StreamSupport.stream(words.spliterator(), false))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList())
        .and("help", String.join(" ", option.description()));
  }
}
