package smltocoq.session.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import smltocoq.coq.Script;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.ExecutedDeclaration;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.translate.state.Context;

/** Has Coq accept translations. What it takes in no form is our bug, and counts as refused. */
public final class TranslationVerifier {
  private final CoqLink coq;
  private final EventChannel channel;

  /**
   * The declarations as they finally stand, and the document with their Gallina.
   *
   * @param objections what Coq said of each declaration that it took in no form
   */
  public record Verified(
      Document document, List<TranslatedDeclaration> declarations, List<String> objections) {
    /** Whether Coq took all of the Gallina in its first form. */
    boolean isFaultless() {
      return objections.isEmpty() && fallbacks() == 0;
    }

    boolean isBetterThan(Verified other) {
      return objections.size() == other.objections.size()
          ? fallbacks() < other.fallbacks()
          : objections.size() < other.objections.size();
    }

    private int fallbacks() {
      return declarations.stream().mapToInt(each -> each.fallbacks().size()).sum();
    }
  }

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
      Context before = i == 0 ? context : declarations.get(i - 1).context();
      Negotiation.Result result =
          new Negotiation(coq, document, before).settle(declarations.get(i));
      document = result.document();
      objections.addAll(result.objections());
      if (result.changed()) {
        replaceFirst(declarations.subList(i, declarations.size()), result.declaration());
      }
      accepted.accept(result.declaration(), document.script());
    }
    return new Verified(document, declarations, objections);
  }

  /** The others were translated against the first as it was, so they are translated again. */
  private void replaceFirst(List<TranslatedDeclaration> rest, TranslatedDeclaration first) {
    List<ExecutedDeclaration> later =
        rest.stream().skip(1).map(TranslatedDeclaration::executed).toList();
    rest.clear();
    rest.add(first);
    rest.addAll(TranslatedDeclaration.translate(first.context(), later, channel));
  }
}
