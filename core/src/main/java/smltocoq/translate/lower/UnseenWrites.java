package smltocoq.translate.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.library.Cells;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;
import smltocoq.translate.store.Footprint;
import smltocoq.translate.store.Stores;
import smltocoq.typed.Dec;
import smltocoq.typed.Exp;
import smltocoq.typed.FunctorBind;
import smltocoq.typed.Node;
import smltocoq.typed.StrBind;
import smltocoq.typed.StrExp;
import smltocoq.types.Binding;
import smltocoq.types.Ref;
import smltocoq.types.Status;
import smltocoq.types.Symbol;

/**
 * What declarations without Gallina may do to the cells that Coq has. SML still runs them, so what
 * they may have written is lost, and no later value may rest on it.
 */
public final class UnseenWrites {
  /** The footprint of what each refusal gave up. */
  private static final Table<Refusal, Footprint> REFUSED = new Table<>();

  private static final Table<Symbol, Footprint> FUNCTORS = new Table<>();

  private UnseenWrites() {}

  /** Whether running the phrase may write to a cell or a constant array that Coq has. */
  static boolean mayWrite(Output out, Node phrase) {
    Footprint footprint = of(out, phrase);
    return footprint.writes() && footprint.reachesState() && runs(phrase);
  }

  /** Takes note of the phrase that gave these values, if they were refused. */
  static void record(Output out, List<Binding.Value> bindings, Node phrase) {
    if (Meanings.find(out, bindings.get(0).ref()) == null) {
      recordRefused(out, bindings, phrase);
    }
  }

  /** The same for a structure. */
  static void record(Output out, StrBind bind) {
    Refusal refusal = Meanings.cause(out, new Ref.Bound(bind.symbol()));
    if (refusal != null && Meanings.structure(out, bind.symbol()) == null) {
      REFUSED.put(out, refusal, of(out, bind.body()));
      lose(out, List.of(bind.symbol().name()), bind.body());
    }
  }

  /** Keeps the footprint of a functor's body, for the applications that are refused. */
  static void remember(Output out, FunctorBind bind) {
    Footprint footprint = of(out, bind.body());
    if (!footprint.equals(Footprint.NONE)) {
      FUNCTORS.put(out, bind.functor().symbol(), footprint);
    }
  }

  /** Takes note of a phrase whose bindings have just been refused. */
  public static void recordRefused(Output out, List<? extends Binding> bindings, Node phrase) {
    Footprint footprint = of(out, phrase);
    for (Binding binding : bindings) {
      Ref ref =
          binding instanceof Binding.Value value
              ? value.ref()
              : binding instanceof Binding.Structure structure ? structure.ref() : null;
      Refusal refusal = ref == null ? null : Meanings.cause(out, ref);
      if (refusal != null) {
        REFUSED.put(out, refusal, footprint);
      }
    }
    lose(out, bindings.stream().map(Binding::name).toList(), phrase);
  }

  /** Loses what the phrase may write, which declares these names. */
  static void lose(Output out, List<String> names, Node phrase) {
    if (runs(phrase)) {
      Stores.lose(
          out,
          of(out, phrase),
          names.isEmpty() || names.get(0).equals("it")
              ? "an untranslated declaration"
              : "the untranslated `" + names.get(0) + "`");
    }
  }

  private static Footprint of(Output out, Node phrase) {
    List<Footprint> parts = new ArrayList<>();
    phrase.forEach(
        node -> {
          if (node instanceof Exp.Var use) {
            parts.add(of(out, use.ref()));
          } else if (node instanceof StrExp.Apply apply) {
            parts.add(
                Objects.requireNonNullElse(
                    FUNCTORS.get(out, apply.functor().symbol()), Footprint.NONE));
          } else if (node instanceof StrExp.Ident) {
            parts.add(Stores.everything(out));
          }
        });
    return parts.stream().reduce(Footprint.NONE, Footprint::plus);
  }

  private static Footprint of(Output out, Ref ref) {
    if (ref instanceof Ref.Basis member) {
      return Cells.writes(Cells.commonName(member.qualifiedName()))
          ? Footprint.WRITES
          : Footprint.NONE;
    }
    Global global = Meanings.find(out, ref);
    if (global != null) {
      return Footprint.of(out, global);
    }
    Refusal refusal = Meanings.cause(out, ref);
    Footprint known = refusal == null ? null : REFUSED.get(out, refusal);
    return known == null ? Footprint.NONE : known;
  }

  /** Whether evaluating the phrase calls a function. */
  private static boolean runs(Node phrase) {
    Deque<Node> pending = new ArrayDeque<>(List.of(phrase));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      Exp callee =
          node instanceof Exp.Apply call
              ? call.function()
              : node instanceof Exp.Infix call ? call.operator() : null;
      if (node instanceof StrExp.Apply
          || (callee != null
              && !(callee instanceof Exp.Var name
                  && name.status() instanceof Status.Constructor))) {
        return true;
      }
      if (!(node instanceof Exp.Fn
          || node instanceof Dec.Fun
          || node instanceof Dec.Functor
          || node instanceof Dec.Law)) {
        node.children().forEach(pending::push);
      }
    }
    return false;
  }
}
