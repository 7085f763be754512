package smltocoq.translate.library;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Operator;
import smltocoq.translate.ir.Ty;

/** A row of the table of Basis members: what holds of a member at every instance. */
record Entry(String name, @Nullable Operator infix, @Nullable Operator prefix, Kind kind) {
  /** What the translator has to know about a member besides its spelling. */
  enum Kind {
    PLAIN,
    /** Takes constant time and calls no function of the user's. */
    CHEAP,
    /** May fail where its result has a type that the caller chooses. */
    PARTIAL,
    /** Returns a record, and first takes the function that builds one from a tuple. */
    BUILDS_RECORD,
    /** Takes a record, and first takes the function that turns one into a tuple. */
    READS_RECORD
  }

  Member at(Ty instance) {
    List<Ty> inhabited =
        kind == Kind.PARTIAL ? List.of(((Ty.Arrow) instance.head()).result()) : List.of();
    return new Member(name, infix, prefix, inhabited, kind == Kind.CHEAP);
  }
}
