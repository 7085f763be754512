package smltocoq.translate.library;

/** What a Basis member does with refs and arrays. */
public enum Access implements Property {
  /** It has none in its type. */
  NONE,
  /** Depends only on their sizes, which never change, as {@code Array.length} and slicing do. */
  SHAPE,
  /** Makes a new one. */
  ALLOCATES,
  /** Looks at their contents. */
  READS,
  /** Changes their contents, and may look at them too. */
  WRITES
}
