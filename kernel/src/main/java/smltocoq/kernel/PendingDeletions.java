package smltocoq.kernel;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The cells that the front end has deleted, and that the session has yet to take back.
 *
 * <p>JupyterLab lists them in every request until it gets a reply, so each request of a "Run all"
 * has the same list. A cell that was cut and pasted, or whose deletion was undone, is on that list
 * and runs too. The requests after it must not delete it again.
 */
final class PendingDeletions {
  /** A request that follows a reply this closely was sent before the reply was read. */
  private static final Duration CROSSING = Duration.ofMillis(250);

  private final Set<String> pending = new LinkedHashSet<>();
  private List<String> listed = List.of();
  private long answered = System.nanoTime();

  /** Takes in the list of a request, even of one that is cancelled: it will not be sent again. */
  void note(Exchange exchange) {
    boolean crossed = System.nanoTime() - answered < CROSSING.toNanos();
    List<String> repeated = crossed ? listed : List.of();
    listed = exchange.deletedCells();
    listed.stream().filter(id -> !repeated.contains(id)).forEach(pending::add);
    // The cell that asks to be run is there, whatever the list says.
    pending.remove(exchange.cellId());
  }

  /** Call this when the request that was noted last has its reply. */
  void answered() {
    answered = System.nanoTime();
  }

  List<String> pending() {
    return List.copyOf(pending);
  }

  void takenBack() {
    pending.clear();
  }
}
