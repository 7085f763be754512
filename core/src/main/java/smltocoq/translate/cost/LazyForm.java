package smltocoq.translate.cost;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Operator;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Form;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Trait;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;

/**
 * The forms of coq-lib's {@code ShortCircuits.v}, which stop early under {@code Compute} and are
 * the functions of Coq's library in proofs. They are put into code as it is printed, so the
 * analyses and the theorems have only the library's.
 */
public enum LazyForm {
  ANDB("lazy_andb", Operator.left("&&?", 40)),
  ORB("lazy_orb", Operator.left("||?", 50)),
  EXISTSB("lazy_existsb", null),
  FORALLB("lazy_forallb", null);

  private final String coqName;

  @SuppressWarnings("ImmutableEnumChecker") // A record of immutable parts.
  private final @Nullable Operator operator;

  LazyForm(String coqName, @Nullable Operator operator) {
    this.coqName = coqName;
    this.operator = operator;
  }

  /** The code with a form wherever Coq would compute more than constant work that SML does not. */
  public static Expr throughout(Output out, Expr code) {
    return code.contains(e -> of(out, e) != null) ? rewrite(out, code) : code;
  }

  /**
   * Runs {@code define}, and has {@code simp} turn the group's forms back. It tries the newest rule
   * first, and an equation {@code f l = lazy_forallb p l} also fits {@code forallb p l}. So the
   * rules for lists come before the equations, to have the last word.
   */
  public static void withHints(Output out, List<Fun> group, Runnable define) {
    emitHint(out, group, List.of(EXISTSB, FORALLB));
    define.run();
    emitHint(out, group, List.of(ANDB, ORB));
  }

  private static void emitHint(Output out, List<Fun> group, List<LazyForm> forms) {
    List<LazyForm> needed = neededIn(out, group);
    if (!Collections.disjoint(needed, forms)) {
      String lemmas =
          forms.stream()
              .filter(needed::contains)
              .map(form -> Names.libraryPath(out, form.coqName + "_eq"))
              .collect(Collectors.joining(" "));
      String database = Names.declared(out, group.get(0).global());
      Sentence hint = Sentence.command("Hint Rewrite " + lemmas + " : " + database);
      out.emit(new Sentence.Attributed("global", hint).derived());
    }
  }

  private static List<LazyForm> neededIn(Output out, List<Fun> group) {
    List<LazyForm> needed = new ArrayList<>();
    for (Fun fun : group) {
      for (Expr body : fun.bodies()) {
        body.forEach(e -> Optional.ofNullable(of(out, e)).ifPresent(needed::add));
      }
    }
    return needed;
  }

  private static @Nullable LazyForm of(Output out, Expr node) {
    if (node instanceof Expr.Logic logic && !logic.lazy() && !ConstantWork.is(out, logic.right())) {
      return logic.conjunction() ? ANDB : ORB;
    }
    if (Library.is(node, Trait.SOME_PASSES)) {
      return EXISTSB;
    }
    return Library.is(node, Trait.ALL_PASS) ? FORALLB : null;
  }

  private static Expr rewrite(Output out, Expr node) {
    LazyForm form = of(out, node);
    Expr inner = node.map(child -> rewrite(out, child));
    if (form == null) {
      return inner;
    }
    Operator infix = form.operator;
    String shown = infix == null ? form.coqName : infix.symbol();
    out.note(
        "lazy form",
        node.origin().span(),
        "Coq's `%s` computes what SML leaves out. `%s` stops early, and `simp`, `funelim` and `sml_strict` turn it into the other, so that the same lemmas apply."
            .formatted(form.coqName.substring("lazy_".length()), shown));
    return new Expr.Formed(
        Form.of(
            shown,
            (operands, library) ->
                infix == null
                    ? library.apply(shown)
                    : Term.infix(operands.get(0), infix, operands.get(1))),
        inner.children(),
        node.type());
  }
}
