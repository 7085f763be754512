package smltocoq.elaborate;

import java.math.BigInteger;
import java.util.List;
import smltocoq.elaborate.context.BuiltinEnv;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Dialect;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.Fixity;
import smltocoq.syntax.Literal;
import smltocoq.typed.Exp;
import smltocoq.types.Binding;
import smltocoq.types.NumberTypes;
import smltocoq.types.Ref;
import smltocoq.types.Scheme;
import smltocoq.types.Status;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** Constants and uses of names, which expressions and patterns have in common (rules 1 and 2). */
final class AtomRules {
  private AtomRules() {}

  static Type typeOf(StaticContext context, Literal literal, Span span) {
    return literal.accept(
        new Literal.Visitor<Type>() {
          @Override
          public Type visitInt(Literal.Int constant) {
            return whole(context, NumberTypes.INTS, constant.value(), span);
          }

          @Override
          public Type visitWord(Literal.Word constant) {
            return whole(context, NumberTypes.WORDS, constant.value(), span);
          }

          @Override
          public Type visitReal(Literal.Real constant) {
            return Types.REAL;
          }

          @Override
          public Type visitChar(Literal.Char constant) {
            return Types.CHAR;
          }

          @Override
          public Type visitStr(Literal.Str constant) {
            return Types.STRING;
          }
        });
  }

  private static Type whole(
      StaticContext context, List<TyName> choices, BigInteger value, Span span) {
    Type type = context.inference().overloaded(choices);
    context.inference().checkLast(() -> checkRange(value, ((Type.App) type.head()).name(), span));
    return type;
  }

  private static void checkRange(BigInteger value, TyName type, Span span) {
    boolean bounded = type == TyName.INT && span.source().dialect() == Dialect.SMLNJ;
    int bits = bounded ? NumberTypes.SMLNJ_INT_BITS : NumberTypes.bits(type);
    int sign = NumberTypes.INTS.contains(type) ? 1 : 0;
    if (bits > 0 && value.bitLength() + sign > bits) {
      String message = "this constant is too large for `" + type + "`, which has " + bits + " bits";
      throw bounded
          ? new SourceError(Cause.STATIC_SEMANTICS, span, message, "`IntInf.int` has no bound")
          : new SourceError(Cause.STATIC_SEMANTICS, span, message);
    }
  }

  /** The constructor that {@code #[...]} applies to a list of this type. */
  static Exp.Var vectorOf(Type list, Span span) {
    Type.Var element = TyName.VECTOR.parameters().get(0);
    Type general = new Type.Arrow(Types.list(element), TyName.VECTOR.generic());
    return new Exp.Var(
        new Ref.Basis(Status.Constructor.VECTOR.name()),
        Status.Constructor.VECTOR,
        new Scheme(List.of(element), general),
        Fixity.NONFIX,
        new Type.Arrow(list, new Type.App(TyName.VECTOR, ((Type.App) list).arguments())),
        span);
  }

  static Exp.Var use(StaticContext context, Binding.Value value, Fixity fixity, Span span) {
    List<TyName> overloads = BuiltinEnv.overloads(value.ref());
    Scheme scheme =
        overloads.isEmpty()
            ? value.scheme()
            : Scheme.mono(
                BuiltinEnv.operatorType(value.name(), context.inference().overloaded(overloads)));
    Type type = context.inference().instantiate(scheme, span);
    return new Exp.Var(value.ref(), value.status(), scheme, fixity, type, span);
  }
}
