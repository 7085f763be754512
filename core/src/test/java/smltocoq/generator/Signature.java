package smltocoq.generator;

import java.util.List;
import java.util.Optional;

/**
 * A signature, with all that is needed to write a structure that matches it.
 *
 * @param text its name, or else its {@code sig} expression
 * @param body declares what is specified after the abstract types, whatever those are made of
 * @param members what a matching structure shows
 * @param mark a stamp that is older than its own types, and newer than all others that it uses
 */
record Signature(
    String text,
    String specifications,
    Optional<Part> part,
    List<AbstractTypeGenerator.AbstractType> abstractTypes,
    String body,
    NamesInScope members,
    int mark) {
  /** A substructure's specification, or a structure that matches the signature. */
  record Part(String name, Signature signature, Realisation seen) {
    /** The scope with the members, each under the structure's name. */
    NamesInScope addedTo(NamesInScope scope) {
      return scope.include(name.isEmpty() ? "" : name + ".", seen.of(signature.members()));
    }

    /** Has the realisation take this part's types for those of another with its signature. */
    void standsFor(Part actual, Realisation realisation) {
      for (NamesInScope.TypeName known : signature.members().types()) {
        if (known.type().isDeclared()) {
          realisation.put(seen.of(known.type()), actual.seen.of(known.type()));
        }
      }
    }
  }

  Signature named(String name) {
    return new Signature(name, specifications, part, abstractTypes, body, members, mark);
  }

  /** A structure of which only the signature is known. */
  Part formal(String name, Dice dice) {
    return new Part(name, this, new Realisation(dice, mark));
  }
}
