package smltocoq.translate;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import smltocoq.gallina.Sentence;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.lower.Comments;
import smltocoq.translate.lower.Declarations;
import smltocoq.translate.lower.Exports;
import smltocoq.translate.lower.Meanings;
import smltocoq.translate.lower.Refusals;
import smltocoq.translate.lower.UnseenWrites;
import smltocoq.translate.modules.Modules;
import smltocoq.translate.names.Infixes;
import smltocoq.translate.names.Names;
import smltocoq.translate.records.Records;
import smltocoq.translate.state.Concession;
import smltocoq.translate.state.Context;
import smltocoq.translate.state.Output;
import smltocoq.typed.Dec;
import smltocoq.typed.TopDec;
import smltocoq.types.Binding;
import smltocoq.types.Types;

/** Translates typed SML to Gallina, one top-level declaration at a time. It never asks Coq. */
public final class Translator {
  /** What every translation starts with. */
  public static final Sentence HEADER = new Sentence.Require("SmlToCoq", "Sml");

  private Translator() {}

  public static Translation translate(Context context, TopDec dec) {
    return translate(context, dec, List.of());
  }

  /** Translates a declaration without what Coq did not take of its earlier translations. */
  public static Translation translate(Context context, TopDec dec, List<Concession> conceded) {
    Output out = new Output(context, dec.span(), conceded);
    translate(out, dec);
    return Translation.of(out, dec.span());
  }

  /** Adds a declaration's Gallina to an output that was made for it. */
  public static void translate(Output out, TopDec dec) {
    Comments comments = new Comments(dec.comments());
    Declarations declarations =
        new Declarations(out, comments, new Exports(dec.bindings()), new Modules());
    if (!dec.isExpression() || dec.bindings().isEmpty()) {
      declarations.translate(List.of(dec.dec()));
    } else if (dec.bindings().get(0) instanceof Binding.Value it
        && Types.same(it.scheme().body(), Types.UNIT)) {
      if (dec.dec() instanceof Dec.Val val) {
        declarations.statement(val.binds().get(0));
      }
      Meanings.define(out, it.ref(), Global.library("tt", Builtins.UNIT, Global.Kind.VALUE));
    } else {
      comments.emitBefore(out, dec.span().start());
      out.derived(() -> declarations.translate(List.of(dec.dec())));
    }
    comments.emitBefore(out, Integer.MAX_VALUE);
  }

  /** Treats a declaration as refused through a fault of ours. */
  public static void refuse(Output out, TopDec dec, Cause.Bug bug) {
    Refusals.refuse(out, dec.bindings(), new Refusal(null, bug), dec.span());
    UnseenWrites.recordRefused(out, dec.bindings(), dec.dec());
  }

  /** The context in which the user has declared these names in Coq, at top level. */
  public static Context reserve(Context context, Collection<String> names) {
    Output out = new Output(context);
    names.forEach(name -> Names.reserve(out, name));
    return out.context();
  }

  /** The paper's global contexts. */
  public enum Part {
    RECORDS,
    MODULES,
    INFIX
  }

  /** One line for each entry of a context. */
  public static List<String> describe(Context context, Part part) {
    return switch (part) {
      case RECORDS -> records(context);
      case MODULES -> Modules.describe(context);
      case INFIX -> Infixes.describe(context);
    };
  }

  private static List<String> records(Context context) {
    Output out = new Output(context);
    return Records.all(context).entrySet().stream()
        .map(
            e -> Names.path(out, e.getValue().type()) + "  {" + String.join(", ", e.getKey()) + "}")
        .sorted(
            Comparator.comparingInt((String line) -> line.indexOf(' ')).thenComparing(line -> line))
        .toList();
  }
}
