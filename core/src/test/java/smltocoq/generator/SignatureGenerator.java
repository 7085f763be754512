package smltocoq.generator;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import smltocoq.generator.GeneratedType.Kind;
import smltocoq.generator.ValueInScope.Role;

/**
 * Builds signatures, and structures that match them. A signature is read off declarations that were
 * generated against its abstract types, so the same declarations serve in every such structure.
 */
final class SignatureGenerator {
  /** The two halves of {@code : S = struct ... end}, and what the signature's types are outside. */
  record Match(String ascription, String structure, Realisation seen) {}

  private final Generators tools;

  SignatureGenerator(Generators tools) {
    this.tools = tools;
  }

  /** The substructure, if one is given, has that signature. */
  Signature any(NamesInScope outer, Optional<Signature> substructure) {
    Dice dice = tools.dice;
    tools.note(Feature.SIGNATURE);
    int mark = dice.stamp();
    List<String> specifications = new ArrayList<>();
    Optional<Signature.Part> part =
        substructure.map(each -> each.formal(tools.names.module(), dice));
    NamesInScope scope = outer;
    if (part.isPresent()) {
      tools.note(Feature.STRUCTURE_SPECIFICATION);
      specifications.add("structure " + part.get().name() + " : " + part.get().signature().text());
      scope = part.get().addedTo(scope);
    }
    boolean hasDatatype = dice.percent(55);
    List<AbstractTypeGenerator.AbstractType> abstractTypes =
        dice.some(
            part.isPresent() || (hasDatatype && dice.percent(40)) ? 0 : 1,
            dice.percent(15) ? 2 : 1,
            tools.abstractTypes::any);
    Set<String> taken = new HashSet<>();
    for (AbstractTypeGenerator.AbstractType each : abstractTypes) {
      taken.add(each.name());
      specifications.add(flexible(each.type(), each.written("")));
      scope = scope.bindType(each.name(), each.type()).bindAll(each.operations());
      for (ValueInScope operation : each.operations()) {
        scope = scope.reserve(operation.name());
      }
    }
    GeneratedDeclaration body = new GeneratedDeclaration("", scope);
    if (dice.percent(12)) {
      body = tools.datatypes.abbreviation(scope, taken);
      specifications.add(body.text());
    }
    List<GeneratedType> hidden = new ArrayList<>();
    if (hasDatatype) {
      body = body.then(datatypes(body.scope(), taken, specifications, hidden));
    }
    if (tools.exceptions && dice.percent(40)) {
      body = body.then(tools.handlers.declare(body.scope()));
    }
    if (dice.percent(hasDatatype ? 30 : 60)) {
      body = body.then(tools.declarations.values(body.scope()));
    }
    NamesInScope declared = body.scope().since(outer);
    List<ValueInScope> shown = new ArrayList<>();
    for (ValueInScope value : declared.values()) {
      if (value.name().contains(".") || (value.isConstructor() && !value.isException())) {
        if (!value.isConstructor() || !hidden.contains(value.constructed())) {
          shown.add(value);
        }
      } else {
        specify(value, body.scope(), specifications).ifPresent(shown::add);
      }
    }
    String text = String.join("\n", specifications);
    return new Signature(
        "sig\n" + DeclarationGenerator.indent(text) + "\nend",
        text,
        part,
        abstractTypes,
        body.text(),
        declared.withNames(shown, declared.types()),
        mark);
  }

  private static String flexible(GeneratedType type, String written) {
    return (type.head().equality() ? "eqtype " : "type ") + written;
  }

  /** Adds to the specifications, and to the datatypes whose constructors those leave out. */
  private GeneratedDeclaration datatypes(
      NamesInScope scope,
      Set<String> taken,
      List<String> specifications,
      List<GeneratedType> hidden) {
    DatatypeGenerator.Group group =
        tools.datatypes.group(
            scope,
            tools.dice.percent(40)
                ? DatatypeGenerator.Purpose.CONTAINER
                : DatatypeGenerator.Purpose.ANY,
            taken);
    if (group.types().get(0).args().isEmpty() && tools.dice.percent(15)) {
      hidden.addAll(group.types());
      group.types().forEach(type -> specifications.add(flexible(type, type.head().name())));
    } else {
      tools.note(Feature.DATATYPE_SPECIFICATION);
      specifications.add(group.declaration().text());
    }
    return tools.datatypeDigests.after(group);
  }

  /** Specifies the value, perhaps at a less general type, or keeps it private. */
  private Optional<ValueInScope> specify(
      ValueInScope value, NamesInScope scope, List<String> specifications) {
    GeneratedType plain = value.type().atInt(value.quantified());
    if (value.loops() == ValueInScope.UNCALLABLE || !scope.canWrite(plain)) {
      return Optional.empty();
    }
    if (value.isException()) {
      tools.note(Feature.EXCEPTION_SPECIFICATION);
      specifications.add(
          "exception "
              + value.name()
              + (plain.is(Kind.ARROW) ? " of " + scope.write(plain.arg(0)) : ""));
      return Optional.of(value);
    }
    ValueInScope shown =
        value.role() == Role.VALUE && tools.dice.percent(20)
            ? ValueInScope.function(value.name(), plain, List.of(), value.loops(), value.raises())
            : value;
    specifications.add("val " + shown.name() + " : " + scope.write(shown.type()));
    return Optional.of(shown);
  }

  /** The given structure becomes the substructure, if the signature specifies one. */
  Match match(
      Signature signature, NamesInScope outer, Optional<Signature.Part> given, boolean opaque) {
    Dice dice = tools.dice;
    Realisation seen = new Realisation(dice, signature.mark());
    List<String> declarations = new ArrayList<>();
    StringBuilder ascription = new StringBuilder((opaque ? " :> " : " : ") + signature.text());
    if (signature.part().isPresent()) {
      Signature.Part part = signature.part().get();
      Signature.Part actual = given.orElseThrow();
      declarations.add("structure " + part.name() + " = " + actual.name());
      if (!opaque) {
        part.standsFor(actual, seen);
      } else if (dice.percent(70)) {
        for (AbstractTypeGenerator.AbstractType each : part.signature().abstractTypes()) {
          ascription.append(
              where(each.written(part.name() + "."), each.written(actual.name() + ".")));
          seen.put(part.seen().of(each.type()), actual.seen().of(each.type()));
        }
      }
    }
    NamesInScope scope = outer.withLoops(1);
    for (AbstractTypeGenerator.AbstractType each : signature.abstractTypes()) {
      scope = scope.bindType(each.name(), NamesInScope.UNKNOWN);
    }
    for (AbstractTypeGenerator.AbstractType each : signature.abstractTypes()) {
      AbstractTypeGenerator.Implementation implementation =
          tools.abstractTypes.implement(each, scope);
      declarations.add(implementation.text());
      boolean revealed = dice.percent(opaque ? 45 : 15);
      if (implementation.representation().isPresent() && (revealed || !opaque)) {
        GeneratedType type = implementation.representation().get();
        seen.put(each.type(), type);
        ascription.append(revealed ? where(each.written(""), scope.write(type)) : "");
      }
    }
    declarations.add(signature.body());
    return new Match(
        ascription.toString(),
        ModuleGenerator.struct(String.join("\n", declarations).strip()),
        seen);
  }

  private static String where(String type, String definition) {
    return " where type " + type + " = " + definition;
  }
}
