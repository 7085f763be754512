package smltocoq.elaborate;

import java.util.List;
import smltocoq.elaborate.context.BuiltinEnv;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.Fixity;
import smltocoq.syntax.Literal;
import smltocoq.typed.Exp;
import smltocoq.types.Binding;
import smltocoq.types.Scheme;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** Constants and uses of names, which expressions and patterns have in common (rules 1 and 2). */
final class AtomRules {
  private static final int WORD_BITS = 63;

  private AtomRules() {}

  static Type typeOf(StaticContext context, Literal literal, Span span) {
    return literal.accept(
        new Literal.Visitor<Type>() {
          @Override
          public Type visitInt(Literal.Int constant) {
            return Types.INT;
          }

          @Override
          public Type visitWord(Literal.Word constant) {
            Type type = context.inference().overloaded(BuiltinEnv.WORDS);
            context.inference().checkLast(() -> checkRange(constant, type, span));
            return type;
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

  private static void checkRange(Literal.Word constant, Type type, Span span) {
    int bits = type.is(TyName.WORD8) ? Byte.SIZE : WORD_BITS;
    if (constant.value().bitLength() > bits) {
      throw new SourceError(
          Cause.STATIC_SEMANTICS,
          span,
          "this constant is too large for `" + type + "`, which has " + bits + " bits");
    }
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
