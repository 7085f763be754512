package smltocoq.elaborate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.elaborate.context.Instantiation;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.elaborate.unify.InferenceState;
import smltocoq.syntax.Id;
import smltocoq.typed.Dec;
import smltocoq.typed.FunctorBind;
import smltocoq.typed.SigExp;
import smltocoq.typed.StrExp;
import smltocoq.types.Binding;
import smltocoq.types.Ref;
import smltocoq.types.Signature;
import smltocoq.types.Symbol;

/** Functor bindings (rule 86). */
final class FunctorRules {
  private FunctorRules() {}

  static Declared<Dec> declare(StaticContext context, smltocoq.syntax.Dec.Functor dec) {
    List<FunctorBind> binds =
        dec.binds().stream().map(bind -> bind(context.at(List.of()), bind)).toList();
    return new Declared<>(
        new Dec.Functor(binds, dec.span()),
        binds.stream().<Binding>map(FunctorBind::functor).toList());
  }

  private static FunctorBind bind(StaticContext context, smltocoq.syntax.FunctorBind bind) {
    InferenceState inference = context.inference();
    SigExp sig = SignatureRules.elaborate(context, bind.parameterSig());
    Id written = bind.parameter();
    Symbol parameter =
        written == null
            ? new Symbol("Arg", sig.span())
            : new Symbol(written.name(), written.span());
    Signature signature =
        Instantiation.copy(
            context,
            sig.signature(),
            written == null ? List.of() : List.of(written.name()),
            sig.span());
    int abbreviationsBefore = inference.abbreviations().size();
    Binding.Structure argument =
        new Binding.Structure(
            parameter.name(), new Ref.Bound(parameter), Instantiation.declare(context, signature));
    int namesBefore = inference.names().size();
    StaticContext inside = context.plus(written == null ? argument.opened() : List.of(argument));
    StrExp body = bind.body().accept(new StructureRules(inside));
    Binding.Functor functor =
        new Binding.Functor(
            bind.name().name(),
            new Symbol(bind.name().name(), bind.name().span()),
            signature,
            since(namesBefore, inference.names()),
            since(abbreviationsBefore, inference.abbreviations()),
            body.env(),
            new Binding.Heading(
                written == null ? null : written.name(),
                nameOf(sig),
                body instanceof StrExp.Ascription sealed ? nameOf(sealed.sig()) : null));
    return new FunctorBind(functor, parameter, written == null, sig, body, bind.span());
  }

  private static @Nullable String nameOf(SigExp sig) {
    return sig instanceof SigExp.Ident named ? named.symbol().name() : null;
  }

  private static <T> List<T> since(int start, List<T> log) {
    return List.copyOf(log.subList(start, log.size()));
  }
}
