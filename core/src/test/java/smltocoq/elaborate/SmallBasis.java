package smltocoq.elaborate;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import smltocoq.elaborate.context.BindingPrinter;
import smltocoq.parse.Fixities;
import smltocoq.parse.Parser;
import smltocoq.source.Source;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.InitialBasis;
import smltocoq.types.Ref;

/** A few members of the Basis, enough for the elaborator's own tests. */
final class SmallBasis implements InitialBasis {
  private final Env top =
      BasisSpecs.read(
          "",
          "exception Empty val hd : 'a list -> 'a val length : 'a list -> int"
              + " val @ : 'a list * 'a list -> 'a list val := : 'a ref * 'a -> unit"
              + " val ! : 'a ref -> 'a",
          this);
  private final Binding.Structure list =
      new Binding.Structure(
          "List",
          new Ref.Basis("List"),
          BasisSpecs.read("List", "val filter : ('a -> bool) -> 'a list -> 'a list", this));

  @Override
  public Binding.Value value(String name) {
    return top.value(name);
  }

  @Override
  public Binding.Structure structure(String name) {
    return name.equals("List") ? list : null;
  }

  @Override
  public boolean isUnsupported(String qualifiedName) {
    return qualifiedName.equals("Time");
  }

  @Override
  public Collection<String> valueNames() {
    return top.bindings().stream().map(Binding::name).toList();
  }

  @Override
  public Collection<String> structureNames() {
    return List.of("List");
  }

  static Elaborated elaborate(Env env, String text) {
    return new Elaborator(new SmallBasis())
        .elaborate(env, Parser.parse(new Source("t", text), Fixities.initial()).decs());
  }

  /** The bindings as the top level prints them. */
  static String printed(Elaborated result) {
    List<Binding> all = result.decs().stream().flatMap(dec -> dec.bindings().stream()).toList();
    return BindingPrinter.shown(all).stream()
        .map(new BindingPrinter(result.env())::print)
        .collect(Collectors.joining("\n"));
  }
}
