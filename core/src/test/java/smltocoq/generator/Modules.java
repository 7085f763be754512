package smltocoq.generator;

import static smltocoq.generator.Type.INT;
import static smltocoq.generator.Type.arrow;
import static smltocoq.generator.Type.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import smltocoq.generator.Type.Kind;

/** Builds structures, signatures and functors. */
final class Modules {
  /** A structure that matches the signature, and what its type is seen to be from outside. */
  private record Instance(String name, Type type) {}

  private final Tools tools;

  Modules(Tools tools) {
    this.tools = tools;
  }

  /** A structure without a signature, perhaps nested, then perhaps opened or given an alias. */
  List<Declaration> plain(Scope scope) {
    String name = tools.names.module();
    Declaration body = tools.declarations.several(scope, 1, 2);
    if (tools.dice.percent(20)) {
      List<Declaration> nested = plain(body.scope());
      body =
          new Declaration(
              body.text()
                  + "\n"
                  + nested.stream().map(Declaration::text).collect(Collectors.joining("\n")),
              nested.get(nested.size() - 1).scope());
    }
    Scope members = body.scope().since(scope);
    Declaration structure =
        new Declaration(
            "structure " + name + " = " + struct(body.text()), scope.include(name + ".", members));
    if (tools.dice.percent(15)) {
      String alias = tools.names.module();
      return List.of(
          structure,
          new Declaration(
              "structure " + alias + " = " + name,
              structure.scope().include(alias + ".", members)));
    }
    return tools.dice.percent(35)
        ? List.of(
            structure, new Declaration("open " + name, structure.scope().include("", members)))
        : List.of(structure);
  }

  /** A signature, a structure that matches it, and often a functor over it with its uses. */
  List<Declaration> ascribed(Scope scope) {
    Dice dice = tools.dice;
    boolean equality = dice.percent(35);
    Type input = tools.types.base();
    String specifications =
        "sig\n  "
            + (equality ? "eqtype" : "type")
            + " t\n  val start : t\n  val next : "
            + input.head().name()
            + " * t -> t\n  val view : t -> int\nend";
    List<Declaration> declarations = new ArrayList<>();
    String signature = specifications;
    if (dice.percent(80)) {
      signature = tools.names.signature();
      declarations.add(new Declaration("signature " + signature + " = " + specifications, scope));
    }
    Instance instance = implement(signature, input, equality, scope, declarations);
    if (dice.percent(60)) {
      functor(signature, input, equality, instance, declarations);
    }
    return declarations;
  }

  private static List<Binding> members(Type type, Type input) {
    return List.of(
        Binding.value("start", type),
        Binding.function("view", arrow(type, INT), List.of(), 1, false)
            .as(type.isOpaque() ? Binding.Role.DIGEST : Binding.Role.VALUE, 0),
        Binding.function("next", arrow(tuple(input, type), type), List.of(), 1, false));
  }

  private static Scope withMembers(Scope scope, String prefix, Type type, Type input) {
    Scope next =
        scope.bindAll(
            members(type, input).stream()
                .map(member -> member.named(prefix + member.name()))
                .toList());
    return type.isOpaque() ? next.bindType(prefix + "t", type) : next;
  }

  private Instance implement(
      String signature, Type input, boolean equality, Scope scope, List<Declaration> declarations) {
    Dice dice = tools.dice;
    String name = tools.names.module();
    Type chosen = tools.types.data(scope, 1);
    Type representation = chosen.admitsEquality() ? chosen : INT;
    // Inside, the name t is taken; hiding it keeps annotations from meaning an older type.
    Scope typed = scope.bindType("t", Type.opaque(dice.stamp(), false));
    Declaration helper = tools.declarations.function(typed);
    Scope inner = helper.scope().withLoops(1).inside("start").inside("next").inside("view");
    Type type = inner.canMake(representation) ? representation : INT;
    Patterns patterns = tools.patterns(inner);
    Code pair = Code.tuple(List.of(patterns.variable(input), patterns.variable(type)));
    Patterns viewed = tools.patterns(inner);
    Code subject = viewed.variable(type);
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
    Type seen = style > 2 ? Type.opaque(dice.stamp(), equality) : type;
    Scope after = withMembers(scope, name + ".", seen, input);
    declarations.add(
        new Declaration("structure " + name + ascription + " = " + struct(body), after));
    if (dice.percent(25)) {
      declarations.add(
          new Declaration(
              "open " + name,
              withMembers(after.bindType("t", Type.opaque(dice.stamp(), false)), "", seen, input)));
    }
    return new Instance(name, seen);
  }

  private void functor(
      String signature,
      Type input,
      boolean equality,
      Instance instance,
      List<Declaration> declarations) {
    Dice dice = tools.dice;
    Scope scope = declarations.get(declarations.size() - 1).scope();
    String name = "Make" + tools.names.module();
    Type parameter = Type.opaque(dice.stamp(), equality);
    Scope outer = withMembers(scope, "X.", parameter, input);
    Declaration body = tools.declarations.several(outer, 1, 2);
    Scope inner = body.scope().inside("run");
    Patterns patterns = tools.patterns(inner);
    Code argument = patterns.variable(input);
    Code state =
        Code.atom("X.next")
            .apply(Code.tuple(List.of(argument, tools.make(parameter, patterns.scope(), 1))));
    String run =
        "fun run "
            + argument
            + " = "
            + Code.atom("X.view").apply(state).infix("+", tools.make(INT, patterns.scope(), 2));
    boolean specified = dice.percent(30);
    declarations.add(
        new Declaration(
            "functor "
                + name
                + " ("
                + (specified ? "structure " : "")
                + "X : "
                + signature
                + ") = "
                + struct(body.text() + "\n" + run),
            scope));
    Scope declared =
        body.scope()
            .bind(Binding.function("run", arrow(input, INT), List.of(), 2, false))
            .since(outer);
    // Each application makes the body's datatypes anew, so members that mention them stay unused.
    List<Binding> members =
        declared.values().stream()
            .filter(
                member ->
                    !member.isConstructor()
                        && member.role() != Binding.Role.DIGEST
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
          new Declaration(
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
    return "struct\n" + Declarations.indent(body) + "\nend";
  }
}
