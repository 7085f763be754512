package smltocoq.translate.lower;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import smltocoq.source.Span;
import smltocoq.translate.define.Pipeline;
import smltocoq.translate.define.StatedLaw;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Site;
import smltocoq.translate.store.StoreWorld;
import smltocoq.translate.store.Stores;
import smltocoq.typed.Dec;
import smltocoq.typed.ExnBind;
import smltocoq.typed.ValBind;
import smltocoq.types.Abbreviation;
import smltocoq.types.Binding;
import smltocoq.types.Ref;
import smltocoq.types.Scheme;
import smltocoq.types.Status;
import smltocoq.types.Symbol;
import smltocoq.types.TypeFunction;
import smltocoq.types.Types;

/**
 * Translates the declarations of the top level or of one structure. One that is refused leaves a
 * comment, and the rest go on.
 */
public final class Declarations implements Dec.Visitor<Declarations> {
  private final Output out;
  private final Comments comments;
  private final Exports exports;
  private final ModuleLanguage modules;

  public Declarations(Output out, Comments comments, Exports exports, ModuleLanguage modules) {
    this.out = out;
    this.comments = comments;
    this.exports = exports;
    this.modules = modules;
  }

  public Output out() {
    return out;
  }

  public Comments comments() {
    return comments;
  }

  public Exports exports() {
    return exports;
  }

  /** For translating again what has had its comments. */
  public Declarations withoutComments() {
    return new Declarations(out, new Comments(List.of()), exports, modules);
  }

  public Declarations translate(List<Dec> decs) {
    decs.forEach(dec -> dec.accept(this));
    return this;
  }

  @Override
  public Declarations visitVal(Dec.Val dec) {
    for (ValBind bind : dec.binds()) {
      if (bind.bindings().isEmpty()) {
        statement(bind);
      } else {
        watched(bind, () -> variables(bind));
      }
    }
    return this;
  }

  /** A {@code val} that is there for its effects, of which Coq has only those on the store. */
  public void statement(ValBind bind) {
    watched(bind, () -> effects(bind));
  }

  private void watched(ValBind bind, Runnable translation) {
    ValueWatcher watcher = ValueWatcher.of(out);
    if (watcher == null) {
      translation.run();
    } else {
      watcher.value(out, bind, translation);
    }
  }

  private void variables(ValBind bind) {
    comments.emitBefore(out, bind.span().start());
    attempt(
        bind.bindings(),
        bind.span(),
        () -> define(bind.bindings(), ValueLowering.of(out, comments, exports, bind)));
    UnseenWrites.record(out, bind.bindings(), bind.exp());
  }

  private void effects(ValBind bind) {
    if (!UnseenWrites.mayWrite(out, bind.exp())) {
      return;
    }
    comments.emitBefore(out, bind.span().start());
    Runnable keepComments = comments.checkpoint();
    Runnable translation =
        () -> {
          int stores = Stores.count(out);
          define(List.of(), ValueLowering.statement(out, comments, bind));
          if (Stores.count(out) == stores) {
            throw new Refusal(null, new Cause.TrialAbandoned());
          }
        };
    Site site = new Site(Site.Kind.OTHER, bind.span(), "");
    Refusal refusal = out.attempt(() -> out.concessions().at(site, translation)).orElse(null);
    if (refusal != null && refusal.cause() instanceof Cause.TrialAbandoned) {
      keepComments.run();
    } else if (refusal != null) {
      comments.skipTo(bind.span().end());
      Refusals.refuse(out, List.of(), refusal, bind.span());
      UnseenWrites.lose(out, List.of(), bind.exp());
    }
  }

  @Override
  public Declarations visitFun(Dec.Fun dec) {
    comments.emitBefore(out, dec.binds().get(0).span().start());
    List<Binding.Value> bindings =
        dec.binds().stream().map(bind -> value(bind.symbol(), bind.scheme())).toList();
    attempt(
        bindings,
        dec.span(),
        () -> define(bindings, ValueLowering.of(out, comments, exports, dec)));
    UnseenWrites.record(out, bindings, dec);
    return this;
  }

  @Override
  public Declarations visitTypeDec(Dec.TypeDec dec) {
    comments.emitBefore(out, dec.span().start());
    return abbreviations(dec.binds(), dec.span());
  }

  @Override
  public Declarations visitDatatype(Dec.Datatype dec) {
    comments.emitBefore(out, dec.span().start());
    Origin origin = comments.after(Origin.at(dec.span()));
    List<Binding.TypeCon> bindings =
        dec.binds().stream()
            .map(
                bind ->
                    new Binding.TypeCon(
                        bind.name().name(), TypeFunction.of(bind.name()), List.of()))
            .toList();
    attempt(bindings, dec.span(), () -> TypeDeclarations.datatypes(out, dec, exports, origin));
    return abbreviations(dec.withTypes(), dec.span());
  }

  @Override
  public Declarations visitReplication(Dec.Replication dec) {
    comments.emitBefore(out, dec.span().start());
    return attempt(
        List.of(dec.binding()),
        dec.span(),
        () -> TypeDeclarations.replicate(out, dec.binding(), exports, dec.span()));
  }

  @Override
  public Declarations visitAbstype(Dec.Abstype dec) {
    visitDatatype(dec.datatypes());
    return translate(dec.body());
  }

  @Override
  public Declarations visitExn(Dec.Exn dec) {
    for (ExnBind bind : dec.binds()) {
      comments.emitBefore(out, bind.span().start());
      Origin origin = comments.after(Origin.at(bind.span()));
      attempt(
          List.of(value(bind.symbol(), Scheme.mono(Types.EXN))),
          bind.span(),
          () -> TypeDeclarations.exception(out, bind, exports, origin));
    }
    return this;
  }

  @Override
  public Declarations visitLocal(Dec.Local dec) {
    translate(dec.hidden());
    return translate(dec.body());
  }

  @Override
  public Declarations visitOpen(Dec.Open dec) {
    modules.open(dec, this);
    return this;
  }

  /** An operator that is declared already gets its notation when it is first used as one. */
  @Override
  public Declarations visitFixityDec(Dec.FixityDec dec) {
    return this;
  }

  @Override
  public Declarations visitStructure(Dec.Structure dec) {
    comments.emitBefore(out, dec.span().start());
    modules.structures(dec, this);
    dec.binds().forEach(bind -> UnseenWrites.record(out, bind));
    return this;
  }

  @Override
  public Declarations visitSignatureDec(Dec.SignatureDec dec) {
    comments.emitBefore(out, dec.span().start());
    modules.signatures(dec, this);
    return this;
  }

  @Override
  public Declarations visitFunctor(Dec.Functor dec) {
    comments.emitBefore(out, dec.span().start());
    dec.binds().forEach(bind -> UnseenWrites.remember(out, bind));
    modules.functors(dec, this);
    return this;
  }

  @Override
  public Declarations visitLaw(Dec.Law dec) {
    comments.emitBefore(out, dec.span().start());
    Optional<StatedLaw> unused = Laws.state(out, dec.law(), null);
    return this;
  }

  /** Runs {@code translation}; if it is refused, undoes it and refuses the bindings. */
  public Declarations attempt(List<? extends Binding> bindings, Span span, Runnable translation) {
    Site site = new Site(Site.Kind.OTHER, span, bindings.isEmpty() ? "" : bindings.get(0).name());
    out.attempt(() -> out.concessions().at(site, translation))
        .ifPresent(
            refusal -> {
              comments.skipTo(span.end());
              Refusals.refuse(out, bindings, refusal, span);
              ValueWatcher watcher = ValueWatcher.of(out);
              if (watcher != null
                  && bindings.stream().anyMatch(Binding.Structure.class::isInstance)) {
                watcher.refusedStructure(out, span);
              }
            });
    return this;
  }

  private Declarations abbreviations(List<Abbreviation> binds, Span span) {
    for (Abbreviation bind : binds) {
      Origin origin = comments.after(Origin.at(span));
      attempt(
          List.of(new Binding.TypeCon(bind.name(), bind.function(), List.of())),
          span,
          () ->
              Meanings.define(
                  out,
                  bind,
                  TypeDeclarations.alias(
                      out, bind.name(), bind.definition(), exports.hides(bind), origin)));
    }
    return this;
  }

  private void define(List<Binding.Value> bindings, List<Definition> definitions) {
    definitions.forEach(definition -> modules.beforeDefining(out, definition.global()));
    Pipeline.define(out, definitions);
    for (Binding.Value binding : bindings) {
      Global global = Objects.requireNonNull(Meanings.find(out, binding.ref()));
      Meanings.define(out, binding.ref(), StoreWorld.named(out, global));
    }
  }

  private static Binding.Value value(Symbol symbol, Scheme scheme) {
    return new Binding.Value(symbol.name(), new Ref.Bound(symbol), scheme, Status.VARIABLE);
  }
}
