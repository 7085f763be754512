package smltocoq.generator;

import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.arrow;
import static smltocoq.generator.GeneratedType.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import smltocoq.generator.GeneratedType.Kind;

/** Builds structures, signatures and functors. */
final class ModuleGenerator {
  /** A structure that matches the signature, and what its type is seen to be from outside. */
  private record Instance(String name, GeneratedType type) {}

  private final Generators tools;

  ModuleGenerator(Generators tools) {
    this.tools = tools;
  }

  /** A structure without a signature, perhaps nested, then perhaps opened or given an alias. */
  List<GeneratedDeclaration> plain(NamesInScope scope) {
    String name = tools.names.module();
    GeneratedDeclaration body = tools.declarations.several(scope, 1, 2);
    if (tools.dice.percent(20)) {
      List<GeneratedDeclaration> nested = plain(body.scope());
      body =
          new GeneratedDeclaration(
              body.text()
                  + "\n"
                  + nested.stream()
                      .map(GeneratedDeclaration::text)
                      .collect(Collectors.joining("\n")),
              nested.get(nested.size() - 1).scope());
    }
    NamesInScope members = body.scope().since(scope);
    GeneratedDeclaration structure =
        new GeneratedDeclaration(
            "structure " + name + " = " + struct(body.text()), scope.include(name + ".", members));
    if (tools.dice.percent(15)) {
      String alias = tools.names.module();
      return List.of(
          structure,
          new GeneratedDeclaration(
              "structure " + alias + " = " + name,
              structure.scope().include(alias + ".", members)));
    }
    return tools.dice.percent(35)
        ? List.of(
            structure,
            new GeneratedDeclaration("open " + name, structure.scope().include("", members)))
        : List.of(structure);
  }

  /** A signature, a structure that matches it, and often a functor over it with its uses. */
  List<GeneratedDeclaration> ascribed(NamesInScope scope) {
    Dice dice = tools.dice;
    boolean equality = dice.percent(35);
    GeneratedType input = tools.types.base();
    String specifications =
        "sig\n  "
            + (equality ? "eqtype" : "type")
            + " t\n  val start : t\n  val next : "
            + input.head().name()
            + " * t -> t\n  val view : t -> int\nend";
    List<GeneratedDeclaration> declarations = new ArrayList<>();
    String signature = specifications;
    if (dice.percent(80)) {
      signature = tools.names.signature();
      declarations.add(
          new GeneratedDeclaration("signature " + signature + " = " + specifications, scope));
    }
    Instance instance = implement(signature, input, equality, scope, declarations);
    if (dice.percent(60)) {
      functor(signature, input, equality, instance, declarations);
    }
    return declarations;
  }

  private static List<ValueInScope> members(GeneratedType type, GeneratedType input) {
    return List.of(
        ValueInScope.value("start", type),
        ValueInScope.function("view", arrow(type, INT), List.of(), 1, false)
            .as(type.isOpaque() ? ValueInScope.Role.DIGEST : ValueInScope.Role.VALUE, 0),
        ValueInScope.function("next", arrow(tuple(input, type), type), List.of(), 1, false));
  }

  private static NamesInScope withMembers(
      NamesInScope scope, String prefix, GeneratedType type, GeneratedType input) {
    NamesInScope next =
        scope.bindAll(
            members(type, input).stream()
                .map(member -> member.named(prefix + member.name()))
                .toList());
    return type.isOpaque() ? next.bindType(prefix + "t", type) : next;
  }

  private Instance implement(
      String signature,
      GeneratedType input,
      boolean equality,
      NamesInScope scope,
      List<GeneratedDeclaration> declarations) {
    Dice dice = tools.dice;
    String name = tools.names.module();
    GeneratedType chosen = tools.types.data(scope, 1);
    GeneratedType representation = chosen.admitsEquality() ? chosen : INT;
    // Inside, the name t is taken; hiding it keeps annotations from meaning an older type.
    NamesInScope typed = scope.bindType("t", GeneratedType.opaque(dice.stamp(), false));
    GeneratedDeclaration helper = tools.declarations.function(typed);
    NamesInScope inner = helper.scope().withLoops(1).inside("start").inside("next").inside("view");
    GeneratedType type = inner.canMake(representation) ? representation : INT;
    PatternGenerator patterns = tools.patterns(inner);
    Phrase pair = Phrase.tuple(List.of(patterns.variable(input), patterns.variable(type)));
    PatternGenerator viewed = tools.patterns(inner);
    Phrase subject = viewed.variable(type);
    String body =
        "type t = "
            + scope.write(type)
            + "\n"
            + helper.text()
            + "\nval start : t = "
            + tools.make(type, inner, 1)
            + "\nfun next "
            + pair
            + " = "
            + tools.make(type, patterns.scope(), 2)
            + "\nfun view "
            + subject
            + " = "
            + tools.digests.of(subject, type, viewed.scope());
    int style = dice.below(5);
    String ascription =
        style < 2
            ? " : " + signature
            : " :> " + signature + (style == 2 ? " where type t = " + scope.write(type) : "");
    GeneratedType seen = style > 2 ? GeneratedType.opaque(dice.stamp(), equality) : type;
    NamesInScope after = withMembers(scope, name + ".", seen, input);
    declarations.add(
        new GeneratedDeclaration("structure " + name + ascription + " = " + struct(body), after));
    if (dice.percent(25)) {
      declarations.add(
          new GeneratedDeclaration(
              "open " + name,
              withMembers(
                  after.bindType("t", GeneratedType.opaque(dice.stamp(), false)),
                  "",
                  seen,
                  input)));
    }
    return new Instance(name, seen);
  }

  private void functor(
      String signature,
      GeneratedType input,
      boolean equality,
      Instance instance,
      List<GeneratedDeclaration> declarations) {
    Dice dice = tools.dice;
    NamesInScope scope = declarations.get(declarations.size() - 1).scope();
    String name = "Make" + tools.names.module();
    GeneratedType parameter = GeneratedType.opaque(dice.stamp(), equality);
    NamesInScope outer = withMembers(scope, "X.", parameter, input);
    GeneratedDeclaration body = tools.declarations.several(outer, 1, 2);
    NamesInScope inner = body.scope().inside("run");
    PatternGenerator patterns = tools.patterns(inner);
    Phrase argument = patterns.variable(input);
    Phrase state =
        Phrase.atom("X.next")
            .apply(Phrase.tuple(List.of(argument, tools.make(parameter, patterns.scope(), 1))));
    String run =
        "fun run "
            + argument
            + " = "
            + Phrase.atom("X.view").apply(state).infix("+", tools.make(INT, patterns.scope(), 2));
    boolean specified = dice.percent(30);
    declarations.add(
        new GeneratedDeclaration(
            "functor "
                + name
                + " ("
                + (specified ? "structure " : "")
                + "X : "
                + signature
                + ") = "
                + struct(body.text() + "\n" + run),
            scope));
    NamesInScope declared =
        body.scope()
            .bind(ValueInScope.function("run", arrow(input, INT), List.of(), 2, false))
            .since(outer);
    // Each application makes the body's datatypes anew, so members that mention them stay unused.
    List<ValueInScope> members =
        declared.values().stream()
            .filter(
                member ->
                    !member.isConstructor()
                        && member.role() != ValueInScope.Role.DIGEST
                        && !member
                            .type()
                            .contains(
                                part ->
                                    part.is(Kind.DATA)
                                        && part.head().stamp() > parameter.head().stamp()))
            .toList();
    for (int left = dice.between(1, 2); left > 0; left--) {
      String result = tools.names.module();
      scope =
          scope.bindAll(
              members.stream()
                  .map(
                      member ->
                          member
                              .named(result + "." + member.name())
                              .withType(
                                  member.type().substitute(Map.of(parameter, instance.type()))))
                  .toList());
      declarations.add(
          new GeneratedDeclaration(
              "structure "
                  + result
                  + " = "
                  + name
                  + " ("
                  + (specified ? "structure X = " : "")
                  + instance.name()
                  + ")",
              scope));
    }
  }

  private static String struct(String body) {
    return "struct\n" + DeclarationGenerator.indent(body) + "\nend";
  }
}
