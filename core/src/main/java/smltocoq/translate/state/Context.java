package smltocoq.translate.state;

import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/**
 * All that the translator remembers between declarations: the paper's record, module and infix
 * contexts, and the names in use. It is immutable, so going back is keeping an older one.
 */
public final class Context {
  public static final Context EMPTY = new Context(HashTreePMap.empty());

  private final PMap<Table<?, ?>, PMap<?, ?>> tables;

  private Context(PMap<Table<?, ?>, PMap<?, ?>> tables) {
    this.tables = tables;
  }

  @SuppressWarnings("unchecked") // with() is the only writer, and keeps the types in step.
  <K, V> PMap<K, V> entries(Table<K, V> table) {
    PMap<?, ?> entries = tables.get(table);
    return entries == null ? HashTreePMap.empty() : (PMap<K, V>) entries;
  }

  <K, V> Context with(Table<K, V> table, PMap<K, V> entries) {
    return new Context(tables.plus(table, entries));
  }
}
