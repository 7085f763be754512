package smltocoq.gallina;

import static smltocoq.gallina.Doc.LINE;
import static smltocoq.gallina.Doc.bracket;
import static smltocoq.gallina.Doc.concat;
import static smltocoq.gallina.Doc.group;
import static smltocoq.gallina.Doc.keyword;
import static smltocoq.gallina.Doc.nest;
import static smltocoq.gallina.Doc.text;
import static smltocoq.gallina.Doc.words;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out what terms and sentences share: binders, heads, bodies and tactics. */
final class Phrases {
  private Phrases() {}

  static List<Doc> binders(List<Binder> binders) {
    return binders.stream().map(Phrases::binder).toList();
  }

  static Doc binder(Binder binder) {
    Doc bound = Doc.fill(Doc.EMPTY, TermLayout.all(binder.bound(), Levels.ARGUMENT));
    Term type = binder.type();
    Doc typed = bound;
    if (type != null) {
      Doc shown = TermLayout.of(type);
      typed = binder.bound().isEmpty() ? shown : concat(bound, text(" : "), nest(2, shown));
    }
    return switch (binder.kind()) {
      case EXPLICIT -> type == null ? typed : bracket("(", typed, ")");
      case IMPLICIT -> bracket("{", typed, "}");
      case CLASS -> bracket("`{", typed, "}");
      case PATTERN -> concat(text("'"), type == null ? typed : bracket("(", typed, ")"));
    };
  }

  /** {@code start binders : type}. */
  static Doc head(Doc start, List<Doc> binders, @Nullable Term type) {
    Doc head = Doc.spread(4, start, binders);
    return type == null
        ? head
        : concat(head, text(" :"), nest(4, group(LINE, TermLayout.of(type))));
  }

  /** {@code head := body}. */
  static Doc defines(Doc head, Term body) {
    Term shown = body.bare() instanceof Term.Product ? Term.scoped(body, "type") : body;
    Doc start = concat(head, text(" :="));
    return opensWithEval(shown)
        ? concat(
            start, nest(2, group(LINE, Doc.bracket("(", TermLayout.at(shown, Levels.BODY), ")"))))
        : hang(start, shown, Levels.BODY);
  }

  /** Straight after {@code :=}, Coq reads the name {@code Eval} as its own command. */
  private static boolean opensWithEval(Term body) {
    Term first = body.bare();
    while (true) {
      if (first instanceof Term.App app) {
        first = app.function().bare();
      } else if (first instanceof Term.Infix infix) {
        first = infix.left().bare();
      } else if (first instanceof Term.Commented commented) {
        first = commented.term().bare();
      } else {
        return first instanceof Term.Ref ref
            && (ref.name().equals("Eval") || ref.name().startsWith("Eval."));
      }
    }
  }

  /** A body beside its head if it fits, else indented below; a function opens beside the head. */
  static Doc hang(Doc head, Term body, int level) {
    Doc doc = TermLayout.at(body, level);
    if (body.bare() instanceof Term.Fun || TermLayout.endsInFunction(body.bare())) {
      return concat(head, Doc.hanging(TermLayout.opening(body.bare()), doc));
    }
    return concat(head, nest(2, group(LINE, doc)));
  }

  static Doc recursive(Doc start, Term.Recursive function) {
    List<Doc> binders = new ArrayList<>(binders(function.binders()));
    if (function.struct() != null) {
      binders.add(concat(text("{"), keyword("struct"), text(" " + function.struct() + "}")));
    }
    Doc head = head(words(start, Doc.defined(function.name())), binders, function.type());
    return hang(concat(head, text(" :=")), function.body(), Levels.OPEN);
  }

  /** Each comment on a line of its own, and then the document. */
  static Doc after(List<String> comments, Doc doc) {
    List<Doc> lines = new ArrayList<>();
    comments.forEach(comment -> lines.add(Lexemes.comment(comment)));
    lines.add(doc);
    return Doc.join(Doc.NEWLINE, lines);
  }

  static Doc tactic(Tactic tactic) {
    return tactic.accept(new TacticLayout());
  }

  private static final class TacticLayout implements Tactic.Visitor<Doc> {
    @Override
    public Doc visit(Tactic.Call call) {
      return Doc.spread(2, text(call.name()), TermLayout.all(call.arguments(), Levels.ARGUMENT));
    }

    @Override
    public Doc visit(Tactic.Then then) {
      return Doc.fill(text(";"), each(then.steps()));
    }

    @Override
    public Doc visit(Tactic.Choice choice) {
      return words(
          text(choice.keyword()), bracket("[", Doc.fill(text(" |"), each(choice.options())), "]"));
    }

    @Override
    public Doc visit(Tactic.Control control) {
      Doc body = control.body().accept(this);
      return words(
          text(control.keyword()),
          control.body() instanceof Tactic.Then ? bracket("(", body, ")") : body);
    }

    private List<Doc> each(List<Tactic> tactics) {
      return tactics.stream().map(tactic -> tactic.accept(this)).toList();
    }
  }
}
