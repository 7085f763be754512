package smltocoq.elaborate;

import java.util.ArrayList;
import java.util.List;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.syntax.Exp;
import smltocoq.syntax.Fixity;
import smltocoq.syntax.FunBind;
import smltocoq.syntax.Id;
import smltocoq.syntax.Pat;
import smltocoq.syntax.Ty;
import smltocoq.syntax.ValBind;

/** A {@code val rec} binding seen as a function with clauses. */
final class RecursiveBinding {
  private final ValBind bind;
  private final List<Id> names = new ArrayList<>();
  private final List<Ty> annotations = new ArrayList<>();
  private final Exp.Fn function;
  private Fixity fixity = Fixity.NONFIX;

  RecursiveBinding(ValBind bind) {
    this.bind = bind;
    read(bind.pat());
    Exp exp = bind.exp();
    while (exp instanceof Exp.Typed typed) {
      annotations.add(typed.ty());
      exp = typed.exp();
    }
    function = (Exp.Fn) exp;
  }

  private void read(Pat pat) {
    if (pat instanceof Pat.Typed typed) {
      annotations.add(typed.ty());
      read(typed.pat());
    } else if (pat instanceof Pat.Layered layered) {
      names.add(layered.name());
      if (layered.ty() != null) {
        annotations.add(layered.ty());
      }
      read(layered.pat());
    } else if (pat instanceof Pat.Ident ident && !ident.id().isQualified()) {
      fixity = names.isEmpty() ? ident.fixity() : fixity;
      names.add(new Id(ident.id().name(), ident.id().span()));
    } else if (!(pat instanceof Pat.Wildcard)) {
      throw new SourceError(
          Cause.STATIC_SEMANTICS,
          pat.span(),
          "`val rec` binds a function, which this pattern cannot match");
    }
  }

  List<String> names() {
    return names.stream().map(Id::name).toList();
  }

  /** The types written for the function, on either side. */
  List<Ty> annotations() {
    return annotations;
  }

  FunBind asFunction() {
    Id name = names.isEmpty() ? new Id("unnamed", bind.pat().span()) : names.get(0);
    List<FunBind.Clause> clauses =
        function.rules().stream()
            .map(
                rule ->
                    new FunBind.Clause(
                        name, List.of(rule.pat()), false, null, rule.body(), rule.span()))
            .toList();
    return new FunBind(name, fixity, clauses, bind.contract(), bind.span());
  }
}
