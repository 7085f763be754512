package smltocoq.translate.ir;

/** Names for generated variables, by the usual habits. */
public final class Hints {
  private Hints() {}

  /** A name that suits a variable of this type. */
  public static String of(Ty type) {
    Ty head = type.head();
    if (head instanceof Ty.Arrow) {
      return "f";
    }
    if (!(head instanceof Ty.App app) || !app.def().isBasis()) {
      return "x";
    }
    return switch (app.def().name()) {
      case "int" -> "n";
      case "string" -> "s";
      case "char" -> "c";
      case "bool" -> "b";
      case "list" -> "l";
      case "ref" -> "r";
      case "Store.array" -> "a";
      default -> "x";
    };
  }

  /** A new generated variable of this type. */
  public static Local variable(Ty type) {
    return Local.fresh(of(type), type);
  }
}
