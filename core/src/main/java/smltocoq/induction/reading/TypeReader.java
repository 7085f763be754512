package smltocoq.induction.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import smltocoq.induction.reading.Globals.Global;
import smltocoq.induction.terms.CoqText;
import smltocoq.induction.terms.Datatype;
import smltocoq.induction.terms.Datatype.Constructor;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Type;

/** Reads types, and collects the datatypes that they mention. */
final class TypeReader {
  private final Globals globals;
  private final Map<String, Datatype> datatypes = new LinkedHashMap<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final Map<Symbol, Type> signatures = new HashMap<>();

  /** What a binder binds. */
  enum Role {
    TYPE,
    ERASED,
    VALUE
  }

  TypeReader(Globals globals) {
    this.globals = globals;
  }

  Map<String, Datatype> datatypes() {
    return datatypes;
  }

  /** For each type and symbol that was met, the name that Coq has for it. */
  Map<String, String> spellings() {
    return spellings;
  }

  Map<Symbol, Type> signatures() {
    return signatures;
  }

  /** The global at the head of a term, unless a local name is there. */
  Optional<Global> global(Expr expr, Scope scope) {
    return expr.head() instanceof Expr.Name name
            && scope.get(name.name()) == null
            && !name.isSort()
            && !name.isProp()
        ? globals.find(name.name())
        : Optional.empty();
  }

  Role role(Expr type, Scope scope) {
    if (type.isSort()) {
      return Role.TYPE;
    } else if (type instanceof Expr.Forall forall) {
      Role result = role(forall.body(), scope.with(forall.name(), new Scope.Erased()));
      return result == Role.ERASED ? result : Role.VALUE;
    }
    return global(type, scope)
            .filter(g -> Builtins.isClass(g) || g.type().result().isProp())
            .isPresent()
        ? Role.ERASED
        : Role.VALUE;
  }

  Type type(Expr expr, Scope scope) {
    if (expr.isProp()) {
      return Type.PROP;
    } else if (expr instanceof Expr.Forall forall) {
      Scope inner = scope.with(forall.name(), new Scope.Erased());
      return switch (role(forall.type(), scope)) {
        case TYPE -> throw new Unreadable("a polymorphic argument");
        case ERASED -> type(forall.body(), inner);
        case VALUE -> Type.arrow(type(forall.type(), scope), type(forall.body(), inner));
      };
    } else if (expr instanceof Expr.Name name
        && scope.get(name.name()) instanceof Scope.OfType of) {
      return of.type();
    }
    Global global = global(expr, scope).orElseThrow(() -> new Unreadable("a type"));
    if (global.is("SmlToCoq.Recursion.above") && expr.arguments().size() == 2) {
      return type(expr.arguments().get(1), scope);
    }
    List<Type> arguments = expr.arguments().stream().map(each -> type(each, scope)).toList();
    if (global.kind() == Globals.Kind.CONSTANT && globals.body(global).isPresent()) {
      return expand(globals.body(global).orElseThrow(), arguments);
    } else if (!global.type().result().isSort()) {
      throw new Unreadable(global.name());
    }
    String name = Builtins.typeName(global);
    if (spellings.putIfAbsent(CoqText.typeKey(name), global.name()) == null
        && global.kind() == Globals.Kind.TYPE
        && !name.equals(Type.INT.name())) {
      addDatatype(name, global);
    }
    return new Type.Named(name, arguments);
  }

  /** The type of a constant, with variables for its type arguments. */
  Type signature(Global global) {
    Scope scope = Scope.EMPTY;
    List<Type> parameters = new ArrayList<>();
    Expr rest = global.type();
    for (; rest instanceof Expr.Forall forall; rest = forall.body()) {
      Role role = role(forall.type(), scope);
      if (role == Role.VALUE) {
        parameters.add(type(forall.type(), scope));
      }
      scope =
          scope.with(
              forall.name(),
              role == Role.TYPE
                  ? new Scope.OfType(new Type.Variable(forall.name()))
                  : new Scope.Erased());
    }
    return Type.arrows(parameters, type(rest, scope));
  }

  /** The symbol of a global, whose spelling and signature are then on record. */
  Symbol symbol(Global global) {
    Symbol symbol = Builtins.symbol(global);
    if (!signatures.containsKey(symbol)) {
      signatures.put(symbol, signature(global));
      spellings.put(symbol.name(), global.name());
    }
    return symbol;
  }

  List<Constructor> constructors(Type type) {
    Datatype datatype = type instanceof Type.Named named ? datatypes.get(named.name()) : null;
    return datatype == null ? List.of() : datatype.at(type);
  }

  private Type expand(Expr synonym, List<Type> arguments) {
    Scope scope = Scope.EMPTY;
    Expr body = synonym;
    int used = 0;
    for (; body instanceof Expr.Fun fun && used < arguments.size(); body = fun.body()) {
      scope = scope.with(fun.name(), new Scope.OfType(arguments.get(used++)));
    }
    List<Expr> all = new ArrayList<>(body.arguments());
    for (; used < arguments.size(); used++) {
      scope = scope.with("#" + used, new Scope.OfType(arguments.get(used)));
      all.add(new Expr.Name("#" + used));
    }
    return type(all.isEmpty() ? body : new Expr.App(body.head(), all), scope);
  }

  private void addDatatype(String name, Global global) {
    try {
      ExprParser.Inductive inductive = globals.inductive(global);
      List<Constructor> constructors = new ArrayList<>();
      for (String label : inductive.constructors().keySet()) {
        Global constructor = constructor(global, label);
        List<Type> fields = new ArrayList<>();
        Symbol symbol = symbol(constructor);
        Type rest = signature(constructor);
        for (; rest.is(Type.ARROW); rest = rest.argument(1)) {
          fields.add(rest.argument(0));
        }
        constructors.add(new Constructor(symbol, List.copyOf(fields)));
      }
      datatypes.put(name, new Datatype(name, inductive.parameters(), List.copyOf(constructors)));
    } catch (Unreadable unreadable) {
      // It stays a type of which nothing is known.
    }
  }

  /** The type's own qualifier may be too short for its constructor, if that is shadowed. */
  private Global constructor(Global type, String label) {
    String path = type.path().substring(0, type.path().lastIndexOf('.') + 1) + label;
    for (int dot = path.length(); dot > 0; ) {
      dot = path.lastIndexOf('.', dot - 1);
      Optional<Global> found = globals.find(path.substring(dot + 1)).filter(g -> g.is(path));
      if (found.isPresent()) {
        return found.get();
      }
    }
    return globals.get(type.sibling(label));
  }
}
