package org.twinwell.cli.option;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.tomlj.TomlArray;
import org.twinwell.input.Spelling;
import org.twinwell.input.TomlFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Turns {@code --config} into the options that the command line has not already given. */
public final class ConfigFile {
  // Giving one of a pair on the command line also overrides the other.
  private static final List<Set<String>> RIVALS =
      List.of(
          Set.of("--amplitude", "--force"),
          Set.of("--omega", "--period"),
          Set.of("--omega-n", "--stiffness"));

  private ConfigFile() {}

  /** A table named after a command applies to that command alone, and beats the top of the file. */
  public static List<String> arguments(ParseResult given, Set<String> commands) {
    TomlFile file = TomlFile.read(given.matchedOption("--config").getValue());
    CommandSpec command = given.commandSpec();
    List<String> keys =
        command.options().stream()
            .map(option -> option.longestName().substring(2).replace('-', '_'))
            .filter(key -> !key.equals("config") && !key.equals("help"))
            .toList();
    Map<String, List<String>> chosen = new LinkedHashMap<>();
    for (TomlFile.Entry entry :
        file.entries().stream().sorted(Comparator.comparing(TomlFile.Entry::table)).toList()) {
      if (entry.table().equals("set") || entry.table().equals(command.name() + ".set")) {
        throw entry.refusal("write the constants as a list: set = [\"k=1\", \"d=0.2\"]");
      }
      if (!entry.table().isEmpty() && !entry.table().equals(command.name())) {
        if (commands.contains(entry.table())) {
          continue;
        }
        throw entry.refusal(
            "[%s] is no command; put options at the top, and give a buoy file with --buoy",
            entry.table());
      }
      if (!keys.contains(entry.key())) {
        throw entry.refusal(
            "%s has no option %s; %s",
            command.name(), entry.key(), Spelling.suggest(entry.key(), keys));
      }
      String name = "--" + entry.key().replace('_', '-');
      Set<String> family =
          RIVALS.stream().filter(pair -> pair.contains(name)).findFirst().orElse(Set.of(name));
      if (name.equals("--set") || name.equals("--vary")) {
        chosen.put(name, unset(name, spell(file, entry, command.findOption(name)), given));
      } else if (family.stream().noneMatch(given::hasMatchedOption)) {
        chosen.put(name, spell(file, entry, command.findOption(name)));
      }
    }
    return chosen.values().stream().flatMap(List::stream).toList();
  }

  /** Constants and varied parameters are overridden one by one. */
  private static List<String> unset(String option, List<String> settings, ParseResult given) {
    UnaryOperator<String> name =
        setting -> setting.replaceFirst("^" + option + "=", "").split("=", 2)[0].strip();
    List<String> taken =
        given.matchedOptionValue(option, List.<String>of()).stream().map(name).toList();
    return settings.stream().filter(setting -> !taken.contains(name.apply(setting))).toList();
  }

  private static List<String> spell(TomlFile file, TomlFile.Entry entry, OptionSpec option) {
    String name = option.longestName();
    boolean isFlag = option.type() == boolean.class;
    if (option.arity().min() == 0 && entry.value() instanceof Boolean on) {
      return on ? List.of(isFlag ? name : name + "=" + option.fallbackValue()) : List.of();
    }
    if (isFlag) {
      throw entry.refusal("%s takes true or false", entry.key());
    }
    if (entry.value() instanceof TomlArray array) {
      if (!option.isMultiValue()) {
        throw entry.refusal("%s takes one value; write a range as \"lo:hi:count\"", entry.key());
      }
      return array.toList().stream().map(value -> name + "=" + value).toList();
    }
    return List.of(
        name + "=" + (option.type() == Path.class ? file.resolve(entry) : entry.value()));
  }
}
