package smltocoq.generator;

/** The parts that build one program, which call each other as SML's grammar does. */
final class Tools {
  final Dice dice;
  final boolean exceptions;
  final Names names;
  final Types types;
  final Expressions expressions = new Expressions(this);
  final Operators operators = new Operators(this);
  final Calls calls = new Calls(this);
  final Handlers handlers = new Handlers(this);
  final Digests digests = new Digests(this);
  final Functions functions = new Functions(this);
  final Datatypes datatypes = new Datatypes(this);
  final Declarations declarations = new Declarations(this);
  final Modules modules = new Modules(this);

  Tools(long seed, boolean exceptions) {
    this.dice = new Dice(seed);
    this.exceptions = exceptions;
    this.names = new Names(dice);
    this.types = new Types(dice, names);
  }

  Patterns patterns(Scope scope) {
    return new Patterns(dice, names, scope);
  }

  /** An expression of a type that the scope can make. */
  Code make(Type type, Scope scope, int depth) {
    return expressions.of(type, scope, depth);
  }
}
