package smltocoq.translate.cost;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.BasisEntry;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Operation;
import smltocoq.translate.library.Trait;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;

/**
 * Keeps Equations from running a filter, a fold or a search over a list or a text that the program
 * spells out. It calls {@code simpl} on each body, and each element whose test is unknown may
 * double the term.
 */
final class KnownLists {
  /** A list this short costs little even when every element doubles the term. */
  private static final int SHORT = 5;

  /** A search at an unknown place in a text this short costs little. */
  private static final int SHORT_TEXT = 12;

  private KnownLists() {}

  /** Runs {@code define}, with the traversals opaque if the group needs that. */
  static void shield(Output out, List<Fun> group, Runnable define) {
    List<String> shielded = new ArrayList<>();
    if (mentions(group, e -> Library.is(e, Trait.UNROLLS))
        && (mentions(group, KnownLists::isTable)
            || (mentions(group, e -> isTextOver(SHORT, e))
                && mentions(group, e -> Library.is(e, Trait.EXPLODES))))) {
      shielded.addAll(Library.namesWith(Trait.SHIELDED));
    }
    if (mentions(group, KnownLists::readsText) && mentions(group, KnownLists::mayBeLongText)) {
      shielded.addAll(Library.namesWith(Trait.WALKS_TEXT));
    }
    set(out, "Opaque", shielded);
    define.run();
    set(out, "Transparent", shielded);
  }

  private static void set(Output out, String opacity, List<String> members) {
    if (!members.isEmpty()) {
      List<Term> names = members.stream().map(name -> Names.library(out, name)).toList();
      out.emit(new Sentence.Command(opacity, names).derived());
    }
  }

  private static boolean mentions(List<Fun> group, Predicate<Expr> test) {
    return group.stream()
        .flatMap(fun -> fun.clauses().stream())
        .anyMatch(clause -> clause.body().contains(test));
  }

  /** A long list in brackets, or a {@code val} that may hold one. */
  private static boolean isTable(Expr e) {
    return (e instanceof Expr.ListOf list && list.children().size() > SHORT)
        || (e instanceof Expr.Ref ref
            && ref.global().home() == Global.Home.PROGRAM
            && ref.global().kind() == Global.Kind.VALUE
            && !(ref.type().head() instanceof Ty.Arrow)
            && !ref.type().is(Builtins.INT.def()));
  }

  private static boolean isTextOver(int length, Expr e) {
    return e instanceof Expr.Lit lit
        && lit.constant() instanceof Constant.Text text
        && text.bytes().length() > length;
  }

  private static boolean mayBeLongText(Expr e) {
    return isTextOver(SHORT_TEXT, e) || (isTable(e) && e.type().is(Builtins.STRING.def()));
  }

  /** A Basis function that looks at the characters of a text, or its twin. */
  private static boolean readsText(Expr e) {
    BasisEntry member = Library.member(e);
    BasisEntry entry = member == null ? Library.twinned(e) : member;
    return entry != null
        && entry.infix() == null
        && entry.operation() != Operation.SIZE
        && !entry.has(Trait.PRINTS)
        && ((Expr.Ref) e).global().kind() == Global.Kind.VALUE
        && takesText(e.type());
  }

  private static boolean takesText(Ty type) {
    if (!(type.head() instanceof Ty.Arrow arrow)) {
      return false;
    }
    Ty parameter = arrow.parameter().head();
    return (parameter instanceof Ty.Tuple ? parameter.parts() : List.of(parameter))
            .stream().anyMatch(part -> part.is(Builtins.STRING.def()))
        || takesText(arrow.result());
  }
}
