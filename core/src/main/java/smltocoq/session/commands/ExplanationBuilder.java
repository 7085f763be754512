package smltocoq.session.commands;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import smltocoq.gallina.Printer;
import smltocoq.gallina.Segment;
import smltocoq.session.Code;
import smltocoq.session.Event;
import smltocoq.session.Event.Explanation.Link;
import smltocoq.session.Event.Explanation.Note;
import smltocoq.session.document.Document;
import smltocoq.session.document.ProofListing;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.source.Span;
import smltocoq.translate.state.Finding;

/** Builds the answer to {@code :explain} from the origins that the printer keeps. */
final class ExplanationBuilder {
  /** Narrower than usual, so that the Gallina more often fits beside the SML. */
  private static final int WIDTH = 60;

  private static final int INDENT = 2;

  private final Span whole;
  private final Deque<Opened> open = new ArrayDeque<>();
  private final Set<Link> links = new LinkedHashSet<>();

  private int printed;

  private record Opened(Span origin, int start) {}

  private ExplanationBuilder(Span whole) {
    this.whole = whole;
  }

  static Event.Explanation of(TranslatedDeclaration declaration, Document document, int columns) {
    ExplanationBuilder builder = new ExplanationBuilder(declaration.dec().span());
    // All the Gallina of a bare expression counts as derived.
    boolean withDerived = declaration.dec().isExpression();
    int width = Math.min(WIDTH, columns - INDENT);
    Printer.segments(declaration.sentences(), withDerived, width).forEach(builder::add);
    builder.closeDownTo(0);
    Set<Note> notes = new LinkedHashSet<>();
    for (Finding.Note note : declaration.findings(Finding.Note.class)) {
      notes.add(new Note(note.rule(), note.text()));
    }
    for (Event.Fallback fallback : declaration.fallbacks()) {
      notes.add(new Note("fallback", fallback.summary() + "."));
    }
    for (Event.Refusal refusal : declaration.refusals()) {
      notes.add(new Note("not translated", refusal.diagnostic().message()));
    }
    ProofListing listing =
        new ProofListing(declaration.translation().steps(withDerived, width), document);
    return new Event.Explanation(
        Code.sml(builder.whole.text()),
        Code.coq(listing.text()),
        builder.links.stream().map(link -> moved(link, listing)).distinct().toList(),
        List.copyOf(notes));
  }

  private static Link moved(Link link, ProofListing listing) {
    return new Link(
        link.smlStart(),
        link.smlEnd(),
        listing.moved(link.gallinaStart()),
        listing.moved(link.gallinaEnd()));
  }

  private void add(Segment segment) {
    List<Span> origins = segment.origins();
    int shared = 0;
    for (Opened opened : open) {
      if (shared == origins.size() || !opened.origin().equals(origins.get(shared))) {
        break;
      }
      shared++;
    }
    closeDownTo(shared);
    for (Span origin : origins.subList(shared, origins.size())) {
      open.addLast(new Opened(origin, printed));
    }
    printed += segment.text().length();
  }

  private void closeDownTo(int depth) {
    while (open.size() > depth) {
      Opened opened = open.removeLast();
      Span origin = opened.origin();
      if (whole.contains(origin)) {
        int start = origin.start() - whole.start();
        links.add(new Link(start, origin.end() - whole.start(), opened.start(), printed));
      }
    }
  }
}
