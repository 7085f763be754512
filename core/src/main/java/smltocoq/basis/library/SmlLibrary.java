package smltocoq.basis.library;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import smltocoq.elaborate.Elaborated;
import smltocoq.elaborate.Elaborator;
import smltocoq.parse.Fixities;
import smltocoq.parse.Parser;
import smltocoq.source.Dialect;
import smltocoq.source.Source;
import smltocoq.syntax.ModuleName;
import smltocoq.typed.TopDec;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.InitialBasis;
import smltocoq.types.LibraryUse;
import smltocoq.types.Symbol;

/**
 * The units written in SML, for one session. Each is elaborated once, when it is first named, and
 * sees only the built-in Basis and other units. Running and translating it is the caller's part.
 */
public final class SmlLibrary {
  private final InitialBasis builtIn;
  private final Dialect dialect;
  private final Map<ModuleName, LibraryUnit> units = new HashMap<>();
  private final Map<Source, LibraryUnit> byFile;
  private @Nullable Catalogue catalogue;
  private @Nullable SmlLibrary other;

  public SmlLibrary(InitialBasis builtIn) {
    this(builtIn, Dialect.STANDARD, null);
  }

  private SmlLibrary(InitialBasis builtIn, Dialect dialect, @Nullable SmlLibrary other) {
    this.builtIn = builtIn.in(dialect);
    this.dialect = dialect;
    this.other = other;
    this.byFile = other == null ? new ConcurrentHashMap<>() : other.byFile;
  }

  /** Each dialect has its own copy of a unit, since they differ over {@code LargeInt.int}. */
  public synchronized SmlLibrary in(Dialect wanted) {
    if (wanted == dialect) {
      return this;
    } else if (other == null) {
      other = new SmlLibrary(builtIn, wanted, this);
    }
    return other;
  }

  /** The built-in Basis and the library, as a program sees them. */
  public InitialBasis basis() {
    return new View(null);
  }

  /** The name of the module that one of the library's files declares. */
  public static String moduleIn(Source source) {
    String file = source.name();
    return file.substring(file.indexOf('/') + 1, file.lastIndexOf('.'));
  }

  /** The modules that the library's files among these declare, but for those that others name. */
  public static List<String> outermost(List<Source> sources) {
    List<String> modules = new ArrayList<>();
    for (Source source : sources) {
      if (source.isLibrary()) {
        String words = " " + source.text().replaceAll("[^\\w.]+", " ") + " ";
        modules.removeIf(
            name -> words.contains(" " + name + " ") || words.contains(" " + name + "."));
        modules.add(moduleIn(source));
      }
    }
    return modules;
  }

  /** Whether a file of the library is a unit, and not a member of one of its projects. */
  public boolean isUnit(Source file) {
    return byFile.containsKey(file);
  }

  /** The unit that was elaborated from a file, in either dialect. */
  public LibraryUnit unit(Source file) {
    return Objects.requireNonNull(byFile.get(file));
  }

  synchronized LibraryUnit unit(ModuleName name) {
    // Elaborating one unit elaborates others, which rules out computeIfAbsent.
    LibraryUnit unit = units.get(name);
    if (unit == null) {
      unit = elaborate(name);
      units.put(name, unit);
      byFile.put(unit.dec().span().source(), unit);
    }
    return unit;
  }

  private LibraryUnit elaborate(ModuleName name) {
    Source source = catalogue().source(name);
    Elaborated elaborated =
        new Elaborator(new View(name))
            .elaborate(Env.EMPTY, Parser.parse(source, Fixities.initial()).decs());
    List<Binding> bindings = elaborated.env().bindings();
    if (elaborated.decs().size() != 1
        || bindings.size() != 1
        || !("." + name.name()).endsWith("." + bindings.get(0).name())) {
      throw new IllegalStateException(source + " must declare " + name + " and no more");
    }
    TopDec dec = elaborated.decs().get(0);
    return new LibraryUnit(
        new Symbol(name.name(), dec.span()),
        bindings.get(0),
        new TopDec(dec.dec(), List.of(), dec.comments(), false, dec.span()),
        elaborated.uses().stream().map(LibraryUse::file).distinct().toList(),
        elaborated.warnings());
  }

  private synchronized Catalogue catalogue() {
    if (catalogue == null) {
      catalogue = new Catalogue();
    }
    return catalogue;
  }

  /**
   * What a program or a unit can name. Only a unit sees the private units, and the built-in
   * structures whose names end in a prime. Its own name means the built-in structure that it
   * extends.
   */
  private final class View implements InitialBasis {
    private final @Nullable ModuleName within;

    View(@Nullable ModuleName within) {
      this.within = within;
    }

    @Override
    public InitialBasis in(Dialect wanted) {
      return within == null ? SmlLibrary.this.in(wanted).basis() : this;
    }

    @Override
    public Binding.@Nullable Value value(String name) {
      return builtIn.value(name);
    }

    @Override
    public Binding.@Nullable Structure structure(String name) {
      return within == null && name.endsWith("'") ? null : builtIn.structure(name);
    }

    @Override
    public @Nullable Binding library(ModuleName name) {
      return !name.equals(within) && catalogue().has(name, within != null)
          ? unit(name).binding()
          : null;
    }

    @Override
    public Set<String> laterMembers(Env structure) {
      return builtIn.laterMembers(structure);
    }

    @Override
    public boolean isUnsupported(String qualifiedName) {
      return builtIn.isUnsupported(qualifiedName);
    }

    @Override
    public Collection<String> valueNames() {
      return builtIn.valueNames();
    }

    @Override
    public Collection<String> structureNames() {
      return builtIn.structureNames().stream().filter(name -> !name.endsWith("'")).toList();
    }

    @Override
    public Collection<ModuleName> libraryNames() {
      return catalogue().publicNames();
    }
  }
}
