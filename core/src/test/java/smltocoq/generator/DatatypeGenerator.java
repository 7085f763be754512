package smltocoq.generator;

import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.UNIT;
import static smltocoq.generator.GeneratedType.arrow;
import static smltocoq.generator.GeneratedType.curried;
import static smltocoq.generator.GeneratedType.list;
import static smltocoq.generator.GeneratedType.option;
import static smltocoq.generator.GeneratedType.tuple;
import static smltocoq.generator.GeneratedType.vector;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import smltocoq.generator.GeneratedType.Kind;
import smltocoq.generator.GeneratedType.Trait;

/**
 * Builds groups of datatypes, which may recurse through the Basis's types and the program's own.
 */
final class DatatypeGenerator {
  /**
   * Datatypes that are declared together.
   *
   * @param declaration its text is a specification too
   * @param regular whether they recurse only at their own parameters, as a function over them must
   */
  record Group(GeneratedDeclaration declaration, List<GeneratedType> types, boolean regular) {}

  /** What a group is wanted for. */
  enum Purpose {
    ANY,
    /** To hold values of its parameters, so that others can recurse through it. */
    CONTAINER,
    /** To recurse through a container. */
    NESTED
  }

  private final Generators tools;

  DatatypeGenerator(Generators tools) {
    this.tools = tools;
  }

  GeneratedDeclaration abbreviation(NamesInScope scope, Set<String> taken) {
    List<GeneratedType> parts = tools.dice.some(2, 3, () -> tools.types.data(scope, 1));
    GeneratedType type =
        tools.dice.pick(List.of(tuple(parts), tools.types.recordOf(parts), list(parts.get(0))));
    String name = tools.names.type(taken);
    return new GeneratedDeclaration(
        "type " + name + " = " + scope.write(type), scope.bindType(name, type));
  }

  /** Repeats one of a structure's datatypes under a name of its own, if there is one to repeat. */
  Optional<GeneratedDeclaration> replication(NamesInScope scope) {
    List<NamesInScope.TypeName> qualified =
        scope.types().stream()
            .filter(known -> known.name().contains(".") && scope.seesAllConstructors(known.type()))
            .toList();
    if (qualified.isEmpty()) {
      return Optional.empty();
    }
    tools.note(Feature.DATATYPE_REPLICATION);
    NamesInScope.TypeName original = tools.dice.pickRecent(qualified);
    String name = tools.names.unique("copy same alias");
    NamesInScope next = scope.bindType(name, original.type());
    for (ValueInScope value : scope.values()) {
      if (value.isConstructor() && value.constructed().head().equals(original.type().head())) {
        next = next.bind(value.named(value.name().substring(value.name().lastIndexOf('.') + 1)));
      }
    }
    return Optional.of(
        new GeneratedDeclaration("datatype " + name + " = datatype " + original.name(), next));
  }

  /** A group, mostly with the functions that sum up its values. */
  GeneratedDeclaration declare(NamesInScope scope, Purpose purpose) {
    Group group = group(scope, purpose, new HashSet<>());
    return tools.dice.percent(15) ? group.declaration() : tools.datatypeDigests.after(group);
  }

  /** A datatype that recurses through a container, which is declared first if there is none. */
  GeneratedDeclaration nested(NamesInScope scope) {
    GeneratedDeclaration container =
        !containers(scope).isEmpty() && tools.dice.percent(80)
            ? new GeneratedDeclaration("", scope)
            : tools.dice.percent(25)
                ? tools.streams.declare(scope)
                : declare(scope, Purpose.CONTAINER);
    return container.then(declare(container.scope(), Purpose.NESTED));
  }

  /** The names of its types and constructors are added to those that are taken. */
  Group group(NamesInScope outer, Purpose purpose, Set<String> taken) {
    List<GeneratedType> group = heads(outer, purpose, taken);
    GeneratedType first = group.get(0);
    List<GeneratedType> parameters = first.args();
    boolean regular = group.size() > 1 || !first.has(Trait.UNNESTABLE);
    NamesInScope named = outer;
    for (GeneratedType type : group) {
      named = named.bindType(type.head().name(), type);
    }
    NamesInScope scope = named;
    List<String> bindings = new ArrayList<>();
    for (GeneratedType type : group) {
      List<String> variants = new ArrayList<>();
      int count = type.head().constructors();
      for (int index = 0; index < count; index++) {
        String name = tools.names.constructor(taken);
        boolean essential = index == count - 1 && (purpose != Purpose.ANY || !regular);
        List<GeneratedType> argument = new ArrayList<>();
        if (essential || !tools.dice.percent(index == 0 ? 55 : 15)) {
          Fields fields = new Fields(named, group, type, index == 0 && !type.has(Trait.ENDLESS));
          List<GeneratedType> parts =
              tools.dice.some(essential ? 0 : 1, essential ? 2 : 3, fields::any);
          if (essential) {
            parts.addAll(fields.essential(purpose, regular));
          }
          parts = tools.dice.shuffled(parts);
          argument.add(tools.dice.percent(20) ? tools.types.recordOf(parts) : tuple(parts));
        }
        variants.add(argument.isEmpty() ? name : name + " of " + named.write(argument.get(0)));
        scope =
            scope.bind(ValueInScope.constructor(name, curried(argument, type), parameters, index));
      }
      bindings.add(named.write(type) + " = " + String.join(" | ", variants));
    }
    return new Group(
        new GeneratedDeclaration("datatype " + String.join("\nand ", bindings), scope),
        group,
        regular);
  }

  private List<GeneratedType> heads(NamesInScope scope, Purpose purpose, Set<String> taken) {
    Dice dice = tools.dice;
    int arity =
        dice.pick(purpose == Purpose.CONTAINER ? List.of(1, 1, 2) : List.of(0, 0, 0, 1, 1, 2));
    List<GeneratedType> parameters =
        Stream.of("'a", "'b")
            .limit(arity)
            .map(name -> GeneratedType.variable(name, dice.stamp()))
            .toList();
    int size = dice.percent(purpose == Purpose.CONTAINER ? 5 : 22) ? dice.between(2, 3) : 1;
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    List<GeneratedType> through = purpose == Purpose.NESTED ? containers(scope) : List.of();
    if (dice.percent(10) || through.stream().anyMatch(GeneratedType::hasFunction)) {
      traits.add(Trait.LAZY);
      if (dice.percent(15)) {
        traits.add(Trait.ENDLESS);
      }
    }
    if (arity > 0) {
      tools.note(Feature.POLYMORPHIC_DATATYPE);
      if (size > 1 || dice.percent(6)) {
        traits.add(Trait.UNNESTABLE);
      }
    }
    if (size > 1) {
      tools.note(Feature.MUTUAL_DATATYPES);
    }
    boolean overAbstract =
        scope.types().stream().anyMatch(known -> !known.type().head().equality());
    boolean equality = !traits.contains(Trait.LAZY) && dice.percent(overAbstract ? 35 : 90);
    int fewest = traits.contains(Trait.ENDLESS) || purpose != Purpose.NESTED ? 1 : 2;
    return dice.some(
        size,
        size,
        () ->
            new GeneratedType(
                new GeneratedType.Head(
                    Kind.DATA,
                    tools.names.type(taken),
                    dice.stamp(),
                    equality,
                    dice.between(fewest, size > 1 || purpose != Purpose.ANY ? 3 : 4),
                    traits),
                parameters));
  }

  /** The program's types with parameters, where values of them can be made. */
  private static List<GeneratedType> containers(NamesInScope scope) {
    return scope.types().stream()
        .map(NamesInScope.TypeName::type)
        .filter(type -> type.isDeclared() && !type.args().isEmpty())
        .filter(type -> scope.canMake(type.atInt(type.args())))
        .toList();
  }

  /** A type of the Basis that holds the given one, or may be empty. */
  GeneratedType inBasisType(GeneratedType inner) {
    return switch (tools.dice.below(9)) {
      case 0, 1 -> option(inner);
      case 2, 3 -> list(tuple(tools.types.base(), inner));
      case 4 -> vector(inner);
      case 5 -> list(tools.dice.percent(50) ? option(inner) : list(inner));
      default -> list(inner);
    };
  }

  /** Picks the types of one constructor's fields. */
  private final class Fields {
    private final Dice dice = tools.dice;
    private final NamesInScope scope;
    private final List<GeneratedType> group;
    private final GeneratedType owner;
    private final boolean finite;

    /**
     * The scope lacks the group's constructors, so that only the group list brings in recursion. A
     * finite constructor must be usable where no value of its own type is at hand.
     */
    Fields(NamesInScope scope, List<GeneratedType> group, GeneratedType owner, boolean finite) {
      this.scope = scope;
      this.group = group;
      this.owner = owner;
      this.finite = finite;
    }

    GeneratedType any() {
      if (dice.percent(finite ? 20 : 50)) {
        GeneratedType self = dice.pick(group);
        if (finite && group.indexOf(self) <= group.indexOf(owner)) {
          return inBasisType(self);
        }
        return dice.percent(owner.has(Trait.LAZY) ? 30 : 55) ? self : around(self);
      }
      if (!owner.args().isEmpty() && dice.percent(60)) {
        GeneratedType parameter = dice.pick(owner.args());
        return dice.percent(70) ? parameter : around(parameter);
      }
      GeneratedType plain =
          tools
              .types
              .named(scope, 0)
              .filter(type -> dice.percent(type.is(Kind.ABSTRACT) ? 60 : 30))
              .orElseGet(() -> tools.types.data(scope, dice.below(2)));
      return fits(plain) ? plain : INT;
    }

    /** The fields without which the group would not serve its purpose. */
    List<GeneratedType> essential(Purpose purpose, boolean regular) {
      List<GeneratedType> parts = new ArrayList<>();
      if (!regular) {
        tools.note(Feature.NON_REGULAR_DATATYPE);
        GeneratedType other =
            new GeneratedType(
                owner.head(),
                owner.args().stream()
                    .map(each -> dice.percent(50) ? tuple(each, each) : list(each))
                    .toList());
        parts.add(finite ? option(other) : other);
      } else if (purpose == Purpose.NESTED) {
        parts.add(inContainer(dice.pick(group)));
      } else if (dice.percent(70)) {
        parts.add(finite || dice.percent(60) ? inBasisType(owner) : around(owner));
      }
      if (purpose == Purpose.CONTAINER) {
        owner.args().forEach(each -> parts.add(dice.percent(75) ? each : option(each)));
      }
      return parts;
    }

    private GeneratedType around(GeneratedType inner) {
      if (owner.has(Trait.LAZY) && dice.percent(60)) {
        tools.note(Feature.LAZY_DATATYPE);
        return arrow(UNIT, inner);
      }
      return dice.percent(30) ? inContainer(inner) : inBasisType(inner);
    }

    private GeneratedType inContainer(GeneratedType inner) {
      boolean recursive = group.contains(inner);
      boolean any = recursive ? dice.percent(15) : owner.has(Trait.UNNESTABLE);
      List<GeneratedType> containers =
          containers(scope).stream()
              .filter(type -> fits(type.atInt(type.args())) && (any || !type.has(Trait.UNNESTABLE)))
              .toList();
      if (containers.isEmpty()) {
        return inBasisType(inner);
      }
      GeneratedType container = dice.pickRecent(containers);
      if (recursive) {
        noteNesting(container);
      }
      GeneratedType element = dice.percent(80) ? inner : inBasisType(inner);
      List<GeneratedType> arguments = new ArrayList<>(List.of(element));
      if (container.args().size() > 1) {
        arguments.add(dice.percent(25) ? inner : tools.types.base());
      }
      GeneratedType filled = new GeneratedType(container.head(), dice.shuffled(arguments));
      return dice.percent(85) ? filled : inBasisType(filled);
    }

    private void noteNesting(GeneratedType container) {
      if (container.has(Trait.UNNESTABLE)) {
        tools.note(Feature.NESTED_BEYOND_POSITIVITY);
      } else if (container.has(Trait.ENDLESS)) {
        tools.note(Feature.NESTED_IN_STREAM);
      } else if (FunctorGenerator.belongsToParameter(container, scope)) {
        tools.note(Feature.NESTED_IN_PARAMETER);
      } else {
        tools.note(Feature.NESTED_IN_DATATYPE);
      }
    }

    /** Whether a field of the type leaves true what the owner's head says. */
    private boolean fits(GeneratedType field) {
      return (field.admitsEquality() || !owner.head().equality())
          && (!field.hasFunction() || owner.has(Trait.LAZY));
    }
  }
}
