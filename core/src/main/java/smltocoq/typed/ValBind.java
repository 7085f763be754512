package smltocoq.typed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.types.Binding;
import smltocoq.types.Type;

/**
 * {@code pat = exp}.
 *
 * @param tyVars the type variables that the binding generalises, then any other explicit ones that
 *     it scopes
 * @param bindings the pattern's variables with their schemes, from left to right
 */
public record ValBind(
    List<Type.Var> tyVars,
    Pat pat,
    Exp exp,
    boolean exhaustive,
    List<Binding.Value> bindings,
    @Nullable Contract contract,
    Span span) {
  public List<Node> children() {
    return List.of(pat, exp);
  }
}
