package smltocoq.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Moment;
import smltocoq.source.Span;
import smltocoq.typed.TopDec;

/**
 * The record of one evaluation, however it ended. Writes to cells cannot be taken back, so the
 * records are no part of a session's state: each leads to those after it.
 */
public final class Execution {
  /** How an evaluation ended. */
  public enum Ending {
    RETURNED,
    /** By an exception that the program's translation raises at the same point. */
    RAISED,
    /** By a limit, an interrupt or an exit. */
    STOPPED
  }

  private final @Nullable TopDec dec;
  private final List<Moment> moments = new ArrayList<>();
  private Ending ending = Ending.STOPPED;
  private @Nullable Execution next;

  Execution(@Nullable TopDec dec, Span place, @Nullable Execution previous) {
    this.dec = dec;
    moments.add(new Moment(place, List.of(), previous == null ? null : previous.last()));
    if (previous != null) {
      previous.next = this;
    }
  }

  /** Null if what ran was no declaration. */
  public @Nullable TopDec dec() {
    return dec;
  }

  /** A moment for what ran outside any {@code val}, and then one for each of those. */
  public List<Moment> moments() {
    return Collections.unmodifiableList(moments);
  }

  public Moment last() {
    return moments.get(moments.size() - 1);
  }

  public Ending ending() {
    return ending;
  }

  /** Whether it changed a cell that is older than the {@code val} that did so. */
  public boolean wrote() {
    return moments.stream().anyMatch(moment -> !moment.written().isEmpty());
  }

  /** The evaluations after this one, up to but without another; all of them for null. */
  public List<Execution> until(@Nullable Execution end) {
    List<Execution> later = new ArrayList<>();
    for (Execution each = next; each != null && each != end; each = each.next) {
      later.add(each);
    }
    return later;
  }

  Moment begin(Machine machine, Span span, List<Span> applications) {
    last().end();
    moments.add(new Moment(span, applications, last()));
    machine.record(last());
    return last();
  }

  void end(Ending how) {
    ending = how;
    last().end();
  }
}
