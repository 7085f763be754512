package smltocoq.gallina;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/** A declaration of Coq's vernacular. Proofs and modules stand for several of Coq's sentences. */
public sealed interface Sentence {
  <R> R accept(Visitor<R> visitor);

  /** This sentence without the marks around it. */
  default Sentence bare() {
    if (this instanceof Derived derived) {
      return derived.sentence().bare();
    }
    return this instanceof Origin origin ? origin.sentence().bare() : this;
  }

  /** This sentence, marked as one that front ends fold away. */
  default Sentence derived() {
    return isDerived() ? this : new Derived(this);
  }

  default boolean isDerived() {
    return this instanceof Derived
        || (this instanceof Origin origin && origin.sentence().isDerived());
  }

  /** This sentence, marked as the translation of a piece of source. */
  default Sentence from(Span span) {
    return new Origin(span, this);
  }

  /** A comment, whose text is given without its brackets and may be anything. */
  record Comment(String text) implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code From root Require Import library.} */
  record Require(String root, String library) implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code Definition name binders : type := body.} */
  record Definition(String name, List<Binder> binders, @Nullable Term type, Term body)
      implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code by wf measure relation}; with no relation, {@code by struct measure}. */
  record By(Term measure, @Nullable Term relation) {}

  /** {@code f patterns := body}, after its comments. */
  record Clause(List<String> comments, List<Term> patterns, Term body) {
    public Clause(List<Term> patterns, Term body) {
      this(List.of(), patterns, body);
    }
  }

  /** One function of an {@link Equations}. */
  record Function(
      String name, List<Binder> binders, Term type, @Nullable By by, List<Clause> clauses) {}

  /** {@code Equations f ... with g ...}, with options such as {@code noind}. */
  record Equations(List<String> options, List<Function> functions) implements Sentence {
    public Equations(List<Function> functions) {
      this(List.of(), functions);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code Fixpoint} or {@code CoFixpoint}, with its mutual functions. */
  record Fixpoint(boolean corecursive, List<Term.Recursive> functions) implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code | name : type}, after its comments. */
  record Constructor(List<String> comments, String name, @Nullable Term type) {
    public Constructor(String name, @Nullable Term type) {
      this(List.of(), name, type);
    }
  }

  /** One type of an {@link Inductive}. */
  record Data(
      String name, List<Binder> parameters, @Nullable Term sort, List<Constructor> constructors) {}

  /** {@code Inductive} or {@code CoInductive}, with its mutual types. */
  record Inductive(boolean coinductive, List<Data> types) implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** <code>Record name parameters := constructor { field : type }.</code> */
  record RecordType(
      String name, List<Binder> parameters, @Nullable String constructor, List<Term.Field> fields)
      implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** <code>Arguments name {A B} _ : modifiers.</code> */
  record Arguments(String name, List<Binder> binders, List<String> modifiers) implements Sentence {
    /** Makes the first arguments implicit. */
    public static Arguments implicit(String name, List<String> arguments) {
      return new Arguments(name, List.of(Binder.implicit(arguments)), List.of());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code #[global] Instance name binders : type := body.}, which needs no import to be found. */
  record Instance(String name, List<Binder> binders, Term type, Term body) implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code Notation "x 'F' y" := (body) (at level ...) : scope.}; the body names x and y. */
  record Notation(String left, Operator operator, String right, Term body, @Nullable String scope)
      implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code Notation name parameters := body (only parsing).} */
  record Abbreviation(String name, List<String> parameters, Term body, boolean onlyParsing)
      implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The steps between {@code Proof.} and the word that ends it. */
  record Proof(List<Tactic> steps, String end) {
    public static final Proof ADMITTED = new Proof(List.of(), "Admitted");

    public static Proof qed(Tactic... steps) {
      return new Proof(List.of(steps), "Qed");
    }

    public static Proof defined(Tactic... steps) {
      return new Proof(List.of(steps), "Defined");
    }
  }

  /**
   * A statement under a keyword such as {@code Theorem}, {@code Lemma} or {@code Definition}. With
   * no proof it stays open.
   */
  record Theorem(
      String keyword, String name, List<Binder> binders, Term statement, @Nullable Proof proof)
      implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code Parameter name : type.}, in a module type. */
  record Parameter(String name, Term type) implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A functor's {@code (name : type)}; with {@code imported}, {@code (Import name : type)}. */
  record ModuleParameter(String name, ModuleExpr type, boolean imported) {
    public ModuleParameter(String name, ModuleExpr type) {
      this(name, type, false);
    }
  }

  /** {@code Module name parameters <: signature. body End name.} */
  record ModuleDef(
      String name,
      List<ModuleParameter> parameters,
      @Nullable ModuleExpr signature,
      List<Sentence> body)
      implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code Module name parameters <: signature := value.} */
  record ModuleAlias(
      String name,
      List<ModuleParameter> parameters,
      @Nullable ModuleExpr signature,
      ModuleExpr value)
      implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code Module Type name parameters. body End name.} */
  record ModuleType(String name, List<ModuleParameter> parameters, List<Sentence> body)
      implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code Module Type name parameters := value.} */
  record ModuleTypeAlias(String name, List<ModuleParameter> parameters, ModuleExpr value)
      implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code Declare Module name : type.} */
  record DeclareModule(String name, ModuleExpr type) implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code Include module.} */
  record Include(ModuleExpr module) implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code Import M.} or {@code Export M.}; with names, {@code Import M(x, y).} */
  record Import(boolean export, String module, List<String> names) implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Any other command of fixed words and then terms, such as {@code Existing Instance i.} */
  record Command(String words, List<Term> arguments) implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code #[attribute] sentence}. */
  record Attributed(String attribute, Sentence sentence) implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A helper that the source does not spell out. */
  record Derived(Sentence sentence) implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A sentence and the source that it translates. */
  record Origin(Span span, Sentence sentence) implements Sentence {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An operation on each kind of sentence. */
  interface Visitor<R> {
    R visit(Comment sentence);

    R visit(Require sentence);

    R visit(Definition sentence);

    R visit(Equations sentence);

    R visit(Fixpoint sentence);

    R visit(Inductive sentence);

    R visit(RecordType sentence);

    R visit(Arguments sentence);

    R visit(Instance sentence);

    R visit(Notation sentence);

    R visit(Abbreviation sentence);

    R visit(Theorem sentence);

    R visit(Parameter sentence);

    R visit(ModuleDef sentence);

    R visit(ModuleAlias sentence);

    R visit(ModuleType sentence);

    R visit(ModuleTypeAlias sentence);

    R visit(DeclareModule sentence);

    R visit(Include sentence);

    R visit(Import sentence);

    R visit(Command sentence);

    R visit(Attributed sentence);

    R visit(Derived sentence);

    R visit(Origin sentence);
  }

  static Sentence definition(String name, Term body) {
    return new Definition(name, List.of(), null, body);
  }

  static Sentence command(String words, Term... arguments) {
    return new Command(words, List.of(arguments));
  }

  static Sentence module(String name, List<Sentence> body) {
    return new ModuleDef(name, List.of(), null, body);
  }

  static Sentence export(String module) {
    return new Import(true, module, List.of());
  }
}
