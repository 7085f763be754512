package smltocoq.induction.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import smltocoq.induction.reading.Globals.Global;
import smltocoq.induction.reading.TypeReader.Role;
import smltocoq.induction.terms.Datatype.Constructor;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;

/** Reads terms, without their types, instances and proofs, and notes the constants in them. */
final class TermReader {
  private final Globals globals;
  private final TypeReader types;
  private final Map<Symbol, Global> constants = new LinkedHashMap<>();

  TermReader(Globals globals, TypeReader types) {
    this.globals = globals;
    this.types = types;
  }

  /** The constants that have been met so far, in that order. */
  Map<Symbol, Global> constants() {
    return constants;
  }

  Symbol meet(Global global) {
    Symbol symbol = types.symbol(global);
    if (!symbol.constructor()) {
      constants.putIfAbsent(symbol, global);
    }
    return symbol;
  }

  boolean is(Expr expr, String path, int arguments, Scope scope) {
    return expr.arguments().size() == arguments
        && types.global(expr, scope).filter(global -> global.is(path)).isPresent();
  }

  /** An equation, a disequation or a comparison of ints. */
  Equation equation(Expr expr, Scope scope) {
    if (is(expr, Builtins.LOGIC + "eq", 3, scope)) {
      return new Equation(
          term(expr.arguments().get(1), scope), term(expr.arguments().get(2), scope));
    } else if (is(expr, Builtins.LOGIC + "not", 1, scope)) {
      Equation denied = equation(expr.arguments().get(0), scope);
      if (!denied.left().type().equals(Type.PROP)) {
        return Equation.holds(Term.call(Symbol.DIFFERS, Type.PROP, denied.left(), denied.right()));
      }
    } else if (types.global(expr, scope).filter(Builtins::isPrimitive).isPresent()) {
      return Equation.holds(term(expr, scope));
    }
    throw new Unreadable("a proposition");
  }

  Term term(Expr expr, Scope scope) {
    if (expr instanceof Expr.Fun fun) {
      return lambda(fun, scope);
    } else if (expr instanceof Expr.Let let) {
      return term(let.body(), let(let, scope));
    } else if (expr instanceof Expr.Match match) {
      return match(match, scope);
    } else if (expr.head() instanceof Expr.Name name) {
      Scope.Meaning meaning = scope.get(name.name());
      if (meaning instanceof Scope.Value value) {
        return apply(value.term(), expr.arguments(), scope);
      } else if (meaning instanceof Scope.Recursion recursion) {
        List<Expr> arguments = new ArrayList<>(recursion.arguments());
        arguments.addAll(expr.arguments());
        return call(recursion.constant(), arguments, scope);
      } else if (name.name().endsWith("%float")) {
        return Term.call(
            Symbol.function(name.name()),
            types.type(new Expr.Name("PrimFloat.float"), Scope.EMPTY));
      } else if (meaning == null) {
        return call(globals.get(name.name()), expr.arguments(), scope);
      }
    } else if (expr instanceof Expr.App) {
      return apply(term(expr.head(), scope), expr.arguments(), scope);
    }
    throw new Unreadable("a term");
  }

  /** The scope of a {@code let}'s body, in which its name stands for its value. */
  Scope let(Expr.Let let, Scope scope) {
    return scope.with(
        let.name(),
        isErased(let.value(), scope)
            ? new Scope.Erased()
            : new Scope.Value(term(let.value(), scope)));
  }

  private Term lambda(Expr.Fun fun, Scope scope) {
    if (types.role(fun.type(), scope) == Role.ERASED) {
      return term(fun.body(), scope.with(fun.name(), new Scope.Erased()));
    }
    Var parameter = scope.fresh(fun.name(), types.type(fun.type(), scope));
    return new Term.Lambda(parameter, term(fun.body(), scope.with(fun.name(), parameter)));
  }

  private Term match(Expr.Match match, Scope scope) {
    Term subject = term(match.subject(), scope);
    List<Constructor> constructors =
        subject.type().equals(Type.INT)
            ? IntCases.SIGNS
            : subject.type().equals(IntCases.POSITIVE)
                ? IntCases.DIGITS
                : types.constructors(subject.type());
    if (constructors.isEmpty() || constructors.size() != match.arms().size()) {
      throw new Unreadable("a match");
    }
    List<Term.Arm> arms = new ArrayList<>();
    for (int i = 0; i < constructors.size(); i++) {
      Expr.Arm arm = match.arms().get(i);
      List<Type> fieldTypes = constructors.get(i).fields();
      int first = arm.fields().size() - fieldTypes.size();
      if (first < 0) {
        throw new Unreadable("a pattern");
      }
      Scope inner = scope;
      List<Var> fields = new ArrayList<>();
      for (int j = 0; j < arm.fields().size(); j++) {
        String name = arm.fields().get(j);
        if (j < first) {
          inner = inner.with(name, new Scope.Erased());
        } else {
          fields.add(inner.fresh(name, fieldTypes.get(j - first)));
          inner = inner.with(name, fields.get(j - first));
        }
      }
      arms.add(
          new Term.Arm(constructors.get(i).symbol(), List.copyOf(fields), term(arm.body(), inner)));
    }
    return new Term.Match(subject, List.copyOf(arms));
  }

  Term call(Global global, List<Expr> arguments, Scope scope) {
    String strict = Builtins.strictForm(global);
    if (strict != null) {
      return call(globals.get(strict), arguments, scope);
    } else if (Builtins.isMarker(global) && !arguments.isEmpty()) {
      return term(arguments.get(arguments.size() - 1), scope);
    } else if (global.is("SmlToCoq.Recursion.inspect") && arguments.size() == 4) {
      return apply(term(arguments.get(3), scope), List.of(arguments.get(2)), scope);
    } else if (global.path().startsWith(Builtins.NUMBERS)) {
      return IntCases.number(global.label(), arguments.stream().map(a -> term(a, scope)).toList());
    }
    Scope own = Scope.EMPTY;
    Expr rest = global.type();
    List<Term> values = new ArrayList<>();
    int used = 0;
    for (; used < arguments.size() && rest instanceof Expr.Forall forall; rest = forall.body()) {
      Expr argument = arguments.get(used++);
      Role role = types.role(forall.type(), own);
      if (role == Role.VALUE) {
        values.add(term(argument, scope));
      }
      own =
          own.with(
              forall.name(),
              role == Role.TYPE
                  ? new Scope.OfType(types.type(argument, scope))
                  : new Scope.Erased());
    }
    Term call = new Term.Call(meet(global), List.copyOf(values), types.type(rest, own));
    return apply(call, arguments.subList(used, arguments.size()), scope);
  }

  private Term apply(Term function, List<Expr> arguments, Scope scope) {
    Term result = function;
    for (Expr argument : arguments) {
      if (!isErased(argument, scope)) {
        if (!result.type().is(Type.ARROW)) {
          throw new Unreadable("an application");
        }
        result = Term.apply(result, term(argument, scope));
      }
    }
    return result;
  }

  private boolean isErased(Expr expr, Scope scope) {
    if (expr.head() instanceof Expr.Name name && scope.get(name.name()) instanceof Scope.Erased) {
      return true;
    }
    Optional<Global> global = types.global(expr, scope);
    return global.isPresent() && types.role(global.get().type(), Scope.EMPTY) == Role.ERASED;
  }
}
