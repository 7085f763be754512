package smltocoq.generator;

/** The parts that build one program, which call each other as SML's grammar does. */
final class Generators {
  final Dice dice;
  final boolean exceptions;
  final NameGenerator names;
  final TypeGenerator types;
  final ExpressionGenerator expressions = new ExpressionGenerator(this);
  final OperatorGenerator operators = new OperatorGenerator(this);
  final CallGenerator calls = new CallGenerator(this);
  final HandlerGenerator handlers = new HandlerGenerator(this);
  final Digests digests = new Digests(this);
  final FunctionGenerator functions = new FunctionGenerator(this);
  final DatatypeGenerator datatypes = new DatatypeGenerator(this);
  final DeclarationGenerator declarations = new DeclarationGenerator(this);
  final ModuleGenerator modules = new ModuleGenerator(this);

  Generators(long seed, boolean exceptions) {
    this.dice = new Dice(seed);
    this.exceptions = exceptions;
    this.names = new NameGenerator(dice);
    this.types = new TypeGenerator(dice, names);
  }

  PatternGenerator patterns(NamesInScope scope) {
    return new PatternGenerator(dice, names, scope);
  }

  /** An expression of a type that the scope can make. */
  Phrase make(GeneratedType type, NamesInScope scope, int depth) {
    return expressions.of(type, scope, depth);
  }
}
