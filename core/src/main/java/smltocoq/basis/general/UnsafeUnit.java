package smltocoq.basis.general;

import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.runtime.Halt;
import smltocoq.eval.runtime.Primitive;

/**
 * The types of two members of SML/NJ's {@code Unsafe}, so that a library which mentions them loads.
 * Their results depend on how SML/NJ lays values out in memory, so a call stops the program.
 */
public final class UnsafeUnit implements BasisUnit {
  @Override
  public String specs() {
    return """
        val cast : 'a -> 'b
        val blastWrite : 'a -> word8 vector
        """;
  }

  @Override
  public Object value(String name) {
    return Primitive.unary(
        argument -> {
          throw new Halt(
              "`Unsafe." + name + "` cannot be called here",
              "its result depends on how SML/NJ lays values out in memory");
        });
  }
}
