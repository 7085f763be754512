package smltocoq.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Builds one functor, with its signatures, its arguments and its applications. */
final class FunctorGenerator {
  /** How the parameter is written. */
  private enum Form {
    /** {@code (X : S)} */
    NAMED,
    /** {@code (structure X : S)} */
    SPECIFIED,
    /** The signature's own specifications, whose names are then unqualified. */
    OPENED,
    /** Two structures, which may share types. */
    PAIR
  }

  private final Generators tools;
  private final Dice dice;
  private final List<GeneratedDeclaration> declarations = new ArrayList<>();
  private final List<Signature.Part> formals = new ArrayList<>();
  private final Form form;
  private final Signature signature;
  private NamesInScope scope;

  private FunctorGenerator(Generators tools, NamesInScope scope) {
    this.tools = tools;
    this.scope = scope;
    dice = tools.dice;
    form =
        dice.pick(
            List.of(
                Form.NAMED,
                Form.NAMED,
                Form.NAMED,
                Form.SPECIFIED,
                Form.OPENED,
                Form.PAIR,
                Form.PAIR));
    signature = tools.modules.signature(scope, Optional.empty(), declarations);
  }

  static List<GeneratedDeclaration> declare(Generators tools, NamesInScope scope) {
    FunctorGenerator functor = new FunctorGenerator(tools, scope);
    functor.declare();
    return functor.declarations;
  }

  static boolean belongsToParameter(GeneratedType type, NamesInScope scope) {
    return scope.types().stream()
        .anyMatch(known -> known.name().startsWith("X.") && known.type().equals(type));
  }

  private void declare() {
    tools.note(Feature.FUNCTOR);
    String name = "Make" + tools.names.module();
    int mark = dice.stamp();
    String parameter = parameter();
    NamesInScope inner = scope;
    for (Signature.Part formal : formals) {
      inner = formal.addedTo(inner);
    }
    String head = "functor " + name + " (" + parameter + ")";
    if (form != Form.OPENED && dice.percent(12)) {
      declareIterated(name, head, inner, mark);
      return;
    }
    GeneratedDeclaration result = dice.percent(50) ? ascribedBody(inner) : plainBody(inner);
    declarations.add(new GeneratedDeclaration(head + result.text(), scope));
    for (int left = dice.percent(20) ? 2 : 1; left > 0; left--) {
      apply(name, argument(), result.scope(), new Realisation(dice, mark));
    }
  }

  /** A functor whose result has its parameter's signature, and so can be its next argument. */
  private void declareIterated(String name, String head, NamesInScope inner, int mark) {
    tools.note(Feature.FUNCTOR_OF_OWN_RESULT);
    SignatureGenerator.Match match = match(signature, inner);
    NamesInScope members = match.seen().of(signature.members());
    declarations.add(
        new GeneratedDeclaration(head + match.ascription() + " = " + match.structure(), scope));
    Realisation first = new Realisation(dice, mark);
    Signature.Part result = signature.formal(apply(name, argument(), members, first), dice);
    for (NamesInScope.TypeName known : signature.members().types()) {
      if (known.type().isDeclared()) {
        result.seen().put(known.type(), first.of(match.seen().of(known.type())));
      }
    }
    apply(name, result, members, new Realisation(dice, mark));
  }

  /** Gives the name of the result, and adds the argument's types to the realisation. */
  private String apply(
      String functor, Signature.Part actual, NamesInScope members, Realisation applied) {
    formals.forEach(formal -> formal.standsFor(actual, applied));
    String argument =
        switch (form) {
          case NAMED -> actual.name();
          case SPECIFIED -> "structure X = " + actual.name();
          case OPENED -> dice.oneOf("", "open ") + actual.name();
          case PAIR -> "structure X = %1$s structure Y = %1$s".formatted(actual.name());
        };
    String structure = tools.names.module();
    scope = scope.include(structure + ".", applied.of(members));
    declarations.add(
        new GeneratedDeclaration(
            "structure " + structure + " = " + functor + " (" + argument + ")", scope));
    return structure;
  }

  private String parameter() {
    Signature.Part first = signature.formal(form == Form.OPENED ? "" : "X", dice);
    formals.add(first);
    return switch (form) {
      case NAMED -> "X : " + signature.text();
      case SPECIFIED -> "structure X : " + signature.text();
      case OPENED -> signature.specifications();
      case PAIR ->
          "structure X : %1$s\n  structure Y : %1$s".formatted(signature.text()) + second(first);
    };
  }

  /** Adds the second structure, and gives the constraint that ties it to the first. */
  private String second(Signature.Part first) {
    Signature.Part second = signature.formal("Y", dice);
    formals.add(second);
    boolean allFlexible =
        signature.members().types().stream().allMatch(known -> known.type().isDeclared());
    if (allFlexible && dice.percent(30)) {
      tools.note(Feature.SHARING);
      formals.set(1, new Signature.Part("Y", signature, first.seen()));
      return "\n  sharing X = Y";
    }
    if (signature.abstractTypes().isEmpty() || dice.percent(10)) {
      return "";
    }
    AbstractTypeGenerator.AbstractType shared = dice.pick(signature.abstractTypes());
    second.seen().put(shared.type(), first.seen().of(shared.type()));
    if (dice.percent(25)) {
      return " where type " + shared.written("") + " = " + shared.written("X.");
    }
    tools.note(Feature.SHARING);
    return "\n  sharing type X.%1$s = Y.%1$s".formatted(shared.name());
  }

  /** The text after the parameter, and the members of the result. */
  private GeneratedDeclaration plainBody(NamesInScope inner) {
    GeneratedDeclaration body = tools.declarations.client(inner);
    if (dice.percent(30)) {
      body = body.then(tools.declarations.any(body.scope()));
    }
    return new GeneratedDeclaration(
        " = " + ModuleGenerator.struct(body.text()), body.scope().since(inner));
  }

  /** The result signature is written in place, over the parameter's types, or comes before. */
  private GeneratedDeclaration ascribedBody(NamesInScope inner) {
    boolean inPlace = form == Form.OPENED || dice.percent(30);
    Signature result =
        inPlace
            ? tools.signatures.any(inner, Optional.empty())
            : tools.modules.signature(
                scope, Optional.of(signature).filter(unused -> dice.percent(35)), declarations);
    SignatureGenerator.Match match = match(result, inner);
    NamesInScope members = match.seen().of(result.members());
    if (members.values().stream()
        .filter(ValueInScope::isConstructor)
        .anyMatch(each -> each.type().contains(part -> belongsToParameter(part, inner)))) {
      tools.note(Feature.RESULT_OVER_PARAMETER);
    }
    return new GeneratedDeclaration(match.ascription() + " = " + match.structure(), members);
  }

  private SignatureGenerator.Match match(Signature result, NamesInScope inner) {
    boolean opaque = dice.percent(50);
    tools.note(opaque ? Feature.OPAQUE_RESULT : Feature.TRANSPARENT_RESULT);
    return tools.signatures.match(result, inner, Optional.of(formals.get(0)), opaque);
  }

  /** Declares an argument, or writes it in place. */
  private Signature.Part argument() {
    if (form == Form.NAMED && dice.percent(40)) {
      SignatureGenerator.Match match =
          tools.signatures.match(signature, scope, Optional.empty(), false);
      return new Signature.Part(match.structure(), signature, match.seen());
    }
    Signature.Part actual = tools.modules.structure(signature, scope, declarations);
    scope = declarations.get(declarations.size() - 1).scope();
    return actual;
  }
}
