package smltocoq.translate.state;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The key of one persistent map in the {@link Context}. Each part of the translator has its own.
 */
public final class Table<K, V> {
  public @Nullable V get(Context context, K key) {
    return context.entries(this).get(key);
  }

  public @Nullable V get(Output out, K key) {
    return get(out.context(), key);
  }

  public boolean has(Output out, K key) {
    return get(out, key) != null;
  }

  public void put(Output out, K key, V value) {
    out.update(out.context().with(this, out.context().entries(this).plus(key, value)));
  }

  public void remove(Output out, K key) {
    out.update(out.context().with(this, out.context().entries(this).minus(key)));
  }

  /** All entries, in no particular order. */
  public Map<K, V> entries(Context context) {
    return context.entries(this);
  }
}
