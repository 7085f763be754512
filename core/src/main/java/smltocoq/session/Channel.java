package smltocoq.session;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** The line to the front end while an input runs: events go out, and an interrupt may come in. */
final class Channel {
  private final List<Event.Stale.Cell> stale = new ArrayList<>();
  private Consumer<Event> listener = event -> {};
  private volatile boolean cancelled;
  private DeletedCells deleted = DeletedCells.NONE;
  private long clock;

  /** Starts on a new input. */
  void open(Consumer<Event> newListener) {
    listener = newListener;
    stale.clear();
    cancelled = false;
  }

  void emit(Event event) {
    listener.accept(event);
  }

  DeletedCells deleted() {
    return deleted;
  }

  void setDeleted(DeletedCells cells) {
    deleted = cells;
  }

  /** Notes that an earlier input is out of date, with its first reason, unless it is deleted. */
  void stale(Origin origin, List<String> declared, String reason) {
    if (deleted.contains(origin)) {
      return;
    }
    String name = origin.cell() ? origin.name() : "an earlier input";
    if (stale.stream().noneMatch(cell -> cell.name().equals(name) && origin.cell())) {
      stale.add(new Event.Stale.Cell(name, declared, reason));
    }
  }

  /** Reports what is out of date, once the input is sure to be accepted. */
  void emitStale() {
    if (!stale.isEmpty()) {
      emit(new Event.Stale(List.copyOf(stale)));
    }
  }

  void cancel() {
    cancelled = true;
  }

  boolean isCancelled() {
    return cancelled;
  }

  void checkCancelled() {
    if (cancelled) {
      throw new CancellationException();
    }
  }

  /** A number greater than any given before, to put inputs in the order in which they ran. */
  long tick() {
    return ++clock;
  }
}
