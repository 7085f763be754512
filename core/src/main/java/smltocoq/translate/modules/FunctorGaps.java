package smltocoq.translate.modules;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import smltocoq.source.Span;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.state.Context;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;
import smltocoq.types.Symbol;

/**
 * The declarations in a functor's body that can be translated only for a known argument. Each
 * application translates or refuses them. Until there is one, they have no Gallina anywhere.
 */
public final class FunctorGaps {
  private record Gaps(List<Finding.Refused> refusals, boolean applied) {}

  private static final Table<Symbol, Gaps> GAPS = new Table<>();

  private FunctorGaps() {}

  /** The refusals in the functors that have not been applied, by file and place. */
  public static List<Finding.Refused> unfilled(Context context) {
    return GAPS.entries(context).values().stream()
        .filter(gaps -> !gaps.applied())
        .flatMap(gaps -> gaps.refusals().stream())
        .filter(refused -> !place(refused).source().isLibrary())
        .distinct()
        .sorted(
            Comparator.comparing((Finding.Refused each) -> place(each).source().name())
                .thenComparingInt(each -> place(each).start()))
        .toList();
  }

  /** Whether knowing the argument may remove the cause. */
  static boolean isGap(Cause cause) {
    return cause instanceof Cause.HandlesFunctorParameter
        || cause instanceof Cause.ReadsOpaquePayload
        || cause instanceof Cause.RunsInFunctor
        || cause instanceof Cause.OpaqueValueInCell
        || (cause instanceof Cause.NoFormForStore use
            && use.kind() == Cause.NoFormForStore.Kind.FUNCTOR_PARAMETER)
        || cause instanceof Cause.PutsOpaquePayload
        || (cause instanceof Cause.NotPositive fault
            && fault.occurrence().place() == Cause.NotPositive.Place.IN_ABSTRACT_TYPE);
  }

  /** Whether the cause is a gap in code that has the store. */
  static boolean isOfStore(Cause cause) {
    return cause instanceof Cause.OfStore && isGap(cause);
  }

  /** Whether the finding is of a declaration that only an application of its functor can run. */
  static boolean needsStore(Finding finding) {
    return finding instanceof Finding.Refused refused
        && refused.cause() instanceof Cause.RunsInFunctor;
  }

  /** Why a gap is one, as the start of a sentence. */
  static String reason(Cause gap) {
    if (gap instanceof Cause.HandlesFunctorParameter) {
      return "What a handler does here depends on the argument";
    }
    if (gap instanceof Cause.RunsInFunctor) {
      return "This runs on the store as it is when the functor is applied";
    }
    return gap instanceof Cause.NoFormForStore
        ? "What this does to the store depends on the argument"
        : "Coq must know the argument's types here";
  }

  static void declare(Output out, Symbol functor, List<Finding.Refused> refusals) {
    GAPS.put(out, functor, new Gaps(List.copyOf(refusals), false));
  }

  static void noteApplication(Output out, Symbol functor) {
    GAPS.put(out, functor, new Gaps(of(out, functor), true));
  }

  /** Whether a finding, made of the functor's body for some argument, leaves one of its gaps. */
  static boolean isLeftOpen(Output out, Symbol functor, Finding finding) {
    return finding instanceof Finding.Refused refused
        && of(out, functor).stream().anyMatch(gap -> gap.names().equals(refused.names()));
  }

  private static List<Finding.Refused> of(Output out, Symbol functor) {
    return Objects.requireNonNull(GAPS.get(out, functor)).refusals();
  }

  private static Span place(Finding.Refused refused) {
    return refused.diagnostic().span();
  }
}
