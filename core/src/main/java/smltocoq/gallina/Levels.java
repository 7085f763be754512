package smltocoq.gallina;

/** The level of Coq's grammar at which each term stands without parentheses. */
final class Levels implements Term.Visitor<Integer> {
  static final int ATOM = 0;
  static final int ARGUMENT = 9;
  static final int APPLICATION = 10;
  static final int PRODUCT = 40;
  static final int OPERAND = 99;
  static final int SCRUTINEE = 100;
  static final int OPEN = 200;

  /** Above Coq's own levels: a bare {@code fix} would take a following {@code with} as its own. */
  static final int BODY = 201;

  /** Longer list literals are printed in pieces: Coq's stack does not hold them whole. */
  static final int LONGEST_LIST = 500;

  static final int LONGEST_STRING = 2000;

  private static final Levels INSTANCE = new Levels();

  private Levels() {}

  static int of(Term term) {
    return term.accept(INSTANCE);
  }

  @Override
  public Integer visit(Term.Ref term) {
    return term.explicit() ? APPLICATION : ATOM;
  }

  @Override
  public Integer visit(Term.App term) {
    return APPLICATION;
  }

  @Override
  public Integer visit(Term.Named term) {
    return ATOM;
  }

  @Override
  public Integer visit(Term.Infix term) {
    return term.operator().level();
  }

  @Override
  public Integer visit(Term.Prefix term) {
    return term.operator().level();
  }

  @Override
  public Integer visit(Term.Int term) {
    return term.value().signum() < 0 ? Operator.NEGATE.level() : ATOM;
  }

  @Override
  public Integer visit(Term.Real term) {
    return 1;
  }

  @Override
  public Integer visit(Term.Char term) {
    return 1;
  }

  @Override
  public Integer visit(Term.Text term) {
    return term.bytes().length() > LONGEST_STRING ? APPLICATION : 1;
  }

  @Override
  public Integer visit(Term.Tuple term) {
    return ATOM;
  }

  @Override
  public Integer visit(Term.Product term) {
    return PRODUCT;
  }

  @Override
  public Integer visit(Term.ListOf term) {
    return term.items().size() > LONGEST_LIST ? APPLICATION : ATOM;
  }

  @Override
  public Integer visit(Term.RecordOf term) {
    return ATOM;
  }

  @Override
  public Integer visit(Term.Fun term) {
    return OPEN;
  }

  @Override
  public Integer visit(Term.Quantified term) {
    return OPEN;
  }

  @Override
  public Integer visit(Term.Let term) {
    return OPEN;
  }

  @Override
  public Integer visit(Term.LetPattern term) {
    return OPEN;
  }

  @Override
  public Integer visit(Term.If term) {
    return OPEN;
  }

  @Override
  public Integer visit(Term.Match term) {
    return APPLICATION;
  }

  @Override
  public Integer visit(Term.As term) {
    return SCRUTINEE;
  }

  @Override
  public Integer visit(Term.Fix term) {
    return BODY;
  }

  @Override
  public Integer visit(Term.Typed term) {
    return ATOM;
  }

  @Override
  public Integer visit(Term.Scoped term) {
    return 1;
  }

  @Override
  public Integer visit(Term.Ltac term) {
    return ATOM;
  }

  @Override
  public Integer visit(Term.Commented term) {
    return of(term.term());
  }

  @Override
  public Integer visit(Term.Origin term) {
    return of(term.term());
  }
}
