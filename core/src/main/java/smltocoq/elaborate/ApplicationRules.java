package smltocoq.elaborate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.elaborate.context.Mismatch;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.elaborate.unify.Clash;
import smltocoq.elaborate.unify.InferenceState;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.typed.Exp;
import smltocoq.types.Ref;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.TypePrinter;
import smltocoq.types.Types;

/** Applications, prefix and infix (rule 8), where most of a student's type errors show. */
final class ApplicationRules {
  private final StaticContext context;

  ApplicationRules(StaticContext context) {
    this.context = context;
  }

  Exp apply(Exp function, Exp argument, Span span) {
    Type.Arrow type = asFunction(function, span);
    List<Exp> parts = argument instanceof Exp.Tuple tuple ? tuple.items() : List.of();
    List<Type> wanted = components(type.from(), parts.size());
    for (int i = 0; i < wanted.size(); i++) {
      pass(function, "component " + (i + 1) + " of the argument", wanted.get(i), parts.get(i));
    }
    if (wanted.isEmpty()) {
      pass(function, "the argument", type.from(), argument);
    }
    return new Exp.Apply(function, argument, type.to(), span);
  }

  Exp infix(Exp left, Exp.Var operator, Exp right, Span span) {
    Type.Arrow type = asFunction(operator, span);
    List<Type> wanted = components(type.from(), 2);
    if (wanted.isEmpty()) {
      context.expect(
          type.from(),
          Types.pair(left.type(), right.type()),
          span,
          "the operands of " + describe(operator) + " have the wrong types");
    } else {
      pass(operator, "the left operand", wanted.get(0), left);
      pass(operator, "the right operand", wanted.get(1), right);
    }
    return new Exp.Infix(left, operator, right, type.to(), span);
  }

  /** The components of a tuple type of the given size; otherwise none. */
  private static List<Type> components(Type type, int size) {
    return type.head() instanceof Type.Rec rec && rec.isTuple() && rec.types().size() == size
        ? rec.types()
        : List.of();
  }

  private Type.Arrow asFunction(Exp function, Span span) {
    if (function.type().head() instanceof Type.Arrow arrow) {
      return arrow;
    }
    InferenceState inference = context.inference();
    Type.Arrow arrow = new Type.Arrow(inference.fresh(), inference.fresh());
    if (inference.unify(arrow, function.type(), span) == null) {
      return arrow;
    }
    String type = new TypePrinter(context.env()).print(function.type());
    if (function instanceof Exp.Apply) {
      throw new SourceError(
          Cause.STATIC_SEMANTICS,
          span,
          describe(function)
              + " is given too many arguments: before the last, the type is already `"
              + type
              + "`",
          "`f g x` means `(f g) x`: a call that is an argument needs parentheses, `f (g x)`");
    }
    throw new SourceError(
        Cause.STATIC_SEMANTICS,
        function.span(),
        "this is applied to an argument, but it is not a function: its type is `" + type + "`",
        "is an operator, a comma or a semicolon missing after it?");
  }

  private void pass(Exp function, String role, Type wanted, Exp argument) {
    Clash clash = context.inference().unify(wanted, argument.type(), argument.span());
    if (clash == null) {
      return;
    }
    Diagnostic error =
        new Mismatch(context, wanted, argument.type(), clash)
            .at(argument.span(), role + " of " + describe(function) + " has the wrong type");
    String slip =
        function instanceof Exp.Var name ? operatorSlip(name, wanted, argument.type()) : null;
    if (slip == null) {
      slip = conventionSlip(function, wanted, argument);
    }
    throw slip == null
        ? new SourceError(error)
        : new SourceError(Cause.STATIC_SEMANTICS, error.span(), error.message(), slip);
  }

  private static @Nullable String operatorSlip(Exp.Var operator, Type wanted, Type given) {
    String name = operator.ref() instanceof Ref.Basis basis ? basis.qualifiedName() : "";
    if (name.equals("-") && given.head() instanceof Type.Arrow) {
      return "`f -1` subtracts 1 from `f`: a negative number is written `~1`";
    }
    if (name.equals("!") && given.is(TyName.BOOL)) {
      return "`!` reads a reference; the negation of a boolean is written `not`";
    }
    if (name.equals("+") && (given.is(TyName.STRING) || given.is(TyName.LIST))) {
      return "strings are joined with `^`, and lists with `@`";
    }
    if ((name.equals("/") && given.is(TyName.INT))
        || (name.equals("div") && given.is(TyName.REAL))) {
      return "`/` divides reals and `div` divides ints; `real` turns an int into a real";
    }
    if ((name.equals("::") || name.equals("@")) && wanted.is(TyName.LIST)) {
      return "`x :: xs` puts one element before a list, and `xs @ ys` joins two lists;"
          + " `xs @ [x]` adds at the end";
    }
    return null;
  }

  /** Curried and tupled arguments mixed up. */
  private static @Nullable String conventionSlip(Exp function, Type wanted, Exp argument) {
    Type result = ((Type.Arrow) function.type().head()).to().head();
    if (wanted.head() instanceof Type.Rec rec && rec.isTuple() && !rec.types().isEmpty()) {
      return argument.type().head() instanceof Type.Rec
          ? null
          : "it takes " + rec.types().size() + " values in one tuple, as in `f (x, y)`";
    }
    return argument instanceof Exp.Tuple tuple
            && !tuple.items().isEmpty()
            && result instanceof Type.Arrow
        ? "it is curried: give the arguments one after the other, as in `f x y`"
        : null;
  }

  private static String describe(Exp function) {
    if (function instanceof Exp.Apply apply) {
      return describe(apply.function());
    }
    return function instanceof Exp.Var || function instanceof Exp.Selector
        ? "`" + function.span().text() + "`"
        : "this function";
  }
}
