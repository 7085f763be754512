package smltocoq.session.document;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import smltocoq.coq.Enclosure;
import smltocoq.coq.Vernacular;

/** A stretch of the session's Coq document that can be moved, replaced or left out as a whole. */
public sealed interface DocumentEntry
    permits Generated, Preamble, Frame, Claim, DocumentEntry.Authored {
  /** The entry as it is shown and saved. */
  String text();

  /** What to send to Coq, one sentence at a time. */
  List<String> sentences();

  /** Those of its sentences that the user typed. No others are ever parsed. */
  default List<String> typed() {
    return List.of();
  }

  /** The user's inputs behind the entry. */
  default List<Passage> passages() {
    return List.of();
  }

  /** Whether it may admit or assume something. A false alarm only costs a question to Coq. */
  default boolean mayAssume() {
    return !typed().stream().allMatch(Vernacular::isQuery);
  }

  /** Whether the user has said something in it that could change what later Gallina means. */
  default boolean holdsSetting() {
    return passages().stream().anyMatch(Passage::holdsSetting);
  }

  /** The modules that are open after the entry, given those that are open before it. */
  default Enclosure after(Enclosure before) {
    return before;
  }

  /** The names that it declares, inside modules too, given the modules that are open before it. */
  default List<Name> declared(Enclosure before) {
    List<Name> names = new ArrayList<>();
    Enclosure enclosure = before;
    for (String sentence : typed()) {
      for (String name : Vernacular.declared(sentence)) {
        names.add(new Name(name, enclosure));
      }
      enclosure = enclosure.after(sentence);
    }
    return names;
  }

  /** A declared name, and the modules and sections around its declaration. */
  record Name(String name, Enclosure enclosure) {}

  /**
   * One Coq input, or the several over which a proof, a section or a module ran.
   *
   * @param copy whether it repeats an entry, for the sake of a proof inside a module
   */
  record Authored(List<Passage> passages, boolean copy) implements DocumentEntry {
    public Authored(List<Passage> passages) {
      this(passages, false);
    }

    /** The entry with only those of its sentences that pass the test. */
    public Authored keeping(Predicate<String> test) {
      return new Authored(
          passages.stream()
              .map(
                  each ->
                      each.ran(
                          each.sentences().stream().filter(test).toList(),
                          Enclosure.NONE,
                          each.time()))
              .toList(),
          copy);
    }

    @Override
    public String text() {
      return copy
          ? String.join("\n", sentences())
          : passages.stream().map(Passage::text).collect(joining("\n"));
    }

    @Override
    public List<String> sentences() {
      return passages.stream().flatMap(passage -> passage.sentences().stream()).toList();
    }

    @Override
    public List<String> typed() {
      return sentences();
    }
  }
}
