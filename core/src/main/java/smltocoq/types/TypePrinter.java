package smltocoq.types;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Prints types as SML does. One printer gives a variable the same name in all that it prints. */
public final class TypePrinter {
  private static final int MAX_LENGTH = 2000;
  private static final int LETTERS = 26;

  private enum Position {
    TOP,
    ARROW_LEFT,
    OPERAND
  }

  private final IdentityHashMap<Type, String> variableNames = new IdentityHashMap<>();
  private final Set<String> letters = new HashSet<>();
  private final Env scope;
  private boolean expand;

  /** A printer that qualifies every type name by the structures around its declaration. */
  public TypePrinter() {
    this(Env.EMPTY);
  }

  /** A printer that uses the short name of what is in scope, and marks shadowed types with "?.". */
  public TypePrinter(Env scope) {
    this.scope = scope;
  }

  public static String show(Type type) {
    return new TypePrinter().print(type);
  }

  /** The name of the n-th type variable, without primes: a, b, ..., z, a1, ... */
  public static String letter(int index) {
    return (char) ('a' + index % LETTERS)
        + (index < LETTERS ? "" : Integer.toString(index / LETTERS));
  }

  /** Makes a variable print under its own name, unless another one has taken it. */
  public void keepName(Type.Var variable) {
    if (!variableNames.containsKey(variable) && letters.add(variable.name().replace("'", ""))) {
      variableNames.put(variable, variable.name());
    }
  }

  public String print(Type type) {
    StringBuilder out = new StringBuilder();
    write(type, Position.TOP, out);
    return out.length() > MAX_LENGTH ? out.substring(0, MAX_LENGTH) + " ..." : out.toString();
  }

  /** The type with all its abbreviations replaced by what they stand for. */
  public String printExpanded(Type type) {
    expand = true;
    String text = print(type);
    expand = false;
    return text;
  }

  /** The left-hand side of a type declaration, such as {@code ('a, 'b) map}. */
  public String printHead(List<Type.Var> parameters, String name) {
    StringBuilder out = new StringBuilder();
    writeApplication(List.copyOf(parameters), name, out);
    return out.toString();
  }

  private void write(Type original, Position position, StringBuilder out) {
    if (out.length() > MAX_LENGTH) {
      return;
    }
    Type type = expand ? original.head() : original.resolved();
    if (type instanceof Type.Var variable) {
      out.append(variableName(variable, variable.isEquality()));
    } else if (type instanceof Type.Unknown unknown) {
      writeUnknown(unknown, out);
    } else if (type instanceof Type.App app) {
      writeApplication(app.arguments(), nameOf(app.name()), out);
    } else if (type instanceof Type.Alias alias) {
      writeAlias(alias, position, out);
    } else if (type instanceof Type.Rec rec) {
      writeRecord(rec, position, out);
    } else if (type instanceof Type.Arrow arrow) {
      out.append(position == Position.TOP ? "" : "(");
      write(arrow.from(), Position.ARROW_LEFT, out);
      out.append(" -> ");
      write(arrow.to(), Position.TOP, out);
      out.append(position == Position.TOP ? "" : ")");
    }
  }

  private void writeAlias(Type.Alias alias, Position position, StringBuilder out) {
    Abbreviation abbreviation = alias.abbreviation();
    Binding.TypeCon visible = scope.type(abbreviation.name());
    if (visible != null && visible.abbreviation() == abbreviation) {
      writeApplication(alias.arguments(), abbreviation.name(), out);
    } else if (scope == Env.EMPTY || isReachable(abbreviation)) {
      writeApplication(alias.arguments(), abbreviation.qualifiedName(), out);
    } else {
      write(alias.expansion(), position, out);
    }
  }

  private boolean isReachable(Abbreviation abbreviation) {
    Env env = scope;
    for (String name : abbreviation.path()) {
      Binding.Structure structure = env.structure(name);
      env = structure == null ? Env.EMPTY : structure.env();
    }
    Binding.TypeCon type = env.type(abbreviation.name());
    return type != null && type.abbreviation() == abbreviation;
  }

  private String nameOf(TyName name) {
    Binding.TypeCon visible = scope.type(name.name());
    if (visible != null && visible.function().asName() == name) {
      return name.name();
    }
    return visible != null && name.path().isEmpty() ? "?." + name.name() : name.qualifiedName();
  }

  private void writeUnknown(Type.Unknown unknown, StringBuilder out) {
    Constraint known = unknown.constraint();
    Map<String, Type> fields = known.fields();
    if (fields != null) {
      writeFields(Type.Rec.of(fields), out);
      out.append(fields.isEmpty() ? "...}" : ", ...}");
    } else if (known.overloads().isEmpty()) {
      out.append(variableName(unknown, known.equality()));
    } else {
      out.append(known.overloads().get(0).qualifiedName());
    }
  }

  private void writeRecord(Type.Rec rec, Position position, StringBuilder out) {
    if (rec.labels().isEmpty()) {
      out.append("unit");
    } else if (rec.isTuple()) {
      out.append(position == Position.OPERAND ? "(" : "");
      writeAll(rec.types(), " * ", Position.OPERAND, out);
      out.append(position == Position.OPERAND ? ")" : "");
    } else {
      writeFields(rec, out);
      out.append('}');
    }
  }

  private void writeFields(Type.Rec rec, StringBuilder out) {
    out.append('{');
    for (int i = 0; i < rec.labels().size(); i++) {
      out.append(i == 0 ? "" : ", ").append(rec.labels().get(i)).append(": ");
      write(rec.types().get(i), Position.TOP, out);
    }
  }

  private void writeApplication(List<Type> arguments, String name, StringBuilder out) {
    if (arguments.size() == 1) {
      write(arguments.get(0), Position.OPERAND, out);
      out.append(' ');
    } else if (arguments.size() > 1) {
      out.append('(');
      writeAll(arguments, ", ", Position.TOP, out);
      out.append(") ");
    }
    out.append(name);
  }

  private void writeAll(List<Type> types, String separator, Position position, StringBuilder out) {
    for (int i = 0; i < types.size(); i++) {
      out.append(i == 0 ? "" : separator);
      write(types.get(i), position, out);
    }
  }

  private String variableName(Type variable, boolean equality) {
    return variableNames.computeIfAbsent(
        variable,
        unnamed -> {
          int index = 0;
          while (!letters.add(letter(index))) {
            index++;
          }
          return (equality ? "''" : "'") + letter(index);
        });
  }
}
