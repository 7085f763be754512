package smltocoq.gallina;

import static smltocoq.gallina.Doc.keyword;
import static smltocoq.gallina.Doc.text;
import static smltocoq.gallina.Doc.words;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out module expressions and the heads of modules. */
final class ModulePhrases {
  private ModulePhrases() {}

  static Doc head(
      String start,
      String name,
      List<Sentence.ModuleParameter> parameters,
      @Nullable ModuleExpr signature) {
    List<Doc> items = new ArrayList<>();
    for (Sentence.ModuleParameter parameter : parameters) {
      Doc imported = parameter.imported() ? keyword("Import") : Doc.EMPTY;
      items.add(
          Doc.bracket(
              "(", words(imported, text(parameter.name() + " :"), of(parameter.type())), ")"));
    }
    if (signature != null) {
      items.add(words(text("<:"), of(signature)));
    }
    return Doc.spread(4, words(keyword(start), Doc.defined(name)), items);
  }

  static Doc of(ModuleExpr module) {
    List<Doc> items = new ArrayList<>();
    module.arguments().forEach(argument -> items.add(text(argument)));
    for (Term.Field field : module.definitions()) {
      items.add(
          Phrases.defines(words(keyword("with Definition"), text(field.name())), field.value()));
    }
    return Doc.spread(2, text((module.noInline() ? "!" : "") + module.name()), items);
  }
}
