package smltocoq.session.contracts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.types.Type;
import smltocoq.types.Types;

/**
 * Makes a value of an abstract type as a client would: by one of its structure's operations, and
 * then by others on the result. So every value keeps the structure's invariant.
 */
final class AbstractValues {
  /** No operation that was tried has returned. */
  static final class NoneMade extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoneMade(Type type) {
      super("no values of type " + type + " can be made", null, false, false);
    }
  }

  private static final long STEPS = 20_000;

  private final ContractUnderTest subject;
  private final TestTypes types;
  private final Choices choices;
  private final RandomLiterals chance;
  private final Type.App type;

  AbstractValues(ContractUnderTest subject, Choices choices, RandomLiterals chance, Type.App type) {
    this.subject = subject;
    this.types = subject.types();
    this.choices = choices;
    this.chance = chance;
    this.type = type;
  }

  Object make(int size) {
    List<Operation> all = types.operations(type);
    List<Operation> bases = all.stream().filter(each -> each.isBase(type)).toList();
    List<Operation> steps = all.stream().filter(each -> !each.isBase(type)).toList();
    Operation base =
        bases.get(choices.pick(bases.size(), () -> size == 0 ? 0 : chance.below(bases.size())));
    Object first = apply(base, choices, null, size / 2);
    List<Object> history = new ArrayList<>(List.of(first == null ? simplest(bases) : first));
    if (!steps.isEmpty()) {
      new InputGenerator(subject, choices, chance)
          .sequence(
              type,
              size == 0 ? 0 : chance.length(size),
              i -> {
                Operation step =
                    steps.get(choices.pick(steps.size(), () -> chance.below(steps.size())));
                Object next = apply(step, choices, history.get(history.size() - 1), size / 2);
                return next != null && history.add(next);
              },
              new ArrayList<>());
    }
    return history.get(history.size() - 1);
  }

  private Object simplest(List<Operation> bases) {
    for (List<Long> sequence : List.of(List.<Long>of(), List.of(1L, 1L, 1L))) {
      for (Operation base : bases) {
        Object value = apply(base, Choices.replaying(sequence), null, 0);
        if (value != null) {
          return value;
        }
      }
    }
    throw new NoneMade(type);
  }

  /** Null if the operation fails, or writes what its trial then undoes. */
  private @Nullable Object apply(
      Operation operation, Choices source, @Nullable Object latest, int size) {
    Deque<Object> unused = new ArrayDeque<>(Stream.ofNullable(latest).toList());
    InputGenerator generator = new InputGenerator(subject, source, chance);
    List<Object> arguments = new ArrayList<>();
    operation.parameters().forEach(each -> arguments.add(argument(each, unused, generator, size)));
    Object result = subject.pureResult(operation.value(), arguments, STEPS);
    if (result != null) {
      types.recipes().add(type, result, operation, arguments);
    }
    return result;
  }

  /** The latest value goes into the first place that takes one. */
  private Object argument(
      Type parameter, Deque<Object> unused, InputGenerator generator, int size) {
    Type wanted = types.realise(parameter);
    if (wanted instanceof Type.Rec record) {
      List<Object> fields = new ArrayList<>();
      record.types().forEach(each -> fields.add(argument(each, unused, generator, size)));
      return fields.toArray();
    }
    return !unused.isEmpty() && Types.same(wanted, type)
        ? unused.pop()
        : generator.value(wanted, size);
  }
}
