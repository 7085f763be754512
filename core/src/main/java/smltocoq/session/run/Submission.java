package smltocoq.session.run;

import org.jspecify.annotations.Nullable;

/**
 * One submission of an input.
 *
 * @param run counts the session's submissions, so no two origins are equal
 * @param name what messages call the input
 */
public record Submission(int run, String name, boolean cell, @Nullable String cellId) {
  /** Whether the front end says that both are runs of one cell. */
  public boolean isSameCell(Submission other) {
    return cellId != null && cellId.equals(other.cellId);
  }
}
