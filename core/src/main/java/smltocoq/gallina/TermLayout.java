package smltocoq.gallina;

import static smltocoq.gallina.Doc.LINE;
import static smltocoq.gallina.Doc.NEWLINE;
import static smltocoq.gallina.Doc.bracket;
import static smltocoq.gallina.Doc.concat;
import static smltocoq.gallina.Doc.fill;
import static smltocoq.gallina.Doc.group;
import static smltocoq.gallina.Doc.keyword;
import static smltocoq.gallina.Doc.nest;
import static smltocoq.gallina.Doc.text;
import static smltocoq.gallina.Doc.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import smltocoq.gallina.Operator.Associativity;

/** Lays out terms, with the parentheses that their levels ask for. */
final class TermLayout implements Term.Visitor<Doc> {
  private static final TermLayout INSTANCE = new TermLayout();

  /** An application this narrow keeps its last argument's {@code (fun x =>} on its own line. */
  private static final int SHORT_CALL = 30;

  private TermLayout() {}

  static Doc of(Term term) {
    return at(term, Levels.OPEN);
  }

  static Doc at(Term term, int level) {
    Doc doc = term.accept(INSTANCE);
    return Levels.of(term) > level ? bracket("(", doc, ")") : doc;
  }

  static List<Doc> all(List<Term> terms, int level) {
    List<Doc> docs = new ArrayList<>(terms.size());
    for (Term term : terms) {
      docs.add(at(term, level));
    }
    return docs;
  }

  /**
   * Whether this is a short call of names and then a function, as in {@code f x (fun y => ...)}.
   */
  static boolean endsInFunction(Term term) {
    if (!(term instanceof Term.App app) || !(app.function().bare() instanceof Term.Ref head)) {
      return false;
    }
    int last = app.arguments().size() - 1;
    int width = head.name().length();
    for (Term argument : app.arguments().subList(0, last)) {
      width += argument.bare() instanceof Term.Ref ref ? ref.name().length() + 1 : SHORT_CALL;
    }
    return width < SHORT_CALL && app.arguments().get(last).bare() instanceof Term.Fun;
  }

  /** The width of a function, or of a call that ends in one, up to its {@code =>}. */
  static int opening(Term term) {
    if (term instanceof Term.Fun function) {
      return head(function).width;
    }
    Term.App call = (Term.App) term;
    int last = call.arguments().size() - 1;
    Term names = Term.app(call.function(), call.arguments().subList(0, last));
    return of(names).width + " (".length() + opening(call.arguments().get(last).bare());
  }

  private static Doc head(Term.Fun function) {
    List<Doc> binders = Phrases.binders(function.binders());
    Doc head =
        binders.size() <= 3
            ? words(keyword("fun"), Doc.join(Doc.SPACE, binders))
            : Doc.spread(4, keyword("fun"), binders);
    return concat(head, text(" =>"));
  }

  @Override
  public Doc visit(Term.Ref term) {
    return text(term.explicit() ? "@" + term.name() : term.name());
  }

  @Override
  public Doc visit(Term.App term) {
    Term function = term.function();
    Doc head =
        at(function, function.bare() instanceof Term.Match ? Levels.ARGUMENT : Levels.APPLICATION);
    if (!endsInFunction(term)) {
      return Doc.spread(2, head, all(term.arguments(), Levels.ARGUMENT));
    }
    int last = term.arguments().size() - 1;
    Doc names = Doc.join(Doc.SPACE, all(term.arguments().subList(0, last), Levels.ARGUMENT));
    return words(head, names, concat(text("("), of(term.arguments().get(last)), text(")")));
  }

  @Override
  public Doc visit(Term.Named term) {
    return bracket("(", Phrases.hang(text(term.name() + " :="), term.value(), Levels.OPEN), ")");
  }

  /** A chain of operators of one level is laid out as one list, without recursion. */
  @Override
  public Doc visit(Term.Infix term) {
    Operator first = term.operator();
    boolean left = first.associativity() == Associativity.LEFT;
    List<Doc> items = new ArrayList<>();
    Term.Infix link = term;
    Doc pending = Doc.EMPTY;
    while (true) {
      Doc symbol = text(link.operator().symbol());
      Doc side = at(left ? link.right() : link.left(), first.level() - 1);
      items.add(words(side, left ? pending : symbol));
      pending = symbol;
      Term rest = left ? link.left() : link.right();
      if (rest.bare() instanceof Term.Infix next && chains(first, next.operator())) {
        link = next;
      } else {
        items.add(words(at(rest, restLevel(first, rest)), left ? pending : Doc.EMPTY));
        break;
      }
    }
    if (left) {
      Collections.reverse(items);
    }
    return fill(Doc.EMPTY, items);
  }

  private static boolean chains(Operator outer, Operator inner) {
    return outer.level() == inner.level()
        && outer.associativity() == inner.associativity()
        && outer.associativity() != Associativity.NONE;
  }

  private static int restLevel(Operator operator, Term rest) {
    boolean quantifier = rest.bare() instanceof Term.Quantified;
    return operator.equals(Operator.ARROW) && quantifier ? Levels.OPEN : operator.level() - 1;
  }

  @Override
  public Doc visit(Term.Prefix term) {
    return words(text(term.operator().symbol()), at(term.operand(), term.operator().level() - 1));
  }

  @Override
  public Doc visit(Term.Int term) {
    return Doc.styled(term.value().toString(), Segment.Style.NUMBER);
  }

  @Override
  public Doc visit(Term.Real term) {
    return Doc.styled(Lexemes.real(term.value()), Segment.Style.NUMBER);
  }

  @Override
  public Doc visit(Term.Char term) {
    return Doc.styled(Lexemes.character(term.code()), Segment.Style.STRING);
  }

  @Override
  public Doc visit(Term.Text term) {
    String bytes = term.bytes();
    if (bytes.length() <= Levels.LONGEST_STRING) {
      return Doc.styled(Lexemes.string(bytes), Segment.Style.STRING);
    }
    List<Term> pieces = new ArrayList<>();
    for (int i = 0; i < bytes.length(); i += Levels.LONGEST_STRING) {
      pieces.add(
          new Term.Text(bytes.substring(i, Math.min(bytes.length(), i + Levels.LONGEST_STRING))));
    }
    return of(Term.app("Literals.long_string", Term.list(pieces)));
  }

  @Override
  public Doc visit(Term.Tuple term) {
    return bracket("(", fill(text(","), all(term.items(), Levels.OPEN)), ")");
  }

  @Override
  public Doc visit(Term.Product term) {
    return fill(text(" *"), all(term.factors(), Levels.PRODUCT - 1));
  }

  @Override
  public Doc visit(Term.ListOf term) {
    List<Term> items = term.items();
    if (items.size() <= Levels.LONGEST_LIST) {
      return bracket("[", fill(text(";"), all(items, Levels.OPEN)), "]");
    }
    List<Term> pieces = new ArrayList<>();
    int size = Levels.LONGEST_LIST / 5;
    for (int i = 0; i < items.size(); i += size) {
      pieces.add(Term.list(items.subList(i, Math.min(items.size(), i + size))));
    }
    return of(Term.app("Literals.long_list", Term.list(pieces)));
  }

  @Override
  public Doc visit(Term.RecordOf term) {
    List<Doc> fields =
        term.fields().stream()
            .map(field -> Phrases.hang(text(field.name() + " :="), field.value(), Levels.OPEN))
            .toList();
    return group(bracket("{| ", Doc.join(concat(text(";"), LINE), fields), " |}"));
  }

  @Override
  public Doc visit(Term.Fun term) {
    return Phrases.hang(head(term), term.body(), Levels.OPEN);
  }

  @Override
  public Doc visit(Term.Quantified term) {
    Doc head =
        Doc.spread(
            4, keyword(term.universal() ? "forall" : "exists"), Phrases.binders(term.binders()));
    return Phrases.hang(concat(head, text(",")), term.body(), Levels.OPEN);
  }

  @Override
  public Doc visit(Term.Let term) {
    Doc head =
        Phrases.head(
            words(keyword("let"), text(term.name())), Phrases.binders(term.binders()), term.type());
    return let(head, term.value(), term.body());
  }

  @Override
  public Doc visit(Term.LetPattern term) {
    Binder pattern = term.pattern();
    Term bound = pattern.bound().get(0);
    Term type = pattern.type();
    Doc start = keyword(term.keyword());
    if (!term.keyword().equals("let")) {
      return let(words(start, Phrases.binder(pattern)), term.value(), term.body());
    }
    if (pattern.kind() != Binder.Kind.PATTERN) {
      return let(Phrases.head(words(start, of(bound)), List.of(), type), term.value(), term.body());
    }
    Term value = type == null ? term.value() : Term.typed(term.value(), type);
    Binder untyped = new Binder(Binder.Kind.PATTERN, pattern.bound(), null);
    return let(words(start, Phrases.binder(untyped)), value, term.body());
  }

  private static Doc let(Doc head, Term value, Term body) {
    Doc binding = words(Phrases.defines(head, value), keyword("in"));
    boolean more = body.bare() instanceof Term.Let || body.bare() instanceof Term.LetPattern;
    Doc rest = of(body);
    return more ? concat(binding, NEWLINE, rest) : group(binding, LINE, rest);
  }

  @Override
  public Doc visit(Term.If term) {
    return group(branches(term));
  }

  /** The branches of an {@code if} and of each {@code else if} after it break together. */
  private static Doc branches(Term.If term) {
    Doc test = words(keyword("if"), nest(3, at(term.condition(), Levels.OPERAND)), keyword("then"));
    Doc yes =
        Phrases.hang(
            test, term.yes(), term.yes().bare() instanceof Term.If ? Levels.OPERAND : Levels.OPEN);
    if (term.no().bare() instanceof Term.If next) {
      Doc rest =
          term.no() instanceof Term.Origin origin
              ? Doc.from(origin.span(), branches(next))
              : branches(next);
      return concat(yes, LINE, words(keyword("else"), rest));
    }
    return concat(yes, LINE, Phrases.hang(keyword("else"), term.no(), Levels.OPEN));
  }

  @Override
  public Doc visit(Term.Match term) {
    Doc scrutinees = nest(6, fill(text(","), all(term.scrutinees(), Levels.SCRUTINEE)));
    Doc returns =
        term.returns() == null
            ? Doc.EMPTY
            : words(keyword("return"), at(term.returns(), Levels.OPERAND));
    Doc gap = term.cases().size() > 1 ? NEWLINE : LINE;
    List<Doc> parts = new ArrayList<>();
    parts.add(words(keyword("match"), scrutinees, returns, keyword("with")));
    for (Term.Case branch : term.cases()) {
      Doc patterns = fill(text(","), all(branch.patterns(), Levels.SCRUTINEE));
      if (!branch.alternatives().isEmpty()) {
        List<Doc> rows = new ArrayList<>(List.of(patterns));
        branch.alternatives().forEach(row -> rows.add(fill(text(","), all(row, Levels.SCRUTINEE))));
        patterns = fill(text(" |"), rows);
      }
      parts.add(
          bracket(
              "| ", Phrases.hang(concat(patterns, text(" =>")), branch.body(), Levels.OPEN), ""));
    }
    parts.add(keyword("end"));
    return group(Doc.join(gap, parts));
  }

  @Override
  public Doc visit(Term.As term) {
    return words(at(term.term(), Levels.APPLICATION), keyword("as"), text(term.name()));
  }

  @Override
  public Doc visit(Term.Fix term) {
    List<Doc> parts = new ArrayList<>();
    for (Term.Recursive function : term.functions()) {
      String start = !parts.isEmpty() ? "with" : term.corecursive() ? "cofix" : "fix";
      parts.add(Phrases.recursive(keyword(start), function));
    }
    if (parts.size() > 1) {
      parts.add(words(keyword("for"), text(term.chosen())));
    }
    return Doc.join(NEWLINE, parts);
  }

  @Override
  public Doc visit(Term.Typed term) {
    return bracket(
        "(", Phrases.head(at(term.term(), Levels.OPERAND - 1), List.of(), term.type()), ")");
  }

  @Override
  public Doc visit(Term.Scoped term) {
    return concat(at(term.term(), Levels.ATOM), text("%" + term.key()));
  }

  @Override
  public Doc visit(Term.Ltac term) {
    return concat(keyword("ltac"), bracket(":(", Phrases.tactic(term.tactic()), ")"));
  }

  @Override
  public Doc visit(Term.Commented term) {
    return group(Lexemes.comment(term.comment()), LINE, term.term().accept(this));
  }

  @Override
  public Doc visit(Term.Origin term) {
    return Doc.from(term.span(), term.term().accept(this));
  }
}
