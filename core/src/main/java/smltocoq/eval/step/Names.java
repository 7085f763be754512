package smltocoq.eval.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.Evaluator;
import smltocoq.eval.compile.Environment;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.Grid;
import smltocoq.eval.runtime.Primitive;
import smltocoq.parse.Fixities;
import smltocoq.typed.Exp;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Ref;
import smltocoq.types.Status;
import smltocoq.types.Symbol;

/** Names functions and cells, as the session would where it can. */
final class Names {
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(?:op\\b\\s*)?((?:[A-Za-z][\\w']*\\.)*(?:[A-Za-z][\\w']*|[^\\w\\s()\\[\\]]+))");

  private final Fixities fixities;

  /** The session's names for each value, unqualified ones first. */
  private final IdentityHashMap<Object, List<String>> declared = new IdentityHashMap<>();

  private final IdentityHashMap<Object, String> given = new IdentityHashMap<>();
  private final Map<Symbol, String> renamed = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> counts = new HashMap<>();

  Names(Evaluator evaluator, Environment values, Env types, Fixities fixities) {
    this.fixities = fixities;
    index(evaluator, values, types.bindings(), "");
  }

  private void index(
      Evaluator evaluator, Environment values, List<Binding> bindings, String prefix) {
    for (Binding binding : bindings) {
      if (binding instanceof Binding.Value value
          && value.status().equals(Status.VARIABLE)
          && isEvaluated(value.ref(), values)) {
        declared
            .computeIfAbsent(evaluator.value(values, value), key -> new ArrayList<>())
            .add(prefix + value.name());
        taken.add(prefix + value.name());
      }
    }
    for (Binding binding : bindings) {
      if (binding instanceof Binding.Structure structure && isEvaluated(structure.ref(), values)) {
        index(evaluator, values, structure.opened(), prefix + structure.name() + ".");
      }
    }
  }

  private static boolean isEvaluated(Ref ref, Environment values) {
    return ref instanceof Ref.Bound bound
        ? values.has(bound.symbol())
        : ref instanceof Ref.Member member && values.has(member.structure());
  }

  static boolean isCell(Object value) {
    return value instanceof Cell || value instanceof Grid;
  }

  /** A variable as the program writes it, without {@code op}. */
  static String written(Exp.Var variable) {
    Matcher name = IDENTIFIER.matcher(variable.span().text());
    return name.matches() && name.group(1).endsWith(variable.ref().name())
        ? name.group(1)
        : variable.ref().name();
  }

  /** A variable that has a value, qualified if the session knows it as a structure's. */
  String of(Exp.Var variable, Object value) {
    String written = written(variable);
    String name = variable.ref() instanceof Ref.Basis ? written : qualified(written, value);
    return variable.fixity().isInfix() && name.equals(written) ? "op " + name : name;
  }

  /** Whether the session has the variable's value under the name that it is shown with. */
  boolean isKnownAs(Exp.Var variable, Object value) {
    return variable.ref() instanceof Ref.Basis
        || declared.getOrDefault(value, List.of()).contains(qualified(written(variable), value));
  }

  /** A function by the name that it was declared with. */
  String of(String name, Object function) {
    return prefix(qualified(name, function));
  }

  String spelling(Symbol variable) {
    return renamed.getOrDefault(variable, variable.name());
  }

  /** Gives a variable a name that neither the line nor the session has, for all later lines. */
  void rename(Symbol variable, String line) {
    String name = variable.name();
    String mark = Character.isLetter(name.charAt(0)) ? "'" : "!";
    do {
      name += mark;
    } while (line.contains(name) || taken.contains(name));
    renamed.put(variable, name);
  }

  /** The new name of a variable, if it has been given one. */
  @Nullable String renamed(@Nullable Symbol variable) {
    return renamed.get(variable);
  }

  /** A name where it is not between operands. */
  String prefix(String name) {
    return fixities.of(name).isInfix() ? "op " + name : name;
  }

  private String qualified(String written, Object value) {
    List<String> names = declared.getOrDefault(value, List.of());
    String last = "." + written.substring(written.lastIndexOf('.') + 1);
    return names.contains(written)
        ? written
        : names.stream().filter(name -> name.endsWith(last)).findFirst().orElse(written);
  }

  /** What a value that cannot be written out has been called, if anything. */
  @Nullable String known(Object value) {
    List<String> names = declared.get(value);
    if (names != null) {
      return prefix(names.get(0));
    }
    String name = value instanceof Primitive primitive ? primitive.calledBy() : null;
    return given.getOrDefault(value, name == null ? null : prefix(name));
  }

  void remember(Object value, String name) {
    given.putIfAbsent(value, name);
  }

  /** Calls a cell that has no name yet after a variable, with a number if that is taken. */
  void suggest(Object value, String variable) {
    if (isCell(value) && known(value) == null) {
      given.put(value, taken.add(variable) ? variable : numbered(variable, 2));
    }
  }

  /** The name of a cell, which is made up from its kind if need be. */
  String ofCell(Object cell, String kind) {
    String name = known(cell);
    if (name == null) {
      name = numbered(kind, 1);
      given.put(cell, name);
    }
    return name;
  }

  private String numbered(String stem, int first) {
    String name;
    do {
      name = stem + counts.merge(stem, first, (last, ignored) -> last + 1);
    } while (!taken.add(name));
    return name;
  }
}
