package smltocoq.elaborate.context;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import smltocoq.elaborate.unify.Equalities;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Scheme;
import smltocoq.types.Status;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.TypeFunction;
import smltocoq.types.TypePrinter;

/** Prints bindings as an SML top level does. */
public final class BindingPrinter {
  private static final int MOST_LINES = 200;
  private static final String INDENT = "  ";

  private final Env scope;

  /** Types that are in the scope are shown by their short names. */
  public BindingPrinter(Env scope) {
    this.scope = scope;
  }

  /** The bindings worth a line: not those shadowed by later ones, nor a datatype's constructors. */
  public static List<Binding> shown(List<Binding> bindings) {
    List<Binding> visible = bindings.size() > 1 ? Env.of(bindings).bindings() : bindings;
    return visible.stream()
        .filter(
            each ->
                !(each instanceof Binding.Value value
                    && value.status() instanceof Status.Constructor))
        .toList();
  }

  /** What kind of thing a binding is, in a word. */
  public static String noun(Binding binding) {
    if (binding instanceof Binding.Value) {
      return "value";
    } else if (binding instanceof Binding.TypeCon) {
      return "type";
    } else if (binding instanceof Binding.Structure) {
      return "structure";
    }
    return binding instanceof Binding.Sig ? "signature" : "functor";
  }

  public String type(Scheme scheme) {
    return new TypePrinter(scope).print(scheme.body());
  }

  /** A variable with its value, such as {@code val x = 1 : int}. */
  public String print(Binding.Value binding, String value) {
    return binding.status() instanceof Status.Exn
        ? print(binding)
        : "val " + binding.name() + " = " + value + " : " + type(binding.scheme());
  }

  /** A binding without a value, such as {@code val x : int}. A module takes several lines. */
  public String print(Binding binding) {
    List<String> lines = new ArrayList<>();
    write(binding, "", List.of(), lines);
    return String.join("\n", lines);
  }

  private void write(Binding binding, String indent, List<String> path, List<String> lines) {
    String start = indent + noun(binding) + " " + binding.name();
    if (binding instanceof Binding.Value value) {
      lines.add(indent + value(value));
    } else if (binding instanceof Binding.TypeCon type) {
      lines.add(indent + typeCon(type, path));
    } else if (binding instanceof Binding.Structure structure) {
      writeEnv(
          start + " : sig",
          structure.env(),
          indent,
          Instantiation.join(path, List.of(binding.name())),
          lines);
    } else if (binding instanceof Binding.Sig sig) {
      writeEnv(start + " = sig", sig.signature().env(), indent, path, lines);
    } else if (binding instanceof Binding.Functor functor) {
      writeFunctor(start, functor, lines);
    }
  }

  private void writeFunctor(String start, Binding.Functor functor, List<String> lines) {
    Binding.Heading heading = functor.heading();
    List<String> path = heading.parameter() == null ? List.of() : List.of(heading.parameter());
    String opening = start + " (" + (path.isEmpty() ? "" : path.get(0) + " : ");
    if (heading.parameterSignature() == null) {
      writeEnv(opening + "sig", functor.parameter().env(), "", path, lines);
    } else {
      lines.add(opening + heading.parameterSignature());
    }
    String between = lines.remove(lines.size() - 1) + ") : ";
    if (heading.resultSignature() == null) {
      writeEnv(between + "sig", functor.result(), "", List.of(), lines);
    } else {
      lines.add(between + heading.resultSignature());
    }
  }

  private void writeEnv(
      String opening, Env env, String indent, List<String> path, List<String> lines) {
    List<Binding> members = env.bindings();
    if (members.isEmpty()) {
      lines.add(opening + " end");
      return;
    }
    lines.add(opening);
    BindingPrinter inside = new BindingPrinter(scope.plusAll(members));
    for (Binding member : shown(members)) {
      if (lines.size() >= MOST_LINES) {
        lines.add(indent + INDENT + "...");
        break;
      }
      inside.write(member, indent + INDENT, path, lines);
    }
    lines.add(indent + "end");
  }

  private String value(Binding.Value value) {
    if (!(value.status() instanceof Status.Exn)) {
      return "val " + value.name() + " : " + type(value.scheme());
    }
    return "exception " + value.name() + argument(value.scheme().body(), new TypePrinter(scope));
  }

  private static String argument(Type constructor, TypePrinter printer) {
    return constructor.head() instanceof Type.Arrow arrow
        ? " of " + printer.print(arrow.from())
        : "";
  }

  private String typeCon(Binding.TypeCon type, List<String> path) {
    TypeFunction function = type.function();
    TypePrinter printer = new TypePrinter(scope);
    String head = printer.printHead(function.parameters(), type.name());
    if (!type.constructors().isEmpty()) {
      List<Type> parameters = List.copyOf(function.parameters());
      return type.constructors().stream()
          .map(each -> each.name() + argument(each.scheme().instantiate(parameters), printer))
          .collect(Collectors.joining(" | ", "datatype " + head + " = ", ""));
    }
    Type body = function.body().resolved();
    while (body instanceof Type.Alias alias && alias.abbreviation().name().equals(type.name())) {
      body = alias.expansion().resolved();
    }
    TyName name = function.asName();
    if (name == null || !name.name().equals(type.name())) {
      return "type " + head + " = " + printer.print(body);
    }
    if (name.path().equals(path) && !(name.isBasis() && path.isEmpty())) {
      return (Equalities.admits(body) ? "eqtype " : "type ") + head;
    }
    return "type " + head + " = " + printer.printHead(function.parameters(), name.qualifiedName());
  }
}
