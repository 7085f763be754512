package smltocoq.session.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import smltocoq.session.Event;
import smltocoq.session.Event.Contract.Search;
import smltocoq.session.document.Claim;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Development;
import smltocoq.session.document.Document;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.Draft;
import smltocoq.session.document.Passage;
import smltocoq.session.document.Replay;

/** Searches in depth for the proof of a claim that is already in the document. */
public final class DeepSearch {
  private final Services services;
  private final CoqLink coq;
  private final PassageRunner passages;

  public DeepSearch(Services services) {
    this.services = services;
    this.coq = services.coq();
    this.passages = new PassageRunner(coq, services.channel());
  }

  /**
   * The document with the claim proved from what stands before it, or with how the search ended.
   */
  public Document inPlace(Document document, Claim claim) {
    return inPlace(document, claim, new KnownFacts(coq, document, claim));
  }

  /** The same, but the claim goes where {@code :prove} would open it if later facts may help. */
  public Document withAllFacts(Document document, Claim claim) {
    services
        .channel()
        .emit(new Event.Progress("proving " + claim.name().label() + " in depth", false));
    KnownFacts facts = new KnownFacts(coq, document, claim);
    if (claim.isProved() || !facts.anyComesLater()) {
      return inPlace(document, claim, facts);
    }
    Draft.Target target = new ClaimProofs(coq).target(document, claim);
    ProofSearch.Result result =
        new ProofSearch(services, Depth.DEEP, target.front(), target.claim())
            .run(facts, document.declaredByUser());
    Document proved = result.document();
    if (proved != null) {
      return finished(Replay.of(coq, proved, target.parked(), List.of()), target.dependents());
    }
    // There the user's settings were in force, and may have been in the way.
    return document.mayNeedShelter() && result.claim().trials().search() == Search.GAVE_UP
        ? inPlace(document, claim, facts)
        : document.noting(claim, result.claim().trials());
  }

  private Document inPlace(Document document, Claim claim, KnownFacts facts) {
    Document front = document.before(claim::isSame);
    Set<String> taken = document.declaredByUser();
    ProofSearch.Result result =
        new ProofSearch(services, Depth.DEEP, front, claim).run(facts, taken);
    Document proved = result.document();
    if (proved == null) {
      return document.noting(claim, result.claim().trials());
    }
    List<DocumentEntry> rest = document.after(document.through(claim::isSame));
    return finished(Replay.of(coq, proved, rest, List.of()), List.of());
  }

  /** Brings back the user's work that waited for the claim. */
  private Document finished(Replay replay, List<List<Passage>> dependents) {
    List<List<Passage>> waiting = new ArrayList<>(dependents);
    waiting.addAll(replay.setAside());
    Development development = Development.of(replay.document());
    for (List<Passage> piece : waiting) {
      development = passages.resume(development, piece);
    }
    return development.document();
  }
}
