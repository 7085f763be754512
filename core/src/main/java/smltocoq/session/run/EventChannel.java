package smltocoq.session.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import smltocoq.session.Event;
import smltocoq.source.Diagnostic;

/** The line to the front end while an input runs: events go out, and an interrupt may come in. */
public final class EventChannel {
  private final List<Event.Stale.Cell> stale = new ArrayList<>();
  private Consumer<Event> listener = event -> {};
  private volatile boolean cancelled;
  private DeletedCells deleted = DeletedCells.NONE;
  private long clock;

  /** Starts on a new input. */
  public void open(Consumer<Event> newListener) {
    listener = newListener;
    stale.clear();
    cancelled = false;
  }

  public void emit(Event event) {
    listener.accept(event);
  }

  /** Does something that the front end is not to hear of. An interrupt still reaches it. */
  public void silently(Runnable work) {
    Consumer<Event> audience = listener;
    int known = stale.size();
    listener = event -> {};
    try {
      work.run();
    } finally {
      listener = audience;
      stale.subList(known, stale.size()).clear();
    }
  }

  /** Does something, and keeps the warnings of one cause from the front end. */
  public void without(Diagnostic.Cause cause, Runnable work) {
    Consumer<Event> audience = listener;
    listener =
        event -> {
          if (!(event instanceof Event.Problem problem && problem.diagnostic().cause() == cause)) {
            audience.accept(event);
          }
        };
    try {
      work.run();
    } finally {
      listener = audience;
    }
  }

  /**
   * Holds back the events of some work, except its progress, so that {@code first} can report ahead
   * of them what the work has come to.
   */
  public <T> T after(Consumer<T> first, Supplier<T> work) {
    Consumer<Event> audience = listener;
    List<Event> held = new ArrayList<>();
    listener =
        event -> {
          if (event instanceof Event.Progress) {
            audience.accept(event);
          } else {
            held.add(event);
          }
        };
    try {
      T result = work.get();
      listener = audience;
      first.accept(result);
      return result;
    } finally {
      listener = audience;
      held.forEach(audience);
    }
  }

  public DeletedCells deleted() {
    return deleted;
  }

  public void setDeleted(DeletedCells cells) {
    deleted = cells;
  }

  /** Notes that an earlier input is out of date, with its first reason, unless it is deleted. */
  public void stale(Submission origin, List<String> declared, String reason) {
    if (deleted.contains(origin)) {
      return;
    }
    String name = origin.cell() ? origin.name() : "an earlier input";
    if (stale.stream().noneMatch(cell -> cell.name().equals(name) && origin.cell())) {
      stale.add(new Event.Stale.Cell(name, declared, reason));
    }
  }

  /** Reports what is out of date, once the input is sure to be accepted. */
  public void emitStale() {
    if (!stale.isEmpty()) {
      emit(new Event.Stale(List.copyOf(stale)));
    }
  }

  public void cancel() {
    cancelled = true;
  }

  /** Goes on with the input, once an interrupt has stopped a part of it that it can do without. */
  public void carryOn() {
    cancelled = false;
  }

  public boolean isCancelled() {
    return cancelled;
  }

  public void checkCancelled() {
    if (cancelled) {
      throw new CancellationException();
    }
  }

  /** A number greater than any given before, to put inputs in the order in which they ran. */
  public long tick() {
    return ++clock;
  }
}
