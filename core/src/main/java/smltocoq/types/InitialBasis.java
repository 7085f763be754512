package smltocoq.types;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Dialect;
import smltocoq.syntax.ModuleName;

/**
 * The Basis Library as the elaborator sees it: asked only for names that the program has not bound,
 * and expected to give the same answer each time. The built-in types, their constructors, equality
 * and the overloaded operators are the elaborator's own.
 */
public interface InitialBasis {
  /** The Basis as a text in a dialect sees it. */
  default InitialBasis in(Dialect dialect) {
    return this;
  }

  /** A top-level value or exception, whose reference is a {@link Ref.Basis}. */
  Binding.@Nullable Value value(String name);

  Binding.@Nullable Structure structure(String name);

  /** A module that is written in SML. Whatever names it must first have it loaded. */
  default @Nullable Binding library(ModuleName name) {
    return null;
  }

  /** The names that {@link #library} knows, for suggestions and completion. */
  default Collection<ModuleName> libraryNames() {
    return List.of();
  }

  /** If these are a standard structure's members, those of them that SML/NJ has added. */
  default Set<String> laterMembers(Env structure) {
    return Set.of();
  }

  /** Whether this is a standard structure, or a qualified member of one, that is not provided. */
  boolean isUnsupported(String qualifiedName);

  /** The names that {@link #value} knows, for suggestions and completion. */
  Collection<String> valueNames();

  /** The names that {@link #structure} knows, for suggestions and completion. */
  Collection<String> structureNames();
}
