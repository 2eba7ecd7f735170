package org.twinwell.cli.option;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.twinwell.model.Range;
import org.twinwell.run.Option;
import org.twinwell.run.Span;
import org.twinwell.run.Study;
import org.twinwell.util.Require;
import org.twinwell.util.Text;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.TypeConversionException;

/** The library's options on the command line. Their names, types and help are the library's. */
public final class StudyOptions {
  private static final Map<Class<?>, Class<?>> TYPED_AS =
      Map.of(Range.class, Span.class, Boolean.class, boolean.class, String[].class, List.class);

  private final Map<Option<?>, ArgSpec> added = new LinkedHashMap<>();

  /** Adds options to a command, but for those that it has already. */
  public void addTo(CommandSpec command, List<Option<?>> options) {
    for (Option<?> option : options) {
      if (command.findOption("--" + option.name) == null) {
        command.add(added.computeIfAbsent(option, StudyOptions::spec));
      }
    }
  }

  private static ArgSpec spec(Option<?> option) {
    String help = new OptionNames(given -> false).spell(option.help);
    if (option.equals(Option.FILE)) {
      return PositionalParamSpec.builder()
          .type(Path.class)
          .index("0")
          .arity("0..1")
          .paramLabel(option.label)
          .description(help)
          .build();
    }
    OptionSpec.Builder spec =
        OptionSpec.builder("--" + option.name)
            .type(TYPED_AS.getOrDefault(option.type, option.type))
            .paramLabel(option.label)
            .description(help);
    if (option.label.contains("|")) {
      spec.completionCandidates(List.of(option.label.split("\\|", -1)));
    }
    return (option.equals(Option.NO_CAPTURE) ? spec.arity("0..1").fallbackValue("1000") : spec)
        .build();
  }

  /** A study with those of the options that were typed. */
  public Study applyTo(Study plain) {
    Study study = plain;
    for (Map.Entry<Option<?>, ArgSpec> each : added.entrySet()) {
      Object value = each.getValue().getValue();
      if (value instanceof List<?> texts && each.getKey().equals(Option.VARY)) {
        for (Object text : texts) {
          study = vary(study, text.toString());
        }
      } else if (!each.getValue().originalStringValues().isEmpty() || Boolean.TRUE.equals(value)) {
        study =
            study.given(
                each.getKey(),
                value instanceof List<?> texts
                    ? texts.stream().map(Object::toString).toArray(String[]::new)
                    : value);
      }
    }
    return study;
  }

  private static Study vary(Study study, String typed) {
    int split = typed.lastIndexOf('=');
    Require.that(
        split > 0,
        "--vary %s is not NAME=lo:hi or NAME=lo:hi:count; give one --vary for each parameter",
        Text.quote(typed));
    String name = typed.substring(0, split).strip();
    try {
      return study.vary(name, Converters.span(typed.substring(split + 1)));
    } catch (TypeConversionException e) {
      throw Require.refusal("--vary %s: %s", name, String.valueOf(e.getMessage()));
    }
  }
}
