package smltocoq.translate.state;

import java.util.IdentityHashMap;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/**
 * All that the translator remembers between declarations: the paper's record, module and infix
 * contexts, and the names in use. It is immutable, so going back is keeping an older one.
 */
public final class Context {
  public static final Context EMPTY = new Context(new IdentityHashMap<>());

  /** Never changed. There are few tables, so a copy is cheaper than a persistent map. */
  private final IdentityHashMap<Table<?, ?>, PMap<?, ?>> tables;

  private Context(IdentityHashMap<Table<?, ?>, PMap<?, ?>> tables) {
    this.tables = tables;
  }

  @SuppressWarnings("unchecked") // with() is the only writer, and keeps the types in step.
  <K, V> PMap<K, V> entries(Table<K, V> table) {
    PMap<?, ?> entries = tables.get(table);
    return entries == null ? HashTreePMap.empty() : (PMap<K, V>) entries;
  }

  <K, V> Context with(Table<K, V> table, PMap<K, V> entries) {
    @SuppressWarnings("unchecked") // A clone has its original's type.
    var copy = (IdentityHashMap<Table<?, ?>, PMap<?, ?>>) tables.clone();
    copy.put(table, entries);
    return new Context(copy);
  }
}
