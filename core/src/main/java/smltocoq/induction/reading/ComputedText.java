package smltocoq.induction.reading;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import smltocoq.induction.reading.Globals.Global;
import smltocoq.induction.terms.CoqText;
import smltocoq.induction.terms.Definitions;
import smltocoq.induction.terms.Type;

/**
 * Prints terms back for Coq, and propositions as the code that {@link Testable} describes. Each
 * method may throw {@link Unreadable}.
 */
final class ComputedText {
  private static final int MOST_DEFINITIONS = 40;

  private final Globals globals;
  private final TypeReader types;
  private final List<Type> ranges = new ArrayList<>();
  private final Set<Decider> deciders = new LinkedHashSet<>();
  private final List<Type> compared = new ArrayList<>();
  private final Map<String, String> unfolded = new HashMap<>();
  private final List<String> definitions = new ArrayList<>();

  enum Role {
    VALUE,
    /** A proposition, or a function that gives one. */
    PREDICATE,
    TYPE,
    INSTANCE,
    PROOF
  }

  /** The local names. The scope has them all, so that they hide the globals. */
  record Names(PMap<String, Role> roles, Scope scope) {
    static final Names NONE = new Names(HashTreePMap.empty(), Scope.EMPTY);

    Names withType(String name, Type type) {
      return new Names(roles.plus(name, Role.TYPE), scope.with(name, new Scope.OfType(type)));
    }

    Names withInstance(String name) {
      return with(name, Role.INSTANCE);
    }

    Names withProof(String name) {
      return with(name, Role.PROOF);
    }

    Names withValue(String name, Expr type) {
      return with(name, type.result().isProp() ? Role.PREDICATE : Role.VALUE);
    }

    private Names with(String name, Role role) {
      return name.equals("_")
          ? this
          : new Names(roles.plus(name, role), scope.with(name, new Scope.Erased()));
    }
  }

  ComputedText(Globals globals, TypeReader types) {
    this.globals = globals;
    this.types = types;
  }

  List<Type> ranges() {
    return List.copyOf(ranges);
  }

  /** The sentences that define all that the code so far uses. */
  List<String> helpers() {
    List<String> sentences = new ArrayList<>();
    deciders.forEach(decider -> sentences.add(decider.definition()));
    sentences.addAll(new Equalities(types()).definitions(compared));
    sentences.addAll(definitions);
    return sentences;
  }

  Testable.Types types() {
    Map<Type, Testable.Primitive> primitives = new HashMap<>();
    types
        .spellings()
        .forEach(
            (key, spelling) -> {
              String start = CoqText.typeKey("");
              String path = key.startsWith(start) ? globals.get(spelling).path() : "";
              if (path.matches("Coq\\..*\\.(Ascii\\.ascii|PrimFloat\\.float)")) {
                primitives.put(
                    new Type.Named(key.substring(start.length()), List.of()),
                    path.endsWith("ascii")
                        ? Testable.Primitive.CHARACTER
                        : Testable.Primitive.REAL);
              }
            });
    return new Testable.Types(
        new Definitions(types.datatypes(), Map.of()), types.spellings(), primitives);
  }

  /** Whether it is a proposition, or a function that gives one. */
  boolean isProposition(Expr expr, Names names) {
    Expr head = expr.head();
    if (head instanceof Expr.Forall forall) {
      return isProposition(forall.body(), names.withValue(forall.name(), forall.type()));
    } else if (head instanceof Expr.Fun fun) {
      return isProposition(fun.body(), names.withValue(fun.name(), fun.type()));
    } else if (head instanceof Expr.Let let) {
      return isProposition(let.body(), names.with(let.name(), Role.VALUE));
    } else if (head instanceof Expr.Match match) {
      return match.arms().stream().anyMatch(arm -> isProposition(arm.body(), inArm(arm, names)));
    } else if (head instanceof Expr.Name name && names.roles.containsKey(name.name())) {
      return names.roles.get(name.name()) == Role.PREDICATE;
    }
    return types.global(expr, names.scope).filter(g -> g.type().result().isProp()).isPresent();
  }

  /** The term itself, fit to be an argument. */
  String term(Expr expr, Names names) {
    if (expr instanceof Expr.Name name) {
      return name(name, names);
    } else if (expr instanceof Expr.App) {
      return applied(
          term(expr.head(), names), expr.arguments().stream().map(a -> term(a, names)).toList());
    } else if (expr instanceof Expr.Forall forall) {
      return "(forall %s : %s, %s)"
          .formatted(
              forall.name(),
              term(forall.type(), names),
              term(forall.body(), names.withValue(forall.name(), forall.type())));
    }
    return binding(expr, names, this::term);
  }

  /** The code for a proposition, which does no work until it is asked. */
  String proposition(Expr expr, Names names) {
    return "(fun sml'unsure : Datatypes.bool => " + predicate(expr, names) + " sml'unsure)";
  }

  private String name(Expr.Name name, Names names) {
    Role role = names.roles.get(name.name());
    if (role == null) {
      boolean plain = name.isSort() || name.isProp() || name.name().matches("_|.*%float");
      return plain ? name.name() : "(@" + name.name() + ")";
    }
    return switch (role) {
      case VALUE, PREDICATE -> name.name();
      case TYPE -> typeText(name, names);
      case INSTANCE -> "_";
      case PROOF -> throw new Unreadable("a proof in a term");
    };
  }

  private String typeText(Expr type, Names names) {
    Type own = types.type(type, names.scope);
    return new Testable.Types(new Definitions(Map.of(), Map.of()), types.spellings(), Map.of())
        .text(own);
  }

  /** A function, a {@code let} or a {@code match}, whose results are printed in the given way. */
  private String binding(Expr expr, Names names, BiFunction<Expr, Names, String> result) {
    if (expr instanceof Expr.Fun fun) {
      return "(fun %s => %s)"
          .formatted(
              binder(fun.name(), fun.type(), names),
              result.apply(fun.body(), names.withValue(fun.name(), fun.type())));
    } else if (expr instanceof Expr.Let let) {
      return "(let %s := %s in %s)"
          .formatted(
              let.name(),
              term(let.value(), names),
              result.apply(let.body(), names.with(let.name(), Role.VALUE)));
    } else if (expr instanceof Expr.Match match) {
      return match.arms().stream()
          .map(arm -> " | " + pattern(arm) + " => " + result.apply(arm.body(), inArm(arm, names)))
          .collect(joining("", "(match " + term(match.subject(), names) + " with", " end)"));
    }
    throw new Unreadable("a term");
  }

  private String binder(String name, Expr type, Names names) {
    return "(%s : %s)"
        .formatted(name, type.result().isProp() ? typeText(type, names) : term(type, names));
  }

  /** Some versions of Coq print a pattern without the parameters of its type. */
  private String pattern(Expr.Arm arm) {
    int arity = 0;
    for (Expr rest = globals.get(arm.constructor()).type();
        rest instanceof Expr.Forall forall;
        rest = forall.body()) {
      arity++;
    }
    return "@"
        + arm.constructor()
        + " _".repeat(Math.max(0, arity - arm.fields().size()))
        + arm.fields().stream().map(" "::concat).collect(joining());
  }

  private static Names inArm(Expr.Arm arm, Names names) {
    Names inner = names;
    for (String field : arm.fields()) {
      inner = inner.with(field, Role.VALUE);
    }
    return inner;
  }

  private String predicate(Expr expr, Names names) {
    if (expr instanceof Expr.Forall forall) {
      return quantified(forall, names);
    } else if (expr instanceof Expr.Fix fix) {
      return recursive(fix, names);
    }
    Optional<Global> global = types.global(expr, names.scope);
    if (global.isPresent()) {
      return call(global.get(), expr.arguments(), names);
    } else if (expr instanceof Expr.App) {
      return applied(
          predicate(expr.head(), names),
          expr.arguments().stream().map(each -> argument(each, names)).toList());
    }
    return expr instanceof Expr.Name ? term(expr, names) : binding(expr, names, this::predicate);
  }

  private String argument(Expr expr, Names names) {
    return isProposition(expr, names) ? predicate(expr, names) : term(expr, names);
  }

  private String quantified(Expr.Forall forall, Names names) {
    if (isProposition(forall.type(), names)) {
      return applied(
          use(Decider.IMPLIES),
          List.of(
              proposition(forall.type(), names),
              proposition(forall.body(), names.withProof(forall.name()))));
    }
    Type type = types.type(forall.type(), names.scope);
    String element = typeText(forall.type(), names);
    // A quantifier over the members of a list is no guess.
    if (forall.body() instanceof Expr.Forall bounded
        && bounded.type().arguments().size() == 3
        && types.global(bounded.type(), names.scope).filter(Decider::isMembership).isPresent()
        && bounded.type().arguments().get(1).equals(new Expr.Name(forall.name()))
        && !bounded.type().arguments().get(2).mentions(forall.name())) {
      return applied(
          use(Decider.ON_ALL),
          List.of(
              element,
              predicate(new Expr.Fun(forall.name(), forall.type(), bounded.body()), names),
              term(bounded.type().arguments().get(2), names)));
    }
    return applied(
        use(Decider.FORALL),
        List.of(
            element,
            range(type),
            predicate(new Expr.Fun(forall.name(), forall.type(), forall.body()), names)));
  }

  private String recursive(Expr.Fix fix, Names outer) {
    if (!fix.siblings().isEmpty()) {
      throw new Unreadable("mutual predicates");
    }
    Names names = outer.with(fix.name(), Role.PREDICATE);
    StringBuilder text = new StringBuilder("(fix " + fix.name());
    Expr body = fix.body();
    for (; body instanceof Expr.Fun fun; body = fun.body()) {
      text.append(' ').append(binder(fun.name(), fun.type(), names));
      names = names.withValue(fun.name(), fun.type());
    }
    return text + " : " + Testable.PROPOSITION + " := " + predicate(body, names) + ")";
  }

  /** A constant that gives a proposition. Its types come before its other arguments. */
  private String call(Global global, List<Expr> arguments, Names names) {
    if (global.is(Builtins.DATA + "id") && arguments.size() == 2) {
      return predicate(arguments.get(1), names);
    }
    List<Type> parameters = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    List<String> values = new ArrayList<>();
    Expr rest = global.type();
    for (Expr argument : arguments) {
      if (!(rest instanceof Expr.Forall forall)) {
        throw new Unreadable(global.name());
      } else if (forall.type().isSort()) {
        parameters.add(types.type(argument, names.scope));
        texts.add(typeText(argument, names));
      } else {
        values.add(
            forall.type().isProp() ? proposition(argument, names) : argument(argument, names));
      }
      rest = forall.body();
    }
    if (global.is(Builtins.LOGIC + "eq") && parameters.size() == 1) {
      return applied(equality(parameters.get(0)), values);
    }
    Optional<Decider> decider = Decider.of(global);
    if (decider.isEmpty()) {
      return applied(definition(global, parameters), values);
    } else if (decider.get() == Decider.EXISTS && parameters.size() == 1) {
      texts.add(range(parameters.get(0)));
    } else if (decider.get().compares() && parameters.size() == 1) {
      texts.add(equality(parameters.get(0)));
    }
    texts.addAll(values);
    return applied(use(decider.get()), texts);
  }

  /** The name of the code for a predicate that is defined, at some types. */
  private String definition(Global global, List<Type> parameters) {
    String key = global.path() + parameters;
    String known = unfolded.get(key);
    if (known != null) {
      return known;
    } else if (global.kind() != Globals.Kind.CONSTANT || unfolded.size() > MOST_DEFINITIONS) {
      throw new Unreadable(global.name());
    }
    String name = "sml'holds" + unfolded.size();
    unfolded.put(key, name);
    Expr body = globals.body(global).orElseThrow(() -> new Unreadable(global.name()));
    Names names = Names.NONE;
    for (Type parameter : parameters) {
      if (body instanceof Expr.Fun fun && fun.type().isSort()) {
        names = names.withType(fun.name(), parameter);
        body = fun.body();
      } else if (body instanceof Expr.Fix fix
          && fix.body() instanceof Expr.Fun fun
          && fun.type().isSort()) {
        // The type is an argument of the recursion, and is taken to stay the same.
        names = names.withType(fun.name(), parameter);
        body = new Expr.Fix(fix.name(), fix.siblings(), withoutType(fun.body(), fix, fun.name()));
      } else {
        throw new Unreadable(global.name());
      }
    }
    String code = predicate(body, names);
    definitions.add("Definition " + name + " := " + code + ".");
    return name;
  }

  /** The term without the first argument of each recursive call, where that is the given type. */
  private static Expr withoutType(Expr expr, Expr.Fix fix, String type) {
    Expr inner = expr.map(part -> withoutType(part, fix, type));
    List<Expr> arguments = inner.arguments();
    return inner.head().equals(new Expr.Name(fix.name()))
            && !arguments.isEmpty()
            && arguments.get(0).equals(new Expr.Name(type))
        ? new Expr.App(inner.head(), arguments.subList(1, arguments.size()))
        : inner;
  }

  /** Functions differ if they do at some argument. */
  private String equality(Type type) {
    if (type.is(Type.ARROW)) {
      return "(fun sml'f sml'g => %s _ %s (fun sml'x => %s (sml'f sml'x) (sml'g sml'x)))"
          .formatted(use(Decider.FORALL), range(type.argument(0)), equality(type.argument(1)));
    }
    if (!compared.contains(type)) {
      compared.add(type);
    }
    return Equalities.name(compared.indexOf(type));
  }

  private String range(Type type) {
    if (!ranges.contains(type)) {
      ranges.add(type);
    }
    return Testable.range(ranges.indexOf(type));
  }

  private String use(Decider decider) {
    deciders.add(decider);
    return decider.constant();
  }

  private static String applied(String function, List<String> arguments) {
    if (arguments.isEmpty()) {
      return function;
    }
    String head = function.matches("\\(@[^ ()]+\\)") ? function.replaceAll("[()]", "") : function;
    return "(" + head + " " + String.join(" ", arguments) + ")";
  }
}
