package smltocoq.translate.mutation.local;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Ty;

/** A ref or an array of which every use is known. It is compared by identity. */
final class Cell {
  /** What is written to it. */
  enum Kind {
    REF,
    ARRAY,
    /** An array of arrays that were made for it, one for each element. */
    TABLE
  }

  static final Comparator<Cell> OLDEST_FIRST = Comparator.comparingInt(cell -> cell.age);

  final Kind kind;

  /** Its type in SML. */
  final Ty type;

  /** The call that makes it. */
  final Expr site;

  /** The dimensions of the array that the function in hand takes as parameters, by member. */
  final Map<String, Local> dimensions = new HashMap<>();

  /** The members that have been asked for a dimension. */
  final Map<String, Expr.Ref> measuredBy = new LinkedHashMap<>();

  private final int age;
  private @Nullable String name;

  Cell(Kind kind, Ty type, Expr site, int age) {
    this.kind = kind;
    this.type = type;
    this.site = site;
    this.age = age;
  }

  /** What stands for it in a function that it is given to. */
  Cell parameter(@Nullable String parameterName) {
    Cell copy = new Cell(kind, type, site, age);
    copy.name = parameterName == null ? name : parameterName;
    return copy;
  }

  boolean isNamed() {
    return name != null;
  }

  void name(String variable) {
    name = variable;
  }

  String name() {
    return name != null ? name : kind == Kind.REF ? "r" : "a";
  }

  /** The type of the variable that stands for it. */
  Ty contentType() {
    return kind == Kind.REF ? type.head().parts().get(0) : type;
  }

  /** A new variable for its contents. */
  Local version() {
    return Local.rebound(name(), contentType());
  }
}
