package smltocoq.translate.modules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.ModuleExpr;
import smltocoq.gallina.Sentence;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;

/**
 * A module before it has a sentence.
 *
 * @param alias a module that it can be declared as; otherwise it consists of the sentences
 */
record ModuleBody(ModuleMembers members, List<Sentence> sentences, @Nullable ModuleExpr alias) {

  Sentence named(
      String name, List<Sentence.ModuleParameter> parameters, @Nullable ModuleExpr signature) {
    return alias == null
        ? new Sentence.ModuleDef(name, parameters, signature, sentences)
        : new Sentence.ModuleAlias(name, parameters, signature, alias);
  }

  /** Emits the module with no signature, and gives its components. */
  ModuleMembers emit(Output out, Origin origin) {
    out.emit(
        named(Names.declared(out, Objects.requireNonNull(members.handle())), List.of(), null),
        origin);
    return members;
  }

  /** Runs {@code contents} inside the module, and takes what it emits and gives for the body. */
  static ModuleBody of(Output out, ModuleDef module, Supplier<ModuleMembers> contents) {
    List<ModuleMembers> members = new ArrayList<>();
    List<Sentence> sentences = out.inside(module, () -> members.add(contents.get()));
    return new ModuleBody(
        members.get(0).declaredIn(module, Outline.of(sentences)), sentences, null);
  }
}
