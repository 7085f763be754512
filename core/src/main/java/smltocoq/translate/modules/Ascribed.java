package smltocoq.translate.modules;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.ModuleExpr;
import smltocoq.gallina.Sentence;
import smltocoq.source.Span;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.lower.Declarations;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.state.Output;
import smltocoq.typed.Obligation;
import smltocoq.typed.SigExp;
import smltocoq.typed.StrExp;

/** A structure expression with its outermost ascription, if it has one, taken off. */
record Ascribed(
    StrExp inner, StrExp.@Nullable Ascription ascription, Signatures.@Nullable Wanted wanted) {

  /** The parameter is that of the functor whose body the expression is. */
  static Ascribed of(
      Declarations around,
      ModuleDef module,
      StrExp exp,
      Sentence.@Nullable ModuleParameter parameter) {
    if (!(exp instanceof StrExp.Ascription ascription)) {
      return new Ascribed(exp, null, null);
    }
    SigExp sig = ascription.sig();
    String name = Spelling.identifier(module.name()) + "_sig";
    return new Ascribed(
        ascription.body(),
        ascription,
        Signatures.inline(around, name, sig, sig.signature(), Set.of(), module, parameter));
  }

  @Nullable ExpectedSignature expectation() {
    return ascription == null || wanted == null
        ? null
        : new ExpectedSignature(
            wanted.members(),
            ascription.sig().signature().env(),
            ascription.realisation(),
            Obligation.of(ascription),
            ascription.sig().span());
  }

  /**
   * Gives the ascription's types their meaning. The result is what to write after {@code <:}: null
   * if there is no ascription, or Coq would not accept it.
   *
   * @param lifting whether an inline signature may be declared here
   */
  @Nullable ModuleExpr seal(Output out, ModuleMembers members, boolean lifting) {
    if (ascription == null || wanted == null) {
      return null;
    }
    members.realise(out, ascription.env(), ascription.abstracted().keySet());
    Span span = ascription.sig().span();
    String obstacle = Conformance.obstacle(out, members, wanted.members());
    if (obstacle != null) {
      Conformance.askOfParameter(out, members, wanted.members());
      out.note(
          "ascription",
          span,
          "The module does not have the module type in Coq, because of "
              + obstacle
              + ", so there is no `<:`. It would only repeat the check that SML has made.");
      return null;
    }
    if (!lifting && !wanted.named()) {
      return null;
    }
    out.note(
        "ascription",
        span,
        ascription.opaque()
            ? "`:>` becomes `<:`. Sealing the module would stop computation and every proof about its body,"
                + " and SML has already enforced the abstraction."
            : "`<:` has Coq check the module against its type and hides nothing.");
    return wanted.type().get();
  }
}
