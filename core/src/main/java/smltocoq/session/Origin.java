package smltocoq.session;

import org.jspecify.annotations.Nullable;

/**
 * One submission of an input.
 *
 * @param run counts the session's submissions, so no two origins are equal
 * @param name what messages call the input
 */
record Origin(int run, String name, boolean cell, @Nullable String cellId) {
  /** Whether the front end says that both are runs of one cell. */
  boolean isSameCell(Origin other) {
    return cellId != null && cellId.equals(other.cellId);
  }
}
