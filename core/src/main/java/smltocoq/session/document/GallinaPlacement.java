package smltocoq.session.document;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import smltocoq.coq.Script;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.ExecutedDeclaration;
import smltocoq.session.run.InputFailure;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.translate.state.Context;

/** Adds Gallina to a document at a place where nothing that the user has said can affect it. */
public final class GallinaPlacement {
  private final CoqLink coq;
  private final EventChannel channel;
  private final BiConsumer<TranslatedDeclaration, Script> accepted;
  private final Set<ExecutedDeclaration> told = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * Gallina in its place.
   *
   * @param front the entries before it
   * @param rest the entries that are to be put back after it
   */
  public record Placed(
      Replay front, TranslationVerifier.Verified verified, List<DocumentEntry> rest) {}

  /**
   * Each declaration is given to {@code accepted} with the state of Coq just after it: once, unless
   * Coq objected to it and it is tried in another place.
   */
  public GallinaPlacement(
      CoqLink coq, EventChannel channel, BiConsumer<TranslatedDeclaration, Script> accepted) {
    this.coq = coq;
    this.channel = channel;
    this.accepted = accepted;
  }

  /**
   * Some sentences cannot change what Gallina means and yet can make Coq reject it, such as a
   * library's keywords or a hint that loops. So Gallina that was rejected, even if a simpler form
   * of it was not, is tried again before them all.
   */
  public Placed place(Document document, Context context, List<TranslatedDeclaration> planned) {
    Placed placed =
        document.mayNeedShelter() && !planned.isEmpty()
            ? inGap(document, Shelter.withGap(Shelter.history(document)), context, planned)
            : verify(Replay.of(coq, document, List.of(), List.of()), List.of(), context, planned);
    if (placed.verified().isFaultless() || placed.front().document().written().isEmpty()) {
      return placed;
    }
    try {
      Shelter.Gap gap = Shelter.withGap(Shelter.fromTheFirstOfTheUser(Shelter.history(document)));
      Placed sheltered = inGap(document, gap, context, planned);
      return sheltered.verified().isBetterThan(placed.verified()) ? sheltered : placed;
    } catch (InputFailure noBetter) {
      return placed;
    }
  }

  private Placed inGap(
      Document document, Shelter.Gap gap, Context context, List<TranslatedDeclaration> planned) {
    return verify(
        Replay.from(coq, document, gap.before(), List.of()), gap.after(), context, planned);
  }

  private Placed verify(
      Replay front,
      List<DocumentEntry> rest,
      Context context,
      List<TranslatedDeclaration> planned) {
    TranslationVerifier.Verified verified =
        new TranslationVerifier(coq, channel)
            .verify(
                front.document(),
                context,
                planned,
                (declaration, script) -> {
                  if (!told.contains(declaration.executed())) {
                    accepted.accept(declaration, script);
                  }
                  if (declaration.fallbacks().isEmpty()
                      && declaration.refusals().stream()
                          .noneMatch(each -> each.diagnostic().cause().isBug())) {
                    told.add(declaration.executed());
                  }
                });
    return new Placed(front, verified, rest);
  }
}
