package smltocoq.session;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** A stretch of the session's Coq document that can be moved, replaced or left out as a whole. */
sealed interface Step permits Step.Generated, Step.Authored, Claim {
  String text();

  /** The user's inputs behind the step. */
  List<Passage> passages();

  /** Gallina from the translator. */
  record Generated(Origin origin, String text) implements Step {
    @Override
    public List<Passage> passages() {
      return List.of();
    }
  }

  /** One Coq input, or the several over which a proof, a section or a module ran. */
  record Authored(List<Passage> passages) implements Step {
    @Override
    public String text() {
      return passages.stream().map(Passage::text).collect(joining("\n"));
    }
  }
}
