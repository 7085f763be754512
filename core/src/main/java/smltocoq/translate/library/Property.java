package smltocoq.translate.library;

import smltocoq.gallina.Operator;

/** Something that a row of {@link BasisTable} may say of its members, besides their raising. */
sealed interface Property
    permits Trait, Access, Operation, LengthFact, Property.Infix, Property.Prefix {
  /** The notation for the member applied to a pair. */
  record Infix(Operator operator) implements Property {}

  /** The notation for the member applied to its one operand. */
  record Prefix(Operator operator) implements Property {}
}
