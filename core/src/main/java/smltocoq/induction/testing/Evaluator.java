package smltocoq.induction.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import smltocoq.induction.terms.Datatype;
import smltocoq.induction.terms.Definitions;
import smltocoq.induction.terms.Function.Rule;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;

/**
 * Compiles terms to closures. A constant of which nothing is known gives arbitrary values, so that
 * what survives testing holds whatever it is.
 */
final class Evaluator {
  private static final int STEPS_PER_RUN = 4000;
  private static final int MAX_DEPTH = 300;

  static final Code INCONCLUSIVE =
      values -> {
        throw new Inconclusive();
      };

  private final Definitions definitions;
  private final Generator generator;
  private final Map<Symbol, Operation> models;
  private final Map<Symbol, Operation> operations = new HashMap<>();
  private final Map<Symbol, Integer> tags = new HashMap<>();
  private long steps;
  private long limit;
  private int depth;
  private int lambdas;
  private int world;

  interface Code {
    Value run(Value[] frame);
  }

  /** What a symbol does with its arguments. */
  record Operation(int arity, Code code) {}

  /**
   * A compiled term. Its frame starts with the values of the variables that it was compiled for.
   */
  record Program(Code code, int frameSize) {}

  private interface Pattern {
    boolean match(Value value, Value[] frame);
  }

  private record Clause(List<Pattern> patterns, Code body, int frameSize) {}

  /** The places of the variables of one rule or term. */
  private static final class Frame {
    Map<String, Integer> places = new HashMap<>();
    int size;

    int add(Var variable) {
      places.put(variable.name(), size);
      return size++;
    }
  }

  /**
   * @param models what stands for some of the constants that have no rules
   */
  Evaluator(Definitions definitions, Generator generator, Map<Symbol, Operation> models) {
    this.definitions = definitions;
    this.generator = generator;
    this.models = models;
    for (Datatype datatype : definitions.datatypes().values()) {
      for (int i = 0; i < datatype.constructors().size(); i++) {
        tags.put(datatype.constructors().get(i).symbol(), i);
      }
    }
  }

  /** The calls that have been made so far. */
  long steps() {
    return steps;
  }

  /** Each test has its own meaning for the constants of which nothing is known. */
  void startTest(int number) {
    world = number;
  }

  Program compile(Term term, List<Var> variables) {
    Frame frame = new Frame();
    variables.forEach(frame::add);
    Code code = compile(term, frame);
    return new Program(code, frame.size);
  }

  /**
   * Runs a program for a limited number of calls.
   *
   * @throws Inconclusive if there is no value within the limits
   */
  Value run(Program program, Value[] values) {
    return run(program, values, STEPS_PER_RUN);
  }

  Value run(Program program, Value[] values, int allowed) {
    limit = ++steps + allowed;
    depth = 0;
    try {
      return program.code.run(
          program.frameSize > values.length ? Arrays.copyOf(values, program.frameSize) : values);
    } catch (ArithmeticException overflow) {
      throw new Inconclusive();
    }
  }

  private Code compile(Term term, Frame frame) {
    if (term instanceof Var variable) {
      Integer found = frame.places.get(variable.name());
      int place = found == null ? -1 : found;
      return place < 0 ? INCONCLUSIVE : values -> values[place];
    } else if (term instanceof Term.Int number) {
      Value value = new Value.Whole(number.value().longValue());
      return number.value().bitLength() < Long.SIZE ? values -> value : INCONCLUSIVE;
    } else if (term instanceof Term.Apply apply) {
      return applied(compile(apply.function(), frame), compile(apply.argument(), frame));
    } else if (term instanceof Term.Lambda lambda) {
      return lambda(lambda, frame);
    } else if (term instanceof Term.Match match) {
      return match(match, frame);
    }
    return call((Term.Call) term, frame);
  }

  private Code lambda(Term.Lambda lambda, Frame frame) {
    Map<String, Integer> outer = new HashMap<>(frame.places);
    int[] captured =
        lambda.variables().stream().mapToInt(free -> outer.getOrDefault(free.name(), -1)).toArray();
    int place = frame.add(lambda.parameter());
    Code body = compile(lambda.body(), frame);
    frame.places = outer;
    int id = lambdas++;
    return values -> {
      Value[] kept = values.clone();
      long fingerprint = id;
      for (int each : captured) {
        fingerprint = Value.mix(fingerprint, each < 0 ? 0 : kept[each].fingerprint());
      }
      return new Value.Closure(
          fingerprint,
          argument -> {
            Value[] own = kept.clone();
            own[place] = argument;
            enter();
            Value result = body.run(own);
            depth--;
            return result;
          });
    };
  }

  private Code match(Term.Match match, Frame frame) {
    Code subject = compile(match.subject(), frame);
    Code[] bodies = new Code[match.arms().size()];
    int[] starts = new int[bodies.length];
    for (int i = 0; i < bodies.length; i++) {
      Map<String, Integer> outer = new HashMap<>(frame.places);
      starts[i] = frame.size;
      match.arms().get(i).fields().forEach(frame::add);
      bodies[i] = compile(match.arms().get(i).body(), frame);
      frame.places = outer;
    }
    return values -> {
      Value.Data data = data(subject.run(values));
      System.arraycopy(data.fields, 0, values, starts[data.tag], data.fields.length);
      return bodies[data.tag].run(values);
    };
  }

  private Code call(Term.Call call, Frame frame) {
    Code[] arguments =
        call.arguments().stream().map(each -> compile(each, frame)).toArray(Code[]::new);
    Operation operation = operation(call);
    Code code = operation.code;
    int given = Math.min(arguments.length, operation.arity);
    long name = call.symbol().name().hashCode();
    Code result =
        values -> {
          Value[] actual = new Value[given];
          for (int i = 0; i < given; i++) {
            actual[i] = arguments[i].run(values);
          }
          return given == operation.arity ? code.run(actual) : partial(name, operation, actual);
        };
    for (int i = given; i < arguments.length; i++) {
      result = applied(result, arguments[i]);
    }
    return result;
  }

  private static Value partial(long name, Operation operation, Value[] given) {
    if (given.length == operation.arity) {
      return operation.code.run(given);
    }
    return new Value.Closure(
        fingerprint(name, given),
        argument -> {
          Value[] more = Arrays.copyOf(given, given.length + 1);
          more[given.length] = argument;
          return partial(name, operation, more);
        });
  }

  private static Code applied(Code function, Code argument) {
    return values -> {
      if (function.run(values) instanceof Value.Closure closure) {
        return closure.code().apply(argument.run(values));
      }
      throw new Inconclusive();
    };
  }

  private Operation operation(Term.Call call) {
    Symbol symbol = call.symbol();
    Operation known = operations.getOrDefault(symbol, models.get(symbol));
    if (known != null) {
      return known;
    }
    List<Rule> rules = definitions.rules(symbol);
    if (!rules.isEmpty()) {
      List<Clause> clauses = new ArrayList<>();
      Operation defined =
          new Operation(rules.get(0).left().arguments().size(), values -> select(clauses, values));
      operations.put(symbol, defined);
      rules.forEach(rule -> clauses.add(clause(rule)));
      return defined;
    }
    int arity = call.arguments().size();
    Type result = call.type();
    for (; result.is(Type.ARROW); result = result.argument(1)) {
      arity++;
    }
    if (symbol.constructor()) {
      int tag = tag(symbol);
      Value constant = new Value.Data(tag);
      return new Operation(
          arity,
          tag < 0
              ? INCONCLUSIVE
              : arity == 0 ? values -> constant : values -> new Value.Data(tag, values));
    }
    Operation primitive = Primitives.of(symbol);
    return primitive != null ? primitive : unknown(symbol, arity, result);
  }

  /** Where the result's type is a variable it is a number, and a match on it is inconclusive. */
  private Operation unknown(Symbol symbol, int arity, Type result) {
    long name = symbol.name().hashCode();
    return new Operation(
        arity, values -> generator.arbitrary(result, fingerprint(Value.mix(name, world), values)));
  }

  int tag(Symbol constructor) {
    return tags.getOrDefault(constructor, -1);
  }

  private Clause clause(Rule rule) {
    Frame frame = new Frame();
    List<Pattern> patterns = patterns(rule.left(), frame);
    Code body = compile(rule.right(), frame);
    return new Clause(patterns, body, frame.size);
  }

  private List<Pattern> patterns(Term parent, Frame frame) {
    return parent.children().stream().map(child -> pattern(child, frame)).toList();
  }

  private Pattern pattern(Term term, Frame frame) {
    if (term instanceof Var variable) {
      int place = frame.add(variable);
      return (value, values) -> {
        values[place] = value;
        return true;
      };
    }
    int tag = term instanceof Term.Call call ? tag(call.symbol()) : -1;
    List<Pattern> fields = patterns(term, frame);
    return (value, values) ->
        data(value).tag == tag && matchAll(fields, data(value).fields, values);
  }

  private static boolean matchAll(List<Pattern> patterns, Value[] subjects, Value[] frame) {
    for (int i = 0; i < patterns.size(); i++) {
      if (!patterns.get(i).match(subjects[i], frame)) {
        return false;
      }
    }
    return true;
  }

  private Value select(List<Clause> clauses, Value[] arguments) {
    enter();
    for (int i = 0; i < clauses.size(); i++) {
      Clause clause = clauses.get(i);
      Value[] frame = new Value[clause.frameSize];
      if (matchAll(clause.patterns, arguments, frame)) {
        Value result = clause.body.run(frame);
        depth--;
        return result;
      }
    }
    throw new Inconclusive();
  }

  private void enter() {
    if (++steps > limit || ++depth > MAX_DEPTH) {
      throw new Inconclusive();
    }
  }

  private static long fingerprint(long name, Value[] values) {
    long fingerprint = name;
    for (Value value : values) {
      fingerprint = Value.mix(fingerprint, value.fingerprint());
    }
    return fingerprint;
  }

  private static Value.Data data(Value value) {
    if (value instanceof Value.Data data) {
      return data;
    }
    throw new Inconclusive();
  }
}
