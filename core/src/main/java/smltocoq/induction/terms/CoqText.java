package smltocoq.induction.terms;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import smltocoq.induction.terms.Term.Apply;
import smltocoq.induction.terms.Term.Arm;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Int;
import smltocoq.induction.terms.Term.Lambda;
import smltocoq.induction.terms.Term.Match;
import smltocoq.induction.terms.Term.Var;

/**
 * Prints terms as Coq reads them after coq-lib's header.
 *
 * @param spellings the name that Coq knows a symbol or a type by, where that is not its own
 * @param classes the classes that the goal assumes of each type variable, such as {@code Eq}
 * @param signatures the most general type of each symbol, to tell what Coq can infer
 */
public record CoqText(
    Map<String, String> spellings,
    Map<String, List<String>> classes,
    Map<Symbol, Type> signatures) {
  public static final CoqText PLAIN =
      new CoqText(Map.of(typeKey(Type.INT.name()), "Z"), Map.of(), Map.of());

  private static final int ATOM = 0;
  private static final int APPLICATION = 10;
  private static final int COMPARISON = 70;
  private static final int ANY = 200;

  private static final Map<Symbol, Integer> LEVELS =
      Map.ofEntries(
          Map.entry(Symbol.MULTIPLY, 40),
          Map.entry(Symbol.DIVIDE, 40),
          Map.entry(Symbol.MODULO, 40),
          Map.entry(Symbol.AND, 40),
          Map.entry(Symbol.ADD, 50),
          Map.entry(Symbol.SUBTRACT, 50),
          Map.entry(Symbol.OR, 50),
          Map.entry(Symbol.CONS, 60),
          Map.entry(Symbol.APPEND, 60),
          Map.entry(Symbol.EQUAL, COMPARISON),
          Map.entry(Symbol.UNEQUAL, COMPARISON),
          Map.entry(Symbol.LESS, COMPARISON),
          Map.entry(Symbol.AT_MOST, COMPARISON),
          Map.entry(Symbol.GREATER, COMPARISON),
          Map.entry(Symbol.AT_LEAST, COMPARISON),
          Map.entry(Symbol.IS_LESS, COMPARISON),
          Map.entry(Symbol.IS_AT_MOST, COMPARISON),
          Map.entry(Symbol.IS_GREATER, COMPARISON),
          Map.entry(Symbol.IS_AT_LEAST, COMPARISON),
          Map.entry(Symbol.DIFFERS, COMPARISON));

  /** Where the spelling of a type is kept, since a function may be called {@code list} too. */
  public static String typeKey(String name) {
    return "type " + name;
  }

  /** The name of a symbol, as {@code cbn [...]} and {@code unfold} take it. */
  public String name(Symbol symbol) {
    return spellings.getOrDefault(symbol.name(), symbol.name());
  }

  public String term(Term term) {
    return term(term, ANY, true);
  }

  /** A term that can stand as an argument. */
  public String atom(Term term) {
    return term(term, ATOM, true);
  }

  /** A term for a place that says nothing of its type, as in {@code destruct}. */
  public String alone(Term term) {
    return term(term, ATOM, false);
  }

  public String equation(Equation equation) {
    Term left = equation.left();
    return left.type().equals(Type.PROP)
        ? term(left)
        : term(left, COMPARISON - 1, inferable(equation.right()))
            + " = "
            + term(equation.right(), COMPARISON - 1, true);
  }

  /** The premises and the conclusion, without the quantifier. */
  public String body(Proposition proposition) {
    return proposition.premises().stream().map(each -> equation(each) + " -> ").collect(joining())
        + equation(proposition.conclusion());
  }

  /** A statement for a proof in which its type variables are already bound. */
  public String proposition(Proposition proposition) {
    return proposition.variables().isEmpty()
        ? body(proposition)
        : "forall " + binders(proposition.variables()) + ", " + body(proposition);
  }

  /** A {@code Lemma} sentence. Its type variables are bound before the colon, and are implicit. */
  public String lemma(Fact fact) {
    StringBuilder head = new StringBuilder("Lemma " + fact.name());
    for (String variable : fact.statement().typeVariables()) {
      head.append(" {").append(variable).append(" : Type}");
      for (String each : classes.getOrDefault(variable, List.of())) {
        head.append(" `{!").append(each).append(' ').append(variable).append('}');
      }
    }
    return head + " : " + proposition(fact.statement()) + ".";
  }

  /** As in {@code (x y : Z) (xs : list Z)}. */
  public String binders(List<Var> variables) {
    List<String> groups = new ArrayList<>();
    for (int from = 0, to = 0; from < variables.size(); from = to) {
      Type type = variables.get(from).type();
      while (to < variables.size() && variables.get(to).type().equals(type)) {
        to++;
      }
      String names = variables.subList(from, to).stream().map(Var::name).collect(joining(" "));
      groups.add("(" + names + " : " + type(type) + ")");
    }
    return String.join(" ", groups);
  }

  public String type(Type type) {
    return type(type, ANY);
  }

  private String type(Type type, int level) {
    if (!(type instanceof Type.Named named)) {
      return ((Type.Variable) type).name();
    } else if (type.is(Type.ARROW)) {
      return within(level, 99, type(type.argument(0), 98) + " -> " + type(type.argument(1), 99));
    } else if (type.is(Type.PRODUCT)) {
      return within(level, 40, type(type.argument(0), 40) + " * " + type(type.argument(1), 39));
    }
    String name = spellings.getOrDefault(typeKey(named.name()), named.name());
    return named.arguments().isEmpty()
        ? name
        : within(
            level,
            APPLICATION,
            name + named.arguments().stream().map(a -> " " + type(a, ATOM)).collect(joining()));
  }

  /**
   * @param known whether Coq can tell the term's type from where it stands
   */
  private String term(Term term, int level, boolean known) {
    if (term instanceof Var variable) {
      return variable.name();
    } else if (term instanceof Int number) {
      return number.value().signum() < 0 ? "(" + number.value() + ")" : number.value().toString();
    } else if (!known && !inferable(term) && !term.is(Symbol.PAIR)) {
      return "(" + term(term, ANY - 1, true) + " : " + type(term.type()) + ")";
    } else if (term instanceof Apply apply) {
      String function = term(apply.function(), APPLICATION, false);
      return within(level, APPLICATION, function + " " + atom(apply.argument()));
    } else if (term instanceof Lambda lambda) {
      String binder = binders(List.of(lambda.parameter()));
      return within(level, ANY, "fun " + binder + " => " + term(lambda.body()));
    } else if (term instanceof Match match) {
      return match(match, level);
    }
    return call((Call) term, level, known);
  }

  private String match(Match match, int level) {
    String subject = term(match.subject(), ANY, false);
    if (match.subject().type().equals(Type.BOOL)) {
      String yes = term(match.arms().get(0).body());
      String no = term(match.arms().get(1).body());
      return within(level, ANY, "if " + subject + " then " + yes + " else " + no);
    }
    StringBuilder text = new StringBuilder("match " + subject + " with");
    for (Arm arm : match.arms()) {
      Term pattern = new Call(arm.constructor(), List.copyOf(arm.fields()), match.subject().type());
      text.append(" | ").append(term(pattern)).append(" => ").append(term(arm.body()));
    }
    return within(level, APPLICATION, text + " end");
  }

  private String call(Call call, int level, boolean known) {
    Symbol symbol = call.symbol();
    List<Term> arguments = call.arguments();
    if (symbol.equals(Symbol.PAIR) && arguments.size() == 2) {
      return "(" + components(call, known) + ")";
    }
    List<String> elements = new ArrayList<>();
    Term rest = call;
    for (; rest.is(Symbol.CONS) && rest.children().size() == 2; rest = rest.children().get(1)) {
      elements.add(term(rest.children().get(0), ANY - 1, true));
    }
    if (rest.is(Symbol.NIL)) {
      return "[" + String.join("; ", elements) + "]";
    }
    Integer own = LEVELS.get(symbol);
    if (own != null && arguments.size() == 2) {
      boolean right = own == 60;
      boolean leftKnown = own != COMPARISON || inferable(arguments.get(1));
      String first = term(arguments.get(0), right || own == COMPARISON ? own - 1 : own, leftKnown);
      String second = term(arguments.get(1), right ? own : own - 1, true);
      return within(level, own, first + " " + symbol.name() + " " + second);
    }
    StringBuilder text = new StringBuilder(name(symbol));
    Set<String> fixed = fixedByArguments(call);
    Type signature = signatures.get(symbol);
    if (signature != null) {
      after(signature, arguments.size()).addVariables(fixed);
    }
    for (int i = 0; i < arguments.size(); i++) {
      Set<String> needed = new HashSet<>();
      if (signature != null && after(signature, i).is(Type.ARROW)) {
        after(signature, i).argument(0).addVariables(needed);
      }
      text.append(' ').append(term(arguments.get(i), ATOM, !fixed.addAll(needed)));
    }
    return within(level, arguments.isEmpty() ? ATOM : APPLICATION, text.toString());
  }

  private String components(Term tuple, boolean known) {
    Term first = tuple.children().get(0);
    return (first.is(Symbol.PAIR) && first.children().size() == 2
            ? components(first, known)
            : term(first, ANY - 1, known))
        + ", "
        + term(tuple.children().get(1), ANY - 1, known);
  }

  /** Whether Coq finds the type of a term from the term alone. */
  private boolean inferable(Term term) {
    if (term instanceof Match match) {
      return match.arms().stream().anyMatch(arm -> inferable(arm.body()));
    } else if (term instanceof Lambda lambda) {
      return inferable(lambda.body());
    } else if (term instanceof Call call && signatures.containsKey(call.symbol())) {
      Set<String> needed = new HashSet<>();
      after(signatures.get(call.symbol()), call.arguments().size()).addVariables(needed);
      return needed.isEmpty() || fixedByArguments(call).containsAll(needed);
    }
    return true;
  }

  /** The type variables of a symbol's signature that its arguments determine. */
  private Set<String> fixedByArguments(Call call) {
    Set<String> fixed = new HashSet<>();
    Type signature = signatures.get(call.symbol());
    for (Term argument : call.arguments()) {
      if (signature == null || !signature.is(Type.ARROW)) {
        break;
      }
      addFixed(signature.argument(0), argument, fixed);
      signature = signature.argument(1);
    }
    return fixed;
  }

  private void addFixed(Type parameter, Term argument, Set<String> fixed) {
    if (parameter.is(Type.PRODUCT) && argument.is(Symbol.PAIR)) {
      addFixed(parameter.argument(0), argument.children().get(0), fixed);
      addFixed(parameter.argument(1), argument.children().get(1), fixed);
    } else if (inferable(argument)) {
      parameter.addVariables(fixed);
    }
  }

  private static Type after(Type signature, int arguments) {
    return arguments > 0 && signature.is(Type.ARROW)
        ? after(signature.argument(1), arguments - 1)
        : signature;
  }

  private static String within(int level, int own, String text) {
    return own > level ? "(" + text + ")" : text;
  }
}
