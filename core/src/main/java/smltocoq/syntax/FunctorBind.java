package smltocoq.syntax;

import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/**
 * A functor; a result signature arrives as an ascription on the body. In the derived form {@code F
 * (specs)} the parameter is null and the body sees its components unqualified.
 */
public record FunctorBind(
    Id name, @Nullable Id parameter, SigExp parameterSig, StrExp body, Span span) {
  /** For each error that comes of a functor that is passed, returned or a part of a structure. */
  public static final String HIGHER_ORDER_HINT =
      "higher-order functors are an extension of SML/NJ's that is not supported, even with `--dialect smlnj`";
}
