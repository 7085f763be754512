package smltocoq.gallina;

import static smltocoq.gallina.Doc.LINE;
import static smltocoq.gallina.Doc.NEWLINE;
import static smltocoq.gallina.Doc.bracket;
import static smltocoq.gallina.Doc.concat;
import static smltocoq.gallina.Doc.defined;
import static smltocoq.gallina.Doc.group;
import static smltocoq.gallina.Doc.keyword;
import static smltocoq.gallina.Doc.nest;
import static smltocoq.gallina.Doc.text;
import static smltocoq.gallina.Doc.words;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Printed.Role;
import smltocoq.source.Span;

/** Lays out declarations, and notes each of the sentences that Coq reads in them. */
final class SentenceLayout implements Sentence.Visitor<Doc> {
  private final boolean withDerived;
  private final List<Printed.Part> parts = new ArrayList<>();
  private boolean derived;
  private @Nullable Span source;

  /** The attribute that goes before the next of Coq's sentences. */
  private Doc attribute = Doc.EMPTY;

  SentenceLayout(boolean withDerived) {
    this.withDerived = withDerived;
  }

  /** What stands between each pair of boundaries in all that has been laid out so far. */
  List<Printed.Part> parts() {
    return parts;
  }

  /** One below the other, with an empty line around those that take several lines. */
  Doc all(List<Sentence> sentences) {
    List<Sentence> shown = shown(sentences);
    List<Doc> docs = shown.stream().map(sentence -> sentence.accept(this)).toList();
    List<Doc> lines = new ArrayList<>();
    for (int i = 0; i < docs.size(); i++) {
      if (i > 0) {
        Sentence previous = shown.get(i - 1).bare();
        Sentence next = shown.get(i).bare();
        boolean tall = docs.get(i - 1).width > Printer.WIDTH || docs.get(i).width > Printer.WIDTH;
        if (previous instanceof Sentence.ModuleDef && next instanceof Sentence.Import) {
          lines.add(group(LINE));
        } else if (previous instanceof Sentence.Comment
            || continues(next)
            || isDerivedBlock(shown.get(i - 1), shown.get(i))) {
          lines.add(NEWLINE);
        } else {
          lines.add(tall || next instanceof Sentence.Comment ? concat(NEWLINE, NEWLINE) : NEWLINE);
        }
      }
      lines.add(docs.get(i));
    }
    return concat(lines);
  }

  private List<Sentence> shown(List<Sentence> sentences) {
    return withDerived
        ? sentences
        : sentences.stream().filter(sentence -> !sentence.isDerived()).toList();
  }

  /** Derived sentences stand close together, and close to the declaration that they serve. */
  private static boolean isDerivedBlock(Sentence previous, Sentence next) {
    return next.isDerived()
        ? previous.isDerived() || next.bare() instanceof Sentence.Comment
        : previous.isDerived()
            && previous.bare() instanceof Sentence.Command
            && next.bare() instanceof Sentence.Inductive;
  }

  private static boolean continues(Sentence sentence) {
    return sentence instanceof Sentence.Arguments
        || sentence instanceof Sentence.Command
        || sentence instanceof Sentence.Import;
  }

  private Doc command(Sentence sentence, Doc... words) {
    return command(sentence, Role.SENTENCE, words);
  }

  private Doc command(Sentence sentence, Role role, Doc... words) {
    Doc doc = concat(words(attribute, words(words)), text("."));
    attribute = Doc.EMPTY;
    return piece(sentence, role, doc);
  }

  private Doc piece(Sentence sentence, Role role, Doc doc) {
    parts.add(new Printed.Part(sentence, role, derived, source));
    return concat(Doc.BOUNDARY, doc, Doc.BOUNDARY);
  }

  private static Doc head(String start, String name, List<Binder> binders, @Nullable Term type) {
    return Phrases.head(words(keyword(start), defined(name)), Phrases.binders(binders), type);
  }

  @Override
  public Doc visit(Sentence.Comment sentence) {
    return piece(sentence, Role.COMMENT, Lexemes.comment(sentence.text()));
  }

  @Override
  public Doc visit(Sentence.Require sentence) {
    return command(
        sentence,
        keyword("From"),
        text(sentence.root()),
        keyword("Require Import"),
        text(sentence.library()));
  }

  @Override
  public Doc visit(Sentence.Definition sentence) {
    return command(
        sentence,
        Phrases.defines(
            head("Definition", sentence.name(), sentence.binders(), sentence.type()),
            sentence.body()));
  }

  @Override
  public Doc visit(Sentence.Equations sentence) {
    String options =
        sentence.options().isEmpty() ? "" : "(" + String.join(" ", sentence.options()) + ")";
    List<Doc> functions = new ArrayList<>();
    for (Sentence.Function function : sentence.functions()) {
      functions.add(function(functions.isEmpty() ? "Equations" + options : "with", function));
    }
    return command(sentence, Doc.join(NEWLINE, functions));
  }

  private static Doc function(String start, Sentence.Function function) {
    Doc head = head(start, function.name(), function.binders(), function.type());
    Sentence.By by = function.by();
    if (by != null) {
      Doc measure = TermLayout.at(by.measure(), Levels.ARGUMENT);
      Doc order =
          by.relation() == null
              ? Doc.spread(2, keyword("by struct"), List.of(measure))
              : Doc.spread(
                  2,
                  words(keyword("by wf"), measure),
                  List.of(TermLayout.at(by.relation(), Levels.ATOM)));
      head = Doc.spread(4, head, List.of(order));
    }
    List<Doc> clauses = new ArrayList<>();
    for (Sentence.Clause clause : function.clauses()) {
      Doc left =
          Doc.spread(4, text(function.name()), TermLayout.all(clause.patterns(), Levels.ARGUMENT));
      clauses.add(
          Phrases.after(
              clause.comments(),
              Phrases.hang(concat(left, text(" :=")), clause.body(), Levels.OPEN)));
    }
    return concat(
        head, text(" :="), nest(2, NEWLINE, Doc.join(concat(text(";"), NEWLINE), clauses)));
  }

  @Override
  public Doc visit(Sentence.Fixpoint sentence) {
    List<Doc> functions = new ArrayList<>();
    for (Term.Recursive function : sentence.functions()) {
      String start =
          !functions.isEmpty() ? "with" : sentence.corecursive() ? "CoFixpoint" : "Fixpoint";
      functions.add(Phrases.recursive(keyword(start), function));
    }
    return command(sentence, Doc.join(NEWLINE, functions));
  }

  @Override
  public Doc visit(Sentence.Inductive sentence) {
    List<Doc> types = new ArrayList<>();
    for (Sentence.Data data : sentence.types()) {
      String start =
          !types.isEmpty() ? "with" : sentence.coinductive() ? "CoInductive" : "Inductive";
      types.add(
          concat(
              head(start, data.name(), data.parameters(), data.sort()),
              text(" :="),
              constructors(data.constructors())));
    }
    return command(sentence, Doc.join(NEWLINE, types));
  }

  private static Doc constructors(List<Sentence.Constructor> constructors) {
    List<Doc> docs =
        constructors.stream()
            .map(each -> Phrases.head(defined(each.name()), List.of(), each.type()))
            .toList();
    boolean commented = constructors.stream().anyMatch(each -> !each.comments().isEmpty());
    if (!commented
        && (docs.size() == 1 || constructors.stream().allMatch(each -> each.type() == null))) {
      return nest(2, group(LINE, Doc.fill(text(" |"), docs)));
    }
    List<Doc> lines = new ArrayList<>();
    for (int i = 0; i < docs.size(); i++) {
      lines.add(
          concat(
              NEWLINE,
              Phrases.after(constructors.get(i).comments(), concat(text("| "), docs.get(i)))));
    }
    return nest(2, concat(lines));
  }

  @Override
  public Doc visit(Sentence.RecordType sentence) {
    List<Doc> fields =
        sentence.fields().stream()
            .map(field -> Phrases.head(defined(field.name()), List.of(), field.value()))
            .toList();
    Doc constructor = sentence.constructor() == null ? Doc.EMPTY : defined(sentence.constructor());
    Doc head =
        words(
            head("Record", sentence.name(), sentence.parameters(), null), text(":="), constructor);
    return command(
        sentence,
        Doc.spread(
            2,
            head,
            List.of(group(bracket("{ ", Doc.join(concat(text(";"), LINE), fields), " }")))));
  }

  @Override
  public Doc visit(Sentence.Arguments sentence) {
    Doc head =
        Doc.spread(
            2,
            words(keyword("Arguments"), text(sentence.name())),
            Phrases.binders(sentence.binders()));
    return command(
        sentence,
        head,
        text(sentence.modifiers().isEmpty() ? "" : ": " + String.join(", ", sentence.modifiers())));
  }

  @Override
  public Doc visit(Sentence.Instance sentence) {
    String start = attribute.width == 0 ? "#[global] Instance" : "Instance";
    return command(
        sentence,
        Phrases.defines(
            head(start, sentence.name(), sentence.binders(), sentence.type()), sentence.body()));
  }

  @Override
  public Doc visit(Sentence.Notation sentence) {
    Operator operator = sentence.operator();
    String shape = sentence.left() + " '" + operator.symbol() + "' " + sentence.right();
    String side =
        switch (operator.associativity()) {
          case LEFT -> "left";
          case RIGHT -> "right";
          case NONE -> "no";
        };
    Doc head =
        words(
            keyword("Notation"),
            Doc.styled(Lexemes.string(shape), Segment.Style.STRING),
            text(":="));
    Doc level =
        text(
            "(at level "
                + operator.level()
                + ", "
                + side
                + " associativity)"
                + (sentence.scope() == null ? "" : " : " + sentence.scope()));
    return command(
        sentence, Doc.spread(2, head, List.of(TermLayout.at(sentence.body(), Levels.ATOM), level)));
  }

  @Override
  public Doc visit(Sentence.Abbreviation sentence) {
    Term body =
        sentence.body().bare() instanceof Term.Product
            ? Term.scoped(sentence.body(), "type")
            : sentence.body();
    Doc head =
        words(
            keyword("Notation"),
            defined(sentence.name()),
            text(String.join(" ", sentence.parameters())),
            text(":="));
    Doc doc = Doc.spread(2, head, List.of(TermLayout.at(body, 1)));
    return command(
        sentence,
        sentence.onlyParsing() ? Doc.spread(2, doc, List.of(text("(only parsing)"))) : doc);
  }

  @Override
  public Doc visit(Sentence.Theorem sentence) {
    Doc head =
        concat(head(sentence.keyword(), sentence.name(), sentence.binders(), null), text(" :"));
    Doc statement = command(sentence, Phrases.hang(head, sentence.statement(), Levels.OPEN));
    Sentence.Proof proof = sentence.proof();
    if (proof == null) {
      return statement;
    }
    if (proof.steps().isEmpty()) {
      return concat(statement, NEWLINE, command(sentence, Role.PROOF, keyword(proof.end())));
    }
    Doc start = command(sentence, Role.PROOF, keyword("Proof"));
    List<Doc> steps =
        proof.steps().stream()
            .map(step -> command(sentence, Role.PROOF, Phrases.tactic(step)))
            .toList();
    return concat(
        statement,
        NEWLINE,
        group(
            start,
            nest(2, LINE, Doc.join(LINE, steps)),
            LINE,
            command(sentence, Role.PROOF, keyword(proof.end()))));
  }

  @Override
  public Doc visit(Sentence.Parameter sentence) {
    return command(sentence, head("Parameter", sentence.name(), List.of(), sentence.type()));
  }

  @Override
  public Doc visit(Sentence.ModuleDef sentence) {
    return module(
        sentence,
        ModulePhrases.head("Module", sentence.name(), sentence.parameters(), sentence.signature()),
        sentence.name(),
        sentence.body());
  }

  @Override
  public Doc visit(Sentence.ModuleType sentence) {
    return module(
        sentence,
        ModulePhrases.head("Module Type", sentence.name(), sentence.parameters(), null),
        sentence.name(),
        sentence.body());
  }

  private Doc module(Sentence sentence, Doc head, String name, List<Sentence> body) {
    Doc start = command(sentence, Role.MODULE_START, head);
    int size = shown(body).size();
    Doc inside = size == 0 ? Doc.EMPTY : nest(2, LINE, all(body));
    return group(
        start,
        inside,
        size > 1 ? NEWLINE : LINE,
        command(sentence, Role.MODULE_END, keyword("End"), text(name)));
  }

  @Override
  public Doc visit(Sentence.ModuleAlias sentence) {
    return alias(
        sentence,
        ModulePhrases.head("Module", sentence.name(), sentence.parameters(), sentence.signature()),
        sentence.value());
  }

  @Override
  public Doc visit(Sentence.ModuleTypeAlias sentence) {
    return alias(
        sentence,
        ModulePhrases.head("Module Type", sentence.name(), sentence.parameters(), null),
        sentence.value());
  }

  private Doc alias(Sentence sentence, Doc head, ModuleExpr value) {
    return command(
        sentence, Doc.spread(2, concat(head, text(" :=")), List.of(ModulePhrases.of(value))));
  }

  @Override
  public Doc visit(Sentence.DeclareModule sentence) {
    return command(
        sentence,
        keyword("Declare Module"),
        defined(sentence.name()),
        text(":"),
        ModulePhrases.of(sentence.type()));
  }

  @Override
  public Doc visit(Sentence.Include sentence) {
    return command(sentence, keyword("Include"), ModulePhrases.of(sentence.module()));
  }

  @Override
  public Doc visit(Sentence.Import sentence) {
    Doc names = Doc.fill(text(","), sentence.names().stream().map(Doc::text).toList());
    return command(
        sentence,
        keyword(sentence.export() ? "Export" : "Import"),
        concat(
            text(sentence.module()),
            sentence.names().isEmpty() ? Doc.EMPTY : nest(1, bracket("(", names, ")"))));
  }

  @Override
  public Doc visit(Sentence.Command sentence) {
    return command(
        sentence,
        Doc.spread(
            2, keyword(sentence.words()), TermLayout.all(sentence.arguments(), Levels.ARGUMENT)));
  }

  @Override
  public Doc visit(Sentence.Attributed sentence) {
    attribute = words(attribute, keyword("#[" + sentence.attribute() + "]"));
    return sentence.sentence().accept(this);
  }

  @Override
  public Doc visit(Sentence.Derived sentence) {
    boolean outer = derived;
    derived = true;
    Doc doc = sentence.sentence().accept(this);
    derived = outer;
    return doc;
  }

  @Override
  public Doc visit(Sentence.Origin sentence) {
    Span outer = source;
    source = sentence.span();
    Doc doc = sentence.sentence().accept(this);
    source = outer;
    return Doc.from(sentence.span(), doc);
  }
}
