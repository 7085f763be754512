package smltocoq.translate.inspect;

/** Sees the IR after each pass, also of translations that are then undone or refused. */
public interface PassObserver {
  void after(Snapshot snapshot);
}
