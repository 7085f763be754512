package smltocoq.basis.general;

import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.compile.TypeDirected;
import smltocoq.eval.print.ValuePrinter;
import smltocoq.eval.runtime.Primitive;
import smltocoq.types.Type;

/**
 * The two functions of Poly/ML's own structure that course work uses for debugging. As there, they
 * print what the type at the place of use shows of the value.
 */
public final class PolyMlUnit implements BasisUnit {
  private final BasisUnit textIo;

  public PolyMlUnit(BasisUnit textIo) {
    this.textIo = textIo;
  }

  @Override
  public String specs() {
    return """
        val makestring : 'a -> string
        val print : 'a -> 'a
        """;
  }

  @Override
  public Object value(String name) {
    Object print = textIo.value("print");
    return switch (name) {
      case "makestring" -> (TypeDirected) type -> Primitive.unary(value -> text(value, type));
      case "print" ->
          (TypeDirected)
              type ->
                  Primitive.unary(
                      (machine, value) -> {
                        machine.apply(print, text(value, type) + "\n");
                        return value;
                      });
      default -> throw BasisUnit.unknown(name);
    };
  }

  private static String text(Object value, Type function) {
    return ValuePrinter.show(value, ((Type.Arrow) function.head()).from());
  }
}
