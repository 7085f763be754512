package smltocoq.basis.general;

import org.jspecify.annotations.Nullable;
import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.text.Cursor;
import smltocoq.eval.runtime.Primitive;

/** {@code Bool}. */
public final class BoolUnit implements BasisUnit {
  @Override
  public String specs() {
    return """
        datatype bool = datatype bool
        val not : bool -> bool
        val toString : bool -> string
        val scan : (char, 'a) StringCvt.reader -> (bool, 'a) StringCvt.reader
        val fromString : string -> bool option
        """;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "not" -> Primitive.unary((Boolean value) -> !value);
      case "toString" -> Primitive.unary(Object::toString);
      case "scan" -> Cursor.scan(BoolUnit::scan);
      case "fromString" -> Cursor.fromString(BoolUnit::scan);
      default -> throw BasisUnit.unknown(name);
    };
  }

  private static @Nullable Object scan(Cursor cursor) {
    cursor.skipSpace();
    if (cursor.acceptWord("true")) {
      return true;
    }
    return cursor.acceptWord("false") ? false : null;
  }
}
