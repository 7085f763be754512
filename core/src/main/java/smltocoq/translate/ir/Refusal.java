package smltocoq.translate.ir;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/** Thrown when a declaration has no faithful Gallina. The rest of the program goes on. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_CHAIN = 4;

  private final transient @Nullable Span span;
  private final transient @Nullable Span root;
  private final transient List<String> chain;
  private final transient Cause cause;

  /** Without a {@code span}, the whole declaration is the place. */
  public Refusal(@Nullable Span span, Cause cause) {
    this(span, span, List.of(), cause);
  }

  private Refusal(@Nullable Span span, @Nullable Span root, List<String> chain, Cause cause) {
    super(cause.wording(), null, false, false);
    this.span = span;
    this.root = root;
    this.chain = chain;
    this.cause = cause;
  }

  /** The refusal of a declaration that uses, at {@code use}, the {@code name} refused by this. */
  public Refusal through(String name, @Nullable Span use) {
    // How one part of the library depends on another is not the user's concern.
    List<String> longer = new ArrayList<>(isInLibrary(span) ? List.of() : chain);
    longer.add(0, name);
    if (longer.size() > LONGEST_CHAIN + 1) {
      longer.remove(LONGEST_CHAIN - 1);
    }
    return new Refusal(use, root, List.copyOf(longer), cause);
  }

  /** This refusal with {@code fallback} wherever it has no place. */
  public Refusal orAt(Span fallback) {
    return new Refusal(
        span == null ? fallback : span, root == null ? fallback : root, chain, cause);
  }

  public @Nullable Span span() {
    return span;
  }

  /** The cause at the end of the chain of dependence. */
  public Cause cause() {
    return cause;
  }

  /** Where the chain of dependence ends, if there is a chain and the user can look there. */
  public @Nullable Span distantPlace() {
    return chain.isEmpty() || isInLibrary(root) ? null : root;
  }

  private static boolean isInLibrary(@Nullable Span place) {
    return place != null && place.source().isLibrary();
  }

  /** The reason with its chain, as in "uses `f`, which uses `use`". */
  public String reason() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < chain.size(); i++) {
      boolean skips = chain.size() > LONGEST_CHAIN && i == LONGEST_CHAIN - 1;
      text.append(skips ? "depends on `" : "uses `").append(chain.get(i)).append("`, which ");
    }
    return text + cause.wording();
  }
}
