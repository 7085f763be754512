package smltocoq.translate.modules;

import java.util.List;
import smltocoq.source.Span;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Context;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** The paper's module context: the modules and module types so far, lifted ones among them. */
final class ModuleContext {
  private static final Table<ModuleDef, String> KINDS = new Table<>();

  private ModuleContext() {}

  static void add(Output out, ModuleDef module, String kind) {
    KINDS.put(out, module, kind);
  }

  static void addLifted(Output out, ModuleDef module, String kind, Span span) {
    add(out, module, "inline " + kind + ", lifted");
    out.note(
        "lifting",
        span,
        "Coq takes a "
            + kind
            + " only by name here, so this one is declared beforehand as `"
            + Names.declared(out, module)
            + "`.");
  }

  static List<String> describe(Context context) {
    Output out = new Output(context);
    return KINDS.entries(context).entrySet().stream()
        .filter(entry -> Names.reachable(out, entry.getKey()))
        .map(entry -> Names.path(out, entry.getKey()) + "  " + entry.getValue())
        .sorted()
        .toList();
  }
}
