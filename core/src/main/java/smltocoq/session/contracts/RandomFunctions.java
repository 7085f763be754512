package smltocoq.session.contracts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** Makes one simple, total function, together with its SML text. */
final class RandomFunctions {
  private static final String NAMES = "xyzuvw";

  /** An expression over the function's arguments. Unless it is atomic it needs parentheses. */
  private record Term(String text, boolean atomic, Function<List<Object>, Object> meaning) {
    String operand() {
      return atomic ? text : "(" + text + ")";
    }

    Term map(String newText, Function<Object, Object> step) {
      return new Term(newText, false, meaning.andThen(step));
    }

    Term infix(String symbol, Term right, BinaryOperator<Object> operation) {
      return new Term(
          operand() + " " + symbol + " " + right.operand(),
          false,
          arguments -> operation.apply(meaning.apply(arguments), right.meaning.apply(arguments)));
    }
  }

  private record Variable(Term term, Type type) {}

  private final ContractUnderTest subject;
  private final InputGenerator generator;
  private final Choices choices;
  private final RandomLiterals chance;
  private final List<Variable> variables = new ArrayList<>();

  RandomFunctions(
      ContractUnderTest subject, InputGenerator generator, Choices choices, RandomLiterals chance) {
    this.subject = subject;
    this.generator = generator;
    this.choices = choices;
    this.chance = chance;
  }

  Object make(Type.Arrow type) {
    StringBuilder head = new StringBuilder();
    int arity = 0;
    Type result = type;
    while (result instanceof Type.Arrow arrow) {
      int index = arity++;
      head.append("fn ").append(pattern(arrow.from(), all -> all.get(index))).append(" => ");
      result = subject.types().realise(arrow.to());
    }
    Term body = body(result, true);
    return curried(head + body.text(), arity, body, List.of());
  }

  private static Object curried(String text, int arity, Term body, List<Object> given) {
    if (given.size() == arity) {
      return body.meaning().apply(given);
    }
    return Primitive.written(
        given.isEmpty() ? text : "fn",
        argument ->
            curried(
                text, arity, body, Stream.concat(given.stream(), Stream.of(argument)).toList()));
  }

  /** A pattern that names an argument, or each component of a tuple. */
  private String pattern(Type original, Function<List<Object>, Object> access) {
    Type type = subject.types().realise(original);
    if (type instanceof Type.Rec tuple && tuple.isTuple()) {
      List<String> parts = new ArrayList<>();
      for (Type part : tuple.types()) {
        int index = parts.size();
        parts.add(pattern(part, access.andThen(whole -> RuntimeValues.field(whole, index))));
      }
      return "(" + String.join(", ", parts) + ")";
    }
    int count = variables.size();
    String name = count < NAMES.length() ? NAMES.substring(count, count + 1) : "x" + count;
    variables.add(new Variable(new Term(name, true, access), type));
    return name;
  }

  private Term body(Type type, boolean mayBranch) {
    List<Supplier<Term>> forms = new ArrayList<>();
    forms.add(() -> constant(type));
    for (Term variable : variablesOf(type)) {
      forms.add(() -> variable);
    }
    if (!measures().isEmpty()) {
      if (type.is(TyName.INT)) {
        forms.add(() -> measure().infix("+", operand(), Ints::add));
        forms.add(() -> operand().infix("-", measure(), Ints::subtract));
        forms.add(() -> measure().infix("*", operand(), Ints::multiply));
      } else if (type.is(TyName.BOOL)) {
        forms.addAll(Collections.nCopies(3, this::test));
      } else if (type.is(TyName.ORDER)) {
        forms.addAll(Collections.nCopies(3, this::comparison));
      }
      if (mayBranch && !type.is(TyName.BOOL)) {
        forms.add(() -> branch(type));
      }
    }
    addWrappers(type, forms);
    return among(forms).get();
  }

  /** The forms that put a variable into an option or a list. */
  private void addWrappers(Type type, List<Supplier<Term>> forms) {
    if (!type.is(TyName.OPTION) && !type.is(TyName.LIST)) {
      return;
    }
    for (Term item : variablesOf(Types.parts(type).get(0))) {
      if (type.is(TyName.OPTION)) {
        forms.add(() -> item.map("SOME " + item.text(), RuntimeValues::some));
      } else {
        forms.add(() -> item.map("[" + item.text() + "]", only -> new Cons(only, Cons.NIL)));
        variablesOf(type).forEach(rest -> forms.add(() -> item.infix("::", rest, Cons::new)));
      }
    }
  }

  private Term constant(Type type) {
    Object value = generator.unwatched().value(type, 2);
    return new Term(subject.printer().printArgument(value, type), true, arguments -> value);
  }

  private Term branch(Type type) {
    Term test = test();
    Term yes = body(type, false);
    Term no = body(type, false);
    return new Term(
        "if " + test.text() + " then " + yes.text() + " else " + no.text(),
        false,
        all -> ((Boolean) test.meaning().apply(all) ? yes : no).meaning().apply(all));
  }

  private Term test() {
    Term left = measure();
    List<Supplier<Term>> forms =
        List.of(
            () -> left.infix("<", operand(), (a, b) -> Ints.compare(a, b) < 0),
            () -> left.infix(">=", operand(), (a, b) -> Ints.compare(a, b) >= 0),
            () -> left.infix("=", operand(), Object::equals),
            () -> left.map(left.operand() + " mod 2 = 0", n -> Ints.mod(n, 2L).equals(0L)));
    return among(forms).get();
  }

  private Term comparison() {
    Term left = measure();
    Term right = operand();
    Term order = left.infix(",", right, (a, b) -> RuntimeValues.order(Ints.compare(a, b)));
    return order.map("Int.compare (" + left.text() + ", " + right.text() + ")", same -> same);
  }

  private Term measure() {
    return among(measures());
  }

  private Term operand() {
    return among(List.of(false, true)) ? measure() : constant(Types.INT);
  }

  /** The ints that can be read off the arguments. */
  private List<Term> measures() {
    List<Term> measures = new ArrayList<>();
    for (Variable variable : variables) {
      Term term = variable.term();
      Type type = variable.type();
      if (type.is(TyName.INT)) {
        measures.add(term);
      } else if (type.is(TyName.CHAR)) {
        measures.add(term.map("Char.ord " + term.text(), c -> (long) (Character) c));
      } else if (type.is(TyName.STRING)) {
        measures.add(term.map("String.size " + term.text(), s -> (long) ((String) s).length()));
      } else if (type.is(TyName.BOOL)) {
        measures.add(term.map("if " + term.text() + " then 1 else 0", b -> (Boolean) b ? 1L : 0L));
      } else if (type.is(TyName.LIST)) {
        measures.add(term.map("List.length " + term.text(), Cons::length));
      }
    }
    return measures;
  }

  private List<Term> variablesOf(Type type) {
    return variables.stream().filter(v -> Types.same(v.type(), type)).map(Variable::term).toList();
  }

  private <T> T among(List<T> options) {
    return options.get(choices.pick(options.size(), () -> chance.below(options.size())));
  }
}
