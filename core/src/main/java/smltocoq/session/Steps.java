package smltocoq.session;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import smltocoq.coq.Enclosure;
import smltocoq.coq.Sentences;
import smltocoq.coq.Vernacular;
import smltocoq.eval.BoundContract;
import smltocoq.gallina.Printer;
import smltocoq.gallina.Sentence;
import smltocoq.source.Span;
import smltocoq.translate.state.Finding;

/** Cuts a declaration's Gallina into steps, so that each thing left to prove is one by itself. */
final class Steps {
  private final Origin origin;
  private final Declaration declaration;
  private final String text;
  private final List<Sentences.Sentence> sentences;
  private final List<Step> steps = new ArrayList<>();
  private final Deque<Finding.Claim> theorems;
  private final Deque<Finding.Obligations> obligations;
  private Enclosure enclosure = Enclosure.NONE;
  private int outermostStart;
  private int copied;

  private Steps(Origin origin, Declaration declaration) {
    this.origin = origin;
    this.declaration = declaration;
    this.text = declaration.gallina(true);
    this.theorems = new ArrayDeque<>(declaration.findings(Finding.Claim.class));
    this.obligations = new ArrayDeque<>(declaration.findings(Finding.Obligations.class));
    this.sentences =
        theorems.isEmpty() && obligations.isEmpty() ? List.of() : Sentences.split(text).complete();
  }

  static List<Step> of(Origin origin, Declaration declaration) {
    return new Steps(origin, declaration).cut();
  }

  private List<Step> cut() {
    for (int i = 0; i < sentences.size(); i++) {
      outermostStart = enclosure.isEmpty() ? sentences.get(i).start() : outermostStart;
      enclosure = enclosure.after(sentences.get(i).text());
      if (!theorems.isEmpty() && cutTheorem(i, theorems.element())) {
        theorems.remove();
      } else if (!obligations.isEmpty() && cutObligations(i, obligations.element())) {
        obligations.remove();
      }
    }
    copyUpTo(text.length());
    return steps;
  }

  private boolean cutTheorem(int at, Finding.Claim claim) {
    int last = lastOf(at, List.of(claim.sentence()));
    if (last < 0) {
      return false;
    }
    Sentences.Sentence statement = sentences.get(at);
    add(
        at,
        last,
        new Claim.Subject(
            Claim.Kind.THEOREM,
            smlName(claim.function().name(), claim.contract()),
            claim.sentence().name(),
            statement.text(),
            text.substring(statement.end(), sentences.get(last).end()).strip(),
            enclosure,
            claim.contract()));
    return true;
  }

  private boolean cutObligations(int at, Finding.Obligations open) {
    int last = lastOf(at, open.sentences());
    if (last < 0) {
      return false;
    }
    String function = open.function().name();
    Span contract = contractOf(function);
    add(
        at,
        last,
        new Claim.Subject(
            Claim.Kind.TERMINATION,
            smlName(function, contract),
            definedBefore(at),
            "",
            text.substring(sentences.get(at).start(), sentences.get(last).end()),
            enclosure,
            contract));
    return true;
  }

  /** Where the wanted sentences end if they start here, however they are laid out; else -1. */
  private int lastOf(int start, List<Sentence> wanted) {
    int at = start;
    for (String sentence : Printer.sentences(wanted)) {
      if (at == sentences.size() || !dense(sentence).equals(dense(sentences.get(at++).text()))) {
        return -1;
      }
    }
    return at - 1;
  }

  private String definedBefore(int at) {
    for (int i = at - 1; ; i--) {
      String sentence = sentences.get(i).text();
      if (Vernacular.command(sentence).equals("Equations")) {
        return Vernacular.declared(sentence).get(0);
      }
    }
  }

  private Span contractOf(String function) {
    return declaration.findings(Finding.Claim.class).stream()
        .filter(claim -> claim.function().name().equals(function))
        .map(Finding.Claim::contract)
        .findFirst()
        .orElse(declaration.dec().span());
  }

  private String smlName(String function, Span contract) {
    return declaration.executed().contracts().stream()
        .filter(bound -> bound.contract().span().equals(contract))
        .map(BoundContract::name)
        .findFirst()
        .orElse(function);
  }

  private void add(int first, int last, Claim.Subject subject) {
    // A cut before the module around the claim leaves a place for the user's lemmas.
    copyUpTo(Math.max(copied, outermostStart));
    copyUpTo(sentences.get(first).start());
    steps.add(Claim.admitted(origin, subject));
    copied = sentences.get(last).end();
  }

  private void copyUpTo(int offset) {
    String piece = text.substring(copied, offset).stripTrailing().replaceFirst("^\\n+", "");
    if (!piece.isEmpty()) {
      steps.add(new Step.Generated(origin, piece));
    }
    copied = offset;
  }

  private static String dense(String sentence) {
    return Sentences.codeOnly(sentence).replaceAll("\\s+", "");
  }
}
