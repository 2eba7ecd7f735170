package org.twinwell.device.kind;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.twinwell.device.Part;
import org.twinwell.device.Role;
import org.twinwell.hydro.Hull;
import org.twinwell.input.Spelling;
import org.twinwell.input.TomlFile;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Warning;
import org.twinwell.util.Text;

/**
 * A kind of {@code [[force]]}. A subclass that is marked {@link AutoService} needs no other entry:
 * files, summaries and searches know it by what it declares.
 */
public abstract class ForceKind extends PartKind {
  private static final List<Key> COMMON =
      Stream.of("kind", "name", "harvest", "role").map(Key::text).toList();

  /**
   * What a law may need beside its own part.
   *
   * @param recorded takes what a summary should hold beyond the part's numbers
   * @param fits what has been made of files, shared by all variants of one description
   */
  public record Context(
      Hull hull, Map<String, Object> recorded, Consumer<Warning> warn, Map<Object, Object> fits) {}

  ForceKind(String name, Role role, Key... keys) {
    super(name, role, Stream.concat(COMMON.stream(), Stream.of(keys)).toArray(Key[]::new));
  }

  /** The kind that an entry names. */
  public static ForceKind named(TomlFile.Entry entry) {
    String name = entry.value().toString().strip().toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-");
    Map<String, ForceKind> all = all();
    ForceKind kind = all.get(name);
    if (kind == null) {
      throw entry.refusal(
          "there is no force of kind %s; %s",
          Text.quote(name), Spelling.suggest(name, all.keySet()));
    }
    return kind;
  }

  public static Map<String, ForceKind> all() {
    Map<String, ForceKind> all = new TreeMap<>();
    ServiceLoader.load(ForceKind.class, ForceKind.class.getClassLoader())
        .forEach(kind -> all.put(kind.name, kind));
    return all;
  }

  /** The force in N, of displacement in m and velocity in m/s. */
  public abstract ForceLaw law(Part part, Context context);

  /** The q of a force q·v·|v| in N, if it is a drag in still water; else 0. */
  public double drag(Part part, Hull hull) {
    return 0;
  }

  /** Whether it acts through the machinery, and so counts towards a limit on force. */
  public boolean loadsMachinery() {
    return true;
  }
}
