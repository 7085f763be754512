package smltocoq.session.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import smltocoq.coq.Script;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.ExecutedDeclaration;
import smltocoq.session.run.InputFailure;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.source.Diagnostic;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.state.Context;

/** Has Coq accept translations. One that it rejects is our bug, and counts as refused. */
public final class TranslationVerifier {
  private final CoqLink coq;
  private final EventChannel channel;

  /**
   * The declarations as they finally stand, and the document with their Gallina.
   *
   * @param objections what Coq said of each declaration that it rejected
   */
  public record Verified(
      Document document, List<TranslatedDeclaration> declarations, List<String> objections) {}

  public TranslationVerifier(CoqLink coq, EventChannel channel) {
    this.coq = coq;
    this.channel = channel;
  }

  /**
   * Adds declarations to a document.
   *
   * @param context the one in which the first of them was translated
   * @param accepted gets each declaration with the state of Coq just after it
   */
  public Verified verify(
      Document front,
      Context context,
      List<TranslatedDeclaration> planned,
      BiConsumer<TranslatedDeclaration, Script> accepted) {
    List<TranslatedDeclaration> declarations = new ArrayList<>(planned);
    List<String> objections = new ArrayList<>();
    Document document = front;
    for (int i = 0; i < declarations.size(); i++) {
      try {
        document = append(document, declarations.get(i));
        accepted.accept(declarations.get(i), document.script());
      } catch (CoqLink.Rejection rejection) {
        objections.add(rejection.answer());
        Context before = i == 0 ? context : declarations.get(i - 1).context();
        refuseFirst(declarations.subList(i, declarations.size()), before);
        document = appendRefused(document, declarations.get(i));
      }
    }
    return new Verified(document, declarations, objections);
  }

  private Document append(Document front, TranslatedDeclaration declaration)
      throws CoqLink.Rejection {
    Document document = front;
    boolean mayBeUndefined = false;
    for (DocumentEntry entry : Generated.entries(declaration)) {
      document = coq.append(document, entry);
      mayBeUndefined |= entry instanceof Generated generated && generated.mayLeaveObligations();
    }
    if (mayBeUndefined && coq.isAvailable()) {
      coq.requireNoObligations(document.script());
    }
    return document;
  }

  private Document appendRefused(Document front, TranslatedDeclaration refused) {
    try {
      return append(front, refused);
    } catch (CoqLink.Rejection rejection) {
      throw new InputFailure(
          Diagnostic.Cause.COQ, "Coq accepts nothing at this point: " + rejection.answer());
    }
  }

  /** The others were translated as if the first had its Gallina, so they are translated again. */
  private void refuseFirst(List<TranslatedDeclaration> rest, Context before) {
    TranslatedDeclaration refused =
        TranslatedDeclaration.refusedByBug(
            before, rest.get(0).executed(), new Cause.RejectedByCoq());
    List<ExecutedDeclaration> later =
        rest.stream().skip(1).map(TranslatedDeclaration::executed).toList();
    rest.clear();
    rest.add(refused);
    rest.addAll(TranslatedDeclaration.translate(refused.context(), later, channel));
  }
}
