package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.source.Span;
import smltocoq.translate.emit.Constraints;
import smltocoq.translate.emit.ImplicitBinders;
import smltocoq.translate.inductives.Payloads;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;
import smltocoq.translate.terms.TermScope;

/**
 * Declares exceptions. Each gets a stamp of its own, which is what the Definition calls its name.
 *
 * <p>All applications of a Coq functor share the stamps in its body, where SML makes new ones. So
 * the exception of a later application gets a stand-in wherever its identity matters.
 */
public final class ExceptionDeclarations {
  private record Site(@Nullable Span span, String name) {}

  private enum Flag {
    /** The body of a functor is being translated again, for an application. */
    REPLAYING,
    /** Coq's application of that functor would not mean the same. */
    UNFAITHFUL
  }

  private static final Table<Flag, Boolean> FLAGS = new Table<>();
  private static final Table<Global, Integer> STAMPS = new Table<>();

  /** The declarations whose Coq constant an application cannot take for its own. */
  private static final Table<Site, Boolean> TAKEN = new Table<>();

  private static final Table<Site, Boolean> ARGUMENT_DROPPED = new Table<>();
  private static final Table<Global, Optional<Global>> STAND_INS = new Table<>();

  private ExceptionDeclarations() {}

  public static void define(Output out, Global exception, Origin origin) {
    int stamp = STAMPS.entries(out.context()).size() + 1;
    STAMPS.put(out, exception, stamp);
    Site site = new Site(origin.span(), exception.name());
    boolean dropped = exception.takesArgument() && !keepsArgument(out, exception);
    if (FLAGS.has(out, Flag.REPLAYING)) {
      if (TAKEN.has(out, site) || (ARGUMENT_DROPPED.has(out, site) && !dropped)) {
        STAND_INS.put(out, exception, Optional.empty());
      }
      TAKEN.put(out, site, true);
    } else if (dropped) {
      ARGUMENT_DROPPED.put(out, site, true);
    }
    declare(out, exception, exception, origin);
    out.note(
        "exception",
        origin.span(),
        "Coq's types are closed, so `"
            + exception.name()
            + "` is a value of the one type `exn`, told from the others by its stamp, "
            + stamp
            + "."
            + (!exception.takesArgument()
                ? ""
                : dropped
                    ? " Its argument is not plain data, so it is dropped, and no pattern may look at it."
                    : " Its argument is encoded, and a handler decodes it."));
  }

  /**
   * Runs the translation of a functor's body for one application.
   *
   * @throws Refusal if Coq's own application would treat an exception differently
   */
  public static void replaying(Output out, Runnable body) {
    boolean outermost = !FLAGS.has(out, Flag.REPLAYING);
    FLAGS.put(out, Flag.REPLAYING, true);
    body.run();
    if (outermost) {
      FLAGS.remove(out, Flag.REPLAYING);
      if (FLAGS.has(out, Flag.UNFAITHFUL)) {
        throw new Refusal(null, new Cause.ExceptionsDependOnApplication());
      }
    }
  }

  /** Whether a functor's body is being translated again, for a text that will be discarded. */
  public static boolean isReplaying(Output out) {
    return FLAGS.has(out, Flag.REPLAYING);
  }

  /** Records that what is being translated depends on more than a functor's signature tells. */
  static void dependOnApplication(Output out) {
    if (FLAGS.has(out, Flag.REPLAYING)) {
      FLAGS.put(out, Flag.UNFAITHFUL, true);
    }
  }

  static boolean keepsArgument(Output out, Global exception) {
    return Payloads.isPossible(out, argument(exception));
  }

  private static Ty argument(Global exception) {
    return exception.type().parts().get(0);
  }

  /** The constant to use where the exception may be told from others. */
  static Global distinct(Output out, Global exception) {
    Optional<Global> known = STAND_INS.get(out, exception);
    if (known == null) {
      return exception;
    }
    dependOnApplication(out);
    if (known.isPresent() && Names.reachable(out, known.get())) {
      return known.get();
    }
    ModuleDef owner = Names.owner(out, exception);
    String name = (owner == null ? "" : owner.name() + "_") + exception.name();
    Global standIn = Global.of(name, exception.type(), Global.Kind.EXCEPTION, true);
    declare(out, standIn, exception, Origin.NONE);
    STAND_INS.put(out, exception, Optional.of(standIn));
    out.note(
        "exception of a functor",
        null,
        "Each application of a functor makes new exceptions in SML, but not in Coq. `"
            + Names.declared(out, standIn)
            + "` stands for this application's `"
            + exception.name()
            + "`.");
    return standIn;
  }

  private static void declare(Output out, Global constant, Global exception, Origin origin) {
    boolean keeps = exception.takesArgument() && keepsArgument(out, exception);
    if (keeps) {
      Payloads.derive(out, argument(exception));
      Constraints.requireCarried(out, constant, exception.type().variables());
    }
    Names.define(
        out,
        List.of(constant),
        () ->
            out.emit(TermScope.build(out, s -> definition(s, constant, exception, keeps)), origin));
  }

  private static Sentence definition(
      TermScope outer, Global constant, Global exception, boolean keeps) {
    String declared = Names.declared(outer.out(), constant);
    Term name = new Term.Text(exception.name());
    Term stamp = Term.integer(Objects.requireNonNull(STAMPS.get(outer.out(), exception)));
    if (!exception.takesArgument()) {
      return Sentence.definition(declared, Term.app(outer.library("exception"), name, stamp));
    }
    Local argument = Hints.variable(argument(exception));
    ImplicitBinders header = ImplicitBinders.of(outer, constant);
    TermScope scope = header.scope().bind(List.of(argument));
    Term datum =
        keeps
            ? Term.app(scope.library("encode"), Term.ref(scope.name(argument)))
            : scope.library("Datum.Nothing");
    List<Binder> binders = new ArrayList<>(header.binders());
    binders.add(Binder.of(keeps ? scope.name(argument) : "_", scope.type(argument.type())));
    return new Sentence.Definition(
        declared, binders, null, Term.app(scope.library("exception_of"), name, stamp, datum));
  }
}
