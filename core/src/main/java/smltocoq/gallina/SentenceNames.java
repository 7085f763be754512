package smltocoq.gallina;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The names that a sentence declares and uses. Of a module only the head counts, since each
 * sentence of its body has names of its own.
 */
public final class SentenceNames implements Sentence.Visitor<Void> {
  private final List<String> declared = new ArrayList<>();
  private final Set<String> used = new LinkedHashSet<>();
  private final TermNames terms = new TermNames(used);

  private SentenceNames() {}

  public static SentenceNames of(Sentence sentence) {
    SentenceNames names = new SentenceNames();
    sentence.accept(names);
    return names;
  }

  /** The names that it spells out, the main one first; not those that Coq derives from them. */
  public List<String> declared() {
    return declared;
  }

  /**
   * The names and operators in its terms, qualified as they are written. Its local variables are
   * among them, since a constructor of the same name would change what a pattern means.
   */
  public Set<String> used() {
    return used;
  }

  private void addFunction(Sentence.Function function) {
    declared.add(function.name());
    terms.addBinders(function.binders());
    terms.add(function.type());
    Sentence.By by = function.by();
    if (by != null) {
      terms.add(by.measure(), by.relation());
    }
    for (Sentence.Clause clause : function.clauses()) {
      terms.addAll(clause.patterns());
      terms.add(clause.body());
    }
  }

  private void addType(Sentence.Data type) {
    declared.add(type.name());
    terms.addBinders(type.parameters());
    terms.add(type.sort());
    for (Sentence.Constructor constructor : type.constructors()) {
      declared.add(constructor.name());
      terms.add(constructor.type());
    }
  }

  private void addHead(
      String name, List<Sentence.ModuleParameter> parameters, @Nullable ModuleExpr type) {
    declared.add(name);
    parameters.forEach(parameter -> addModule(parameter.type()));
    if (type != null) {
      addModule(type);
    }
  }

  private void addModule(ModuleExpr module) {
    used.add(module.name());
    used.addAll(module.arguments());
    terms.addFields(module.definitions());
  }

  @Override
  public Void visit(Sentence.Comment sentence) {
    return null;
  }

  @Override
  public Void visit(Sentence.Require sentence) {
    used.add(sentence.root() + "." + sentence.library());
    return null;
  }

  @Override
  public Void visit(Sentence.Definition sentence) {
    declared.add(sentence.name());
    terms.addBinders(sentence.binders());
    terms.add(sentence.type(), sentence.body());
    return null;
  }

  @Override
  public Void visit(Sentence.Equations sentence) {
    sentence.functions().forEach(this::addFunction);
    return null;
  }

  @Override
  public Void visit(Sentence.Fixpoint sentence) {
    sentence.functions().forEach(function -> declared.add(function.name()));
    sentence.functions().forEach(terms::addFunction);
    return null;
  }

  @Override
  public Void visit(Sentence.Inductive sentence) {
    sentence.types().forEach(this::addType);
    return null;
  }

  @Override
  public Void visit(Sentence.RecordType sentence) {
    declared.add(sentence.name());
    Optional.ofNullable(sentence.constructor()).ifPresent(declared::add);
    terms.addBinders(sentence.parameters());
    sentence.fields().forEach(field -> declared.add(field.name()));
    sentence.fields().forEach(field -> terms.add(field.value()));
    return null;
  }

  @Override
  public Void visit(Sentence.Arguments sentence) {
    used.add(sentence.name());
    return null;
  }

  @Override
  public Void visit(Sentence.Instance sentence) {
    declared.add(sentence.name());
    terms.addBinders(sentence.binders());
    terms.add(sentence.type(), sentence.body());
    return null;
  }

  @Override
  public Void visit(Sentence.Notation sentence) {
    terms.add(sentence.body());
    return null;
  }

  @Override
  public Void visit(Sentence.Abbreviation sentence) {
    declared.add(sentence.name());
    terms.add(sentence.body());
    return null;
  }

  @Override
  public Void visit(Sentence.Theorem sentence) {
    declared.add(sentence.name());
    terms.addBinders(sentence.binders());
    terms.add(sentence.statement());
    Optional.ofNullable(sentence.proof()).ifPresent(proof -> terms.addTactics(proof.steps()));
    return null;
  }

  @Override
  public Void visit(Sentence.Parameter sentence) {
    declared.add(sentence.name());
    terms.add(sentence.type());
    return null;
  }

  @Override
  public Void visit(Sentence.ModuleDef sentence) {
    addHead(sentence.name(), sentence.parameters(), sentence.signature());
    return null;
  }

  @Override
  public Void visit(Sentence.ModuleAlias sentence) {
    addHead(sentence.name(), sentence.parameters(), sentence.signature());
    addModule(sentence.value());
    return null;
  }

  @Override
  public Void visit(Sentence.ModuleType sentence) {
    addHead(sentence.name(), sentence.parameters(), null);
    return null;
  }

  @Override
  public Void visit(Sentence.ModuleTypeAlias sentence) {
    addHead(sentence.name(), sentence.parameters(), sentence.value());
    return null;
  }

  @Override
  public Void visit(Sentence.DeclareModule sentence) {
    addHead(sentence.name(), List.of(), sentence.type());
    return null;
  }

  @Override
  public Void visit(Sentence.Include sentence) {
    addModule(sentence.module());
    return null;
  }

  @Override
  public Void visit(Sentence.Import sentence) {
    used.add(sentence.module());
    used.addAll(sentence.names());
    return null;
  }

  @Override
  public Void visit(Sentence.Command sentence) {
    terms.addAll(sentence.arguments());
    return null;
  }

  @Override
  public Void visit(Sentence.Attributed sentence) {
    sentence.sentence().accept(this);
    return null;
  }

  @Override
  public Void visit(Sentence.Derived sentence) {
    sentence.sentence().accept(this);
    return null;
  }

  @Override
  public Void visit(Sentence.Origin sentence) {
    sentence.sentence().accept(this);
    return null;
  }
}
