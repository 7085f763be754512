package smltocoq.translate.modules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.lower.Declarations;
import smltocoq.translate.lower.Exports;
import smltocoq.translate.lower.Meanings;
import smltocoq.translate.lower.ModuleLanguage;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Context;
import smltocoq.translate.state.Output;
import smltocoq.typed.Dec;
import smltocoq.typed.FunctorBind;
import smltocoq.typed.StrBind;
import smltocoq.typed.StrExp;
import smltocoq.types.Binding;
import smltocoq.types.Ref;

/** Translates the declarations of the module language (the paper's section on modules). */
public final class Modules implements ModuleLanguage {
  private static final int MOST_APPLICATIONS = 2_000;

  /** The functor applications so far in the top-level declaration. */
  private final AtomicInteger applications;

  /** What the structure whose declarations these are must meet. */
  private final @Nullable ExpectedSignature expected;

  /** For one top-level declaration. */
  public Modules() {
    this(new AtomicInteger(), null);
  }

  private Modules(AtomicInteger applications, @Nullable ExpectedSignature expected) {
    this.applications = applications;
    this.expected = expected;
  }

  /** One line for each module and module type. */
  public static List<String> describe(Context context) {
    return ModuleContext.describe(context);
  }

  /** For the declarations of a structure, of which the given bindings keep their names. */
  Declarations inside(
      Declarations around, List<Binding> fields, @Nullable ExpectedSignature expectation) {
    return new Declarations(
        around.out(),
        around.comments(),
        new Exports(fields),
        new Modules(applications, expectation));
  }

  void countApplication(Span span) {
    if (applications.incrementAndGet() > MOST_APPLICATIONS) {
      throw new Refusal(span, new Cause.TooManyApplications(MOST_APPLICATIONS));
    }
  }

  /** Runs a translation, and undoes it if it gives null. */
  static <T> @Nullable T trial(Declarations around, Supplier<@Nullable T> translation) {
    Runnable restoreComments = around.comments().checkpoint();
    Refusal undo = new Refusal(null, new Cause.TrialAbandoned());
    List<T> result = new ArrayList<>();
    Optional<Refusal> refusal =
        around
            .out()
            .attempt(
                () -> result.add(Optional.ofNullable(translation.get()).orElseThrow(() -> undo)));
    if (refusal.isEmpty()) {
      return result.get(0);
    }
    if (!refusal.get().equals(undo)) {
      throw refusal.get();
    }
    restoreComments.run();
    return null;
  }

  @Override
  public void beforeDefining(Output out, Global global) {
    if (expected != null) {
      expected.constrain(out, global);
    }
  }

  @Override
  public void structures(Dec.Structure dec, Declarations around) {
    for (StrBind bind : dec.binds()) {
      Binding binding =
          new Binding.Structure(
              bind.symbol().name(), new Ref.Bound(bind.symbol()), bind.body().env());
      around.attempt(List.of(binding), bind.span(), () -> structure(bind, around));
    }
  }

  private void structure(StrBind bind, Declarations around) {
    Output out = around.out();
    String name = bind.symbol().name();
    if (bind.body() instanceof StrExp.Ident other) {
      // Uses refer to the other structure; under a signature, an adapter gives the name.
      ModuleDef original = ModuleMembers.of(out, other.ref(), other.env()).handle();
      if (original != null
          && expected == null
          && around.exports().exportsStructure(name, other.ref())) {
        Names.expose(out, name, original);
      }
      return;
    }
    ModuleMembers members =
        around.exports().hides(bind.symbol()) ? null : trial(around, () -> exported(bind, around));
    if (members == null) {
      members = declare(bind, around, true);
    }
    Meanings.define(out, bind.symbol(), members);
    ModuleContext.add(out, Objects.requireNonNull(members.handle()), "structure");
    out.note(
        "structure",
        bind.span(),
        "A structure is a `Module`, and its components are named in the same way.");
  }

  /** Null if the structure cannot be the field that the signature around it wants. */
  private @Nullable ModuleMembers exported(StrBind bind, Declarations around) {
    ModuleMembers members = declare(bind, around, false);
    return expected == null || expected.accepts(around.out(), bind.symbol().name(), members)
        ? members
        : null;
  }

  private ModuleMembers declare(StrBind bind, Declarations around, boolean hidden) {
    return new StructureExpressions(this, around)
        .declare(
            new ModuleDef(bind.symbol().name(), hidden),
            bind.body(),
            around.comments().before(bind.span()));
  }

  @Override
  public void signatures(Dec.SignatureDec dec, Declarations around) {
    dec.binds().forEach(bind -> Signatures.declare(around, bind));
  }

  @Override
  public void functors(Dec.Functor dec, Declarations around) {
    for (FunctorBind bind : dec.binds()) {
      around.attempt(
          List.of(bind.functor()), bind.span(), () -> Functors.declare(this, around, bind));
    }
  }

  /** A project's exports come as an {@code open} of no structure, with signatures and functors. */
  private static void expose(Output out, ModuleMembers members, Binding binding) {
    if (binding instanceof Binding.Sig signature) {
      Optional.ofNullable(Signatures.find(out, signature.symbol()))
          .map(ModuleMembers::handle)
          .ifPresent(module -> Names.expose(out, binding.name(), module));
    } else if (binding instanceof Binding.Functor functor) {
      Optional.ofNullable(Functors.find(out, functor.symbol()))
          .ifPresent(found -> Names.expose(out, binding.name(), found.module()));
    } else {
      members.expose(out, binding);
    }
  }

  /** {@code Import} would also bring what a signature hides, so each name is brought by itself. */
  @Override
  public void open(Dec.Open dec, Declarations around) {
    Output out = around.out();
    List<Binding> visible =
        expected != null
            ? List.of()
            : dec.bindings().stream().filter(around.exports()::contains).toList();
    around.comments().emitBefore(out, dec.span().start());
    ModuleMembers members = ModuleMembers.of(out, visible);
    visible.forEach(binding -> expose(out, members, binding));
    if (!visible.isEmpty() && !dec.structures().isEmpty()) {
      out.note(
          "open",
          dec.span(),
          "Coq's `Import` would also bring in what a signature hides, so each visible name gets an abbreviation.");
    }
  }
}
