package smltocoq.generator;

import java.util.EnumSet;
import java.util.Set;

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
  final DigestGenerator datatypeDigests = new DigestGenerator(this);
  final StreamGenerator streams = new StreamGenerator(this);
  final GuardGenerator guards = new GuardGenerator(this);
  final AbstractTypeGenerator abstractTypes = new AbstractTypeGenerator(this);
  final SignatureGenerator signatures = new SignatureGenerator(this);
  final ModuleGenerator modules = new ModuleGenerator(this);
  final Set<Feature> features = EnumSet.noneOf(Feature.class);

  Generators(long seed, boolean exceptions) {
    this.dice = new Dice(seed);
    this.exceptions = exceptions;
    this.names = new NameGenerator(dice);
    this.types = new TypeGenerator(dice, names);
  }

  void note(Feature feature) {
    features.add(feature);
  }

  PatternGenerator patterns(NamesInScope scope) {
    return new PatternGenerator(dice, names, scope);
  }

  /** An expression of a type that the scope can make. */
  Phrase make(GeneratedType type, NamesInScope scope, int depth) {
    return expressions.of(type, scope, depth);
  }
}
