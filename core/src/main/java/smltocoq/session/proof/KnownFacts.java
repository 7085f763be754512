package smltocoq.session.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import smltocoq.coq.Script;
import smltocoq.coq.Vernacular;
import smltocoq.session.Event;
import smltocoq.session.StandingCause;
import smltocoq.session.document.Claim;
import smltocoq.session.document.ClaimName;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Document;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.Generated;
import smltocoq.session.document.Shelter;
import smltocoq.session.document.Verdicts;

/**
 * Finds what a search for a claim's proof may use: the contracts, laws and lemmas that bear on it
 * and rest on nothing admitted. The claim itself is admitted, so none of them rests on it.
 */
final class KnownFacts {
  /** Each fact costs questions to Coq, so only the latest are taken. */
  private static final int MOST = 40;

  private final CoqLink coq;
  private final Document document;
  private final Claim claim;
  private final Verdicts verdicts;
  private final List<DocumentEntry> earlier;
  private final Reach reach;

  /** The document has the claim in its own place, or ends just before it. */
  KnownFacts(CoqLink coq, Document document, Claim claim) {
    this.coq = coq;
    this.document = document;
    this.claim = claim;
    this.verdicts = new Verdicts(coq, document);
    this.earlier = document.before(claim::isSame).entries();
    this.reach = new Reach(earlier, Generated.identifiers(List.of(claim.step())));
  }

  /** The contracts of the functions that the claim's statement or its function calls. */
  List<String> contractsOfCallees(Document front, Script state) {
    Set<String> called = Generated.identifiers(List.of(claim.step()));
    earlier.stream()
        .filter(Generated.class::isInstance)
        .reduce((one, later) -> later)
        .ifPresent(last -> called.addAll(Generated.identifiers(((Generated) last).steps())));
    return known(
        state,
        theorems(
            front.claims(),
            each -> !each.name().law() && called.contains(each.step().subject().identifier())));
  }

  /** All that bears on the claim and can be named in a state that follows {@code front}. */
  List<String> all(Document front, Script state) {
    List<String> names = theorems(front.claims(), this::bears);
    names.addAll(lemmas(document.written()));
    names.addAll(claim.step().subject().hypotheses());
    return known(state, names.subList(Math.max(0, names.size() - MOST), names.size()));
  }

  /** Whether something that bears on the claim was proved only after it. */
  boolean anyComesLater() {
    List<DocumentEntry> history = Shelter.history(document);
    List<DocumentEntry> later = history.subList(history.indexOf(claim) + 1, history.size());
    List<Claim> claims =
        later.stream().filter(Claim.class::isInstance).map(Claim.class::cast).toList();
    return !lemmas(later).isEmpty()
        || (claim.isTopLevelTheorem() && !theorems(claims, this::bears).isEmpty());
  }

  private boolean bears(Claim other) {
    return reach.isConcernOf(Generated.identifiers(List.of(other.step())));
  }

  private List<String> theorems(List<Claim> claims, Predicate<Claim> wanted) {
    Map<ClaimName, String> names = new LinkedHashMap<>();
    for (Claim known : claims) {
      ClaimName.Kind kind = known.name().kind();
      if ((kind == ClaimName.Kind.THEOREM || kind == claim.name().kind())
          && known.isProved()
          && wanted.test(known)
          && verdicts.isClosed(known)) {
        names.put(known.name(), known.constantFrom(claim.enclosure()));
      }
    }
    return new ArrayList<>(names.values());
  }

  private List<String> lemmas(List<DocumentEntry> entries) {
    List<String> names = new ArrayList<>();
    for (DocumentEntry entry : entries) {
      if (entry instanceof DocumentEntry.Authored authored && !authored.copy()) {
        Set<String> bearing = new HashSet<>();
        authored.sentences().stream()
            .filter(
                each -> Vernacular.isStatement(each) && reach.isConcernOf(Vernacular.words(each)))
            .forEach(each -> bearing.addAll(Vernacular.declared(each)));
        for (Event.Status.Item lemma :
            bearing.isEmpty() ? List.<Event.Status.Item>of() : verdicts.lemmas(authored)) {
          if (lemma.cause() instanceof StandingCause.Proof proof
              && proof.restsOn().isEmpty()
              && bearing.contains(lemma.name().substring(lemma.name().lastIndexOf('.') + 1))) {
            names.add(lemma.name());
          }
        }
      }
    }
    return names;
  }

  private List<String> known(Script state, List<String> names) {
    return names.stream().distinct().filter(name -> coq.knows(state, name)).toList();
  }
}
