package smltocoq.translate.inspect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;

/** Writes the IR's types as SML would. One printer gives each type variable one name. */
final class IrTypePrinter implements Ty.Visitor<String> {
  private final Map<TyVar, String> names = new HashMap<>();

  String text(Ty type) {
    return type.accept(this);
  }

  @Override
  public String variable(Ty.Var type) {
    int n = names.size();
    String letter = (char) ('a' + n % 26) + (n < 26 ? "" : String.valueOf(n / 26));
    return names.computeIfAbsent(type.variable(), v -> (v.equality() ? "''" : "'") + letter);
  }

  @Override
  public String application(Ty.App type) {
    List<Ty> arguments = type.parts();
    return switch (arguments.size()) {
      case 0 -> type.def().name();
      case 1 -> operand(arguments.get(0)) + " " + type.def().name();
      default ->
          arguments.stream().map(this::text).collect(Collectors.joining(", ", "(", ") "))
              + type.def().name();
    };
  }

  @Override
  public String tuple(Ty.Tuple type) {
    return type.parts().isEmpty()
        ? "unit"
        : type.parts().stream().map(this::operand).collect(Collectors.joining(" * "));
  }

  @Override
  public String fields(Ty.Fields type) {
    return IntStream.range(0, type.parts().size())
        .mapToObj(i -> type.labels().get(i) + " : " + text(type.parts().get(i)))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  @Override
  public String arrow(Ty.Arrow type) {
    Ty parameter = type.parameter();
    return (parameter instanceof Ty.Arrow ? operand(parameter) : text(parameter))
        + " -> "
        + text(type.result());
  }

  private String operand(Ty type) {
    boolean compound =
        type instanceof Ty.Arrow || (type instanceof Ty.Tuple && !type.parts().isEmpty());
    return compound ? "(" + text(type) + ")" : text(type);
  }
}
