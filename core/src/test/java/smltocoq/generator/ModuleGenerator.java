package smltocoq.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Builds structures, with or without a signature. */
final class ModuleGenerator {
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

  /** A signature and a structure that matches it, which is then perhaps opened or used. */
  List<GeneratedDeclaration> ascribed(NamesInScope scope) {
    List<GeneratedDeclaration> declarations = new ArrayList<>();
    Signature signature = signature(scope, Optional.empty(), declarations);
    Signature.Part structure = structure(signature, scope, declarations);
    NamesInScope after = declarations.get(declarations.size() - 1).scope();
    if (tools.dice.percent(25)) {
      after = new Signature.Part("", signature, structure.seen()).addedTo(after);
      declarations.add(new GeneratedDeclaration("open " + structure.name(), after));
    }
    if (tools.dice.percent(70)) {
      declarations.add(tools.declarations.client(after));
    }
    return declarations;
  }

  /** A signature, which is mostly given a name among the declarations. */
  Signature signature(
      NamesInScope scope,
      Optional<Signature> substructure,
      List<GeneratedDeclaration> declarations) {
    Signature signature = tools.signatures.any(scope, substructure);
    if (tools.dice.percent(20)) {
      return signature;
    }
    String text = signature.text();
    int values = text.indexOf("\n  val ");
    if (values > "sig".length() && tools.dice.percent(20)) {
      tools.note(Feature.INCLUDE);
      String types = name(text.substring(0, values) + "\nend", scope, declarations);
      text = "sig\n  include " + types + text.substring(values);
    }
    return signature.named(name(text, scope, declarations));
  }

  private String name(
      String signature, NamesInScope scope, List<GeneratedDeclaration> declarations) {
    String name = tools.names.signature();
    declarations.add(new GeneratedDeclaration("signature " + name + " = " + signature, scope));
    return name;
  }

  /** Adds a structure that matches the signature to the declarations. */
  Signature.Part structure(
      Signature signature, NamesInScope scope, List<GeneratedDeclaration> declarations) {
    SignatureGenerator.Match match =
        tools.signatures.match(signature, scope, Optional.empty(), tools.dice.percent(55));
    Signature.Part structure = new Signature.Part(tools.names.module(), signature, match.seen());
    declarations.add(
        new GeneratedDeclaration(
            "structure " + structure.name() + match.ascription() + " = " + match.structure(),
            structure.addedTo(scope)));
    return structure;
  }

  static String struct(String body) {
    return "struct\n" + DeclarationGenerator.indent(body) + "\nend";
  }
}
