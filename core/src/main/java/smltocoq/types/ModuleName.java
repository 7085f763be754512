package smltocoq.types;

/**
 * The name of a structure, signature or functor of the library.
 *
 * @param name qualified for a substructure that stands by itself, such as {@code OS.Path}
 */
public record ModuleName(Kind kind, String name) {
  /** SML's name spaces for modules. */
  public enum Kind {
    STRUCTURE(Binding.Structure.class),
    SIGNATURE(Binding.Sig.class),
    FUNCTOR(Binding.Functor.class);

    private final Class<? extends Binding> binding;

    Kind(Class<? extends Binding> binding) {
      this.binding = binding;
    }

    public Class<? extends Binding> binding() {
      return binding;
    }
  }

  /** The name without the structures around it. */
  public String last() {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
