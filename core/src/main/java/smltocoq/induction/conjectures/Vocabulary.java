package smltocoq.induction.conjectures;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.Datatype.Constructor;
import smltocoq.induction.terms.Definitions;
import smltocoq.induction.terms.Function.Rule;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;

/**
 * What conjectures are built from: the functions that a goal depends on, at the types at which it
 * uses them, and the constructors of those types. A function that the prover always unfolds is left
 * out.
 */
final class Vocabulary {
  private static final int MAX_CALLS = 300;
  private static final int MAX_OPERATORS = 40;
  private static final int MAX_CONSTRUCTORS = 6;

  private static final Set<Symbol> ARITHMETIC =
      Set.of(Symbol.ADD, Symbol.MULTIPLY, Symbol.SUBTRACT, Symbol.NEGATE, Symbol.MAX, Symbol.MIN);

  private static final Set<Symbol> CONNECTIVES = Set.of(Symbol.AND, Symbol.OR, Symbol.NOT);

  private final Definitions definitions;
  private final Set<Operator> operators = new LinkedHashSet<>();
  private final Map<Symbol, Boolean> recursive = new HashMap<>();

  /** A term whose variables are holes. */
  record Operator(Term template, List<Var> holes) {
    static Operator of(Term term) {
      Substitution names = new Substitution();
      List<Var> holes = new ArrayList<>();
      for (Var variable : term.variables()) {
        holes.add(new Var("#" + holes.size(), variable.type()));
        names.put(variable, holes.get(holes.size() - 1));
      }
      return new Operator(names.apply(term), List.copyOf(holes));
    }

    /** Whether it makes one value of a type from two. */
    boolean joins(Type type) {
      return template.type().equals(type)
          && holes.stream().map(Var::type).toList().equals(List.of(type, type));
    }

    Term with(List<Term> arguments) {
      Substitution filling = new Substitution();
      for (int i = 0; i < holes.size(); i++) {
        filling.put(holes.get(i), arguments.get(i));
      }
      return filling.apply(template);
    }
  }

  Vocabulary(Definitions definitions, List<Term> goal) {
    this.definitions = definitions;
    Deque<Term> pending = new ArrayDeque<>(goal);
    Set<Term> seen = new HashSet<>();
    while (!pending.isEmpty() && seen.size() < MAX_CALLS) {
      pending.remove().forEach(term -> meet(term, seen, pending));
    }
    Set<Type> types = new LinkedHashSet<>();
    Set<Type> results = new LinkedHashSet<>();
    for (Operator operator : operators) {
      results.add(operator.template.type());
      operator.holes.forEach(hole -> types.add(hole.type()));
    }
    types.addAll(results);
    results.forEach(this::addCombinations);
    types.forEach(this::addConstructors);
  }

  List<Operator> operators() {
    return List.copyOf(operators);
  }

  /** The length of a list, which is the measure of most recursions that are not structural. */
  Optional<Operator> length(Type list) {
    return list.is(Type.LIST) && definitions.function(Terms.LENGTH) != null
        ? Optional.of(Operator.of(Term.call(Terms.LENGTH, Type.INT, new Var("xs", list))))
        : Optional.empty();
  }

  /** Whether laws about it are worth looking for: it is recursive, or abstract. */
  boolean isSubject(Term term) {
    if (!(term instanceof Call call) || call.symbol().constructor() || call.type().is(Type.ARROW)) {
      return false;
    }
    return recursive.computeIfAbsent(
        call.symbol(), symbol -> isAbstract(symbol) || reaches(symbol, symbol, new HashSet<>()));
  }

  /** Whether it does not recurse, but stays folded until a constructor chooses its clause. */
  boolean isSelector(Term term) {
    return term instanceof Call call
        && !call.type().is(Type.ARROW)
        && !CONNECTIVES.contains(call.symbol())
        && definitions.rules(call.symbol()).stream()
            .anyMatch(
                rule ->
                    rule.left().arguments().stream().anyMatch(Vocabulary::holdsConstructor)
                        || isOnOneTuple(rule, call));
  }

  private static boolean holdsConstructor(Term pattern) {
    return pattern.is(Symbol.PAIR)
        ? pattern.children().stream().anyMatch(Vocabulary::holdsConstructor)
        : pattern instanceof Call;
  }

  /** As in {@code fst (split xs)}. */
  private static boolean isOnOneTuple(Rule rule, Call call) {
    return call.arguments().size() == 1
        && rule.left().arguments().stream().anyMatch(pattern -> pattern.is(Symbol.PAIR))
        && call.arguments().get(0) instanceof Call argument
        && !argument.is(Symbol.PAIR);
  }

  /** Whether a rule takes it a step further without a case split, so that no goal will hold it. */
  boolean reduces(Term term) {
    if (term instanceof Call call) {
      for (Rule rule : definitions.rules(call.symbol())) {
        Substitution instance = Substitution.matching(rule.left(), call);
        if (instance != null) {
          return isDecided(rule.right(), instance);
        }
      }
    }
    return false;
  }

  private static boolean isDecided(Term body, Substitution instance) {
    if (!(body instanceof Term.Match match)) {
      return true;
    }
    Term subject = instance.apply(match.subject());
    for (Term.Arm arm : match.arms()) {
      if (subject.is(arm.constructor())) {
        for (int i = 0; i < arm.fields().size(); i++) {
          instance.put(arm.fields().get(i), subject.children().get(i));
        }
        return isDecided(arm.body(), instance);
      }
    }
    return false;
  }

  private boolean reaches(Symbol from, Symbol target, Set<Symbol> seen) {
    List<Symbol> called = new ArrayList<>();
    for (Rule rule : definitions.rules(from)) {
      rule.right()
          .forEach(
              term -> {
                if (term instanceof Call call && seen.add(call.symbol())) {
                  called.add(call.symbol());
                }
              });
    }
    return called.stream().anyMatch(each -> each.equals(target) || reaches(each, target, seen));
  }

  private void meet(Term term, Set<Term> seen, Deque<Term> pending) {
    if (term instanceof Term.Apply && !term.type().is(Type.ARROW)) {
      add(withHoles(term));
    }
    if (!(term instanceof Call call)) {
      return;
    }
    Term general = call;
    while (general.type().is(Type.ARROW)) {
      general = Term.apply(general, new Var("_", general.type().argument(0)));
    }
    general = withHoles(general);
    if (isSubject(call)) {
      call.arguments().forEach(this::addFunctionArguments);
    }
    if (call.symbol().constructor() || !seen.add(general)) {
      return;
    }
    List<Rule> rules = definitions.rules(call.symbol());
    if (isSubject(general) || isSelector(call) || ARITHMETIC.contains(call.symbol())) {
      add(general);
    }
    for (Rule rule : rules) {
      Map<String, Type> types = new HashMap<>();
      boolean unused = signature(rule.left()).match(signature(general), types);
      pending.add(new Substitution(Map.of(), types).apply(rule.right()));
    }
  }

  /** A member of a functor's parameter has a qualified name, as a failure has not. */
  private boolean isAbstract(Symbol symbol) {
    return definitions.rules(symbol).isEmpty()
        && symbol.name().contains(".")
        && !symbol.name().startsWith("Z.");
  }

  private static Type signature(Term call) {
    return Type.arrows(call.children().stream().map(Term::type).toList(), call.type());
  }

  private void addFunctionArguments(Term argument) {
    if (argument.is(Symbol.PAIR)) {
      argument.children().forEach(this::addFunctionArguments);
    } else if (argument.type().is(Type.ARROW) && !(argument instanceof Var)) {
      add(argument);
    }
  }

  /** The operations that a law about a function with this result is likely to need. */
  private void addCombinations(Type type) {
    List<Symbol> symbols =
        type.equals(Type.BOOL)
            ? List.of(Symbol.AND, Symbol.OR)
            : type.equals(Type.INT) ? List.of(Symbol.ADD) : List.of();
    if (type.is(Type.LIST) && operators.stream().noneMatch(each -> joinsTwo(each, type))) {
      symbols = List.of(Symbol.APPEND);
    }
    for (Symbol symbol : symbols) {
      add(Term.call(symbol, type, new Var("a", type), new Var("b", type)));
    }
    if (type.equals(Type.BOOL)) {
      add(Term.call(Symbol.NOT, type, new Var("a", type)));
    } else if (type.is(Type.PRODUCT)) {
      add(tuple(type, new int[1]));
    }
  }

  /** Whether it is the program's own append: its second clause is a cons. */
  private boolean joinsTwo(Operator operator, Type list) {
    return operator.joins(list)
        && operator.template instanceof Call call
        && definitions.rules(call.symbol()).stream().anyMatch(rule -> rule.right().is(Symbol.CONS));
  }

  private void addConstructors(Type type) {
    List<Constructor> constructors = definitions.constructors(type);
    if (type.equals(Type.INT)) {
      operators.add(Operator.of(new Term.Int(BigInteger.ZERO)));
      operators.add(Operator.of(new Term.Int(BigInteger.ONE)));
    } else if (!type.is(Type.PRODUCT) && constructors.size() <= MAX_CONSTRUCTORS) {
      for (Constructor constructor : constructors) {
        int[] count = new int[1];
        List<Term> fields =
            constructor.fields().stream().map(field -> tuple(field, count)).toList();
        operators.add(Operator.of(new Call(constructor.symbol(), fields, type)));
      }
    }
  }

  private void add(Term template) {
    if (operators.size() < MAX_OPERATORS) {
      operators.add(Operator.of(template));
    }
  }

  /** The head of a term, with a hole for each argument or for each part of a tuple of them. */
  private static Term withHoles(Term term) {
    return withHoles(term, new int[1]);
  }

  private static Term withHoles(Term term, int[] count) {
    if (term instanceof Term.Apply apply) {
      return new Term.Apply(withHoles(apply.function(), count), holes(apply.argument(), count));
    }
    return term instanceof Call ? term.map(argument -> holes(argument, count)) : holes(term, count);
  }

  private static Term holes(Term argument, int[] count) {
    return argument.is(Symbol.PAIR)
        ? argument.map(part -> holes(part, count))
        : new Var("#" + count[0]++, argument.type());
  }

  private static Term tuple(Type type, int[] count) {
    return type.is(Type.PRODUCT)
        ? Term.pair(tuple(type.argument(0), count), new Var("#" + count[0]++, type.argument(1)))
        : new Var("#" + count[0]++, type);
  }
}
