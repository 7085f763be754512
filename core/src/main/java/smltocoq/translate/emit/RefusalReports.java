package smltocoq.translate.emit;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import smltocoq.gallina.Sentence;
import smltocoq.source.Diagnostic;
import smltocoq.source.Printable;
import smltocoq.source.Span;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** Tells of a declaration that has no Gallina: a comment in the gap, and a diagnostic. */
public final class RefusalReports {
  /** Has an entry, under this class, while the body of a Coq functor is translated. */
  private static final Table<Class<?>, Predicate<Cause>> DEFERRED = new Table<>();

  private RefusalReports() {}

  /** Runs {@code body}, where a refusal for such a cause is said to await a functor's argument. */
  public static void deferring(Output out, Predicate<Cause> causes, Runnable body) {
    DEFERRED.put(out, RefusalReports.class, causes);
    body.run();
    DEFERRED.remove(out, RefusalReports.class);
  }

  public static void report(Output out, List<String> names, Refusal refusal, Span declaration) {
    String subject =
        names.size() == 1
            ? "`" + names.get(0) + "`"
            : names.isEmpty()
                ? "this declaration"
                : "the declaration of `" + String.join("`, `", names) + "`";
    report(out, subject, names, refusal, declaration);
  }

  /** Reports a contract that has no theorem, though its function may be translated. */
  public static void reportContract(Output out, Global function, Refusal refusal, Span contract) {
    String subject = "the contract of `" + function.name() + "`";
    report(out, subject, List.of(function.name() + "_THM"), refusal, contract);
  }

  /** Reports a law that has no theorem. */
  public static void reportLaw(Output out, String name, Refusal refusal, Span law) {
    report(out, "the law `" + name + "`", List.of(name), refusal, law);
  }

  private static void report(
      Output out, String subject, List<String> names, Refusal refusal, Span declaration) {
    Span place = Objects.requireNonNull(refusal.orAt(declaration).span());
    String statement = subject + " " + refusal.reason();
    Predicate<Cause> deferred = DEFERRED.get(out, RefusalReports.class);
    // With no position, which would differ between a file and the prompt.
    String comment =
        deferred != null && deferred.test(refusal.cause())
            ? "Each application of the functor translates " + subject + "."
            : "Not translated: " + statement + ".";
    out.emit(new Sentence.Comment(comment).from(declaration));
    Span root = refusal.distantPlace();
    String file =
        root == null || root.source() == place.source()
            ? ""
            : Printable.name(root.source().name()) + ":";
    String reason =
        statement + (root == null ? "" : " at " + file + root.line() + ":" + root.column());
    Diagnostic diagnostic = Diagnostic.warning(place, "not translated: " + reason);
    for (String name : names) {
      if (out.currentModule() == null && Names.isInUse(out, name)) {
        diagnostic = diagnostic.withHint("in Coq, `" + name + "` still means the earlier one");
      }
    }
    out.report(new Finding.Refused(names, refusal.cause(), reason, diagnostic));
  }
}
