package smltocoq.basis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import smltocoq.basis.general.BoolUnit;
import smltocoq.basis.general.CmUnit;
import smltocoq.basis.general.ControlUnit;
import smltocoq.basis.general.GeneralUnit;
import smltocoq.basis.general.OptionUnit;
import smltocoq.basis.general.PolyMlUnit;
import smltocoq.basis.general.RefUnit;
import smltocoq.basis.general.UnsafeUnit;
import smltocoq.basis.io.BinIoUnit;
import smltocoq.basis.io.IoUnit;
import smltocoq.basis.io.PrimIoUnit;
import smltocoq.basis.io.StreamIoUnit;
import smltocoq.basis.io.TextIoUnit;
import smltocoq.basis.numbers.BoundedInts;
import smltocoq.basis.numbers.IeeeRealUnit;
import smltocoq.basis.numbers.IntInfUnit;
import smltocoq.basis.numbers.IntUnit;
import smltocoq.basis.numbers.MathUnit;
import smltocoq.basis.numbers.RealUnit;
import smltocoq.basis.numbers.SizedIntUnit;
import smltocoq.basis.numbers.WordUnit;
import smltocoq.basis.sequences.Array2Unit;
import smltocoq.basis.sequences.ArraySliceUnit;
import smltocoq.basis.sequences.ArrayUnit;
import smltocoq.basis.sequences.ByteUnit;
import smltocoq.basis.sequences.Family;
import smltocoq.basis.sequences.ListPairUnit;
import smltocoq.basis.sequences.ListUnit;
import smltocoq.basis.sequences.VectorSliceUnit;
import smltocoq.basis.sequences.VectorUnit;
import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.system.CommandLineUnit;
import smltocoq.basis.system.FileSysUnit;
import smltocoq.basis.system.OsUnit;
import smltocoq.basis.system.ProcessUnit;
import smltocoq.basis.system.SmlOfNjUnit;
import smltocoq.basis.system.TimeUnit;
import smltocoq.basis.system.TimeZoneUnit;
import smltocoq.basis.system.TimerUnit;
import smltocoq.basis.text.CharUnit;
import smltocoq.basis.text.CharVectorUnit;
import smltocoq.basis.text.StringCvtUnit;
import smltocoq.basis.text.StringUnit;
import smltocoq.basis.text.SubstringUnit;
import smltocoq.elaborate.BasisSpecs;
import smltocoq.eval.compile.BasisValues;
import smltocoq.eval.print.PrintLimits;
import smltocoq.eval.runtime.Machine;
import smltocoq.source.Dialect;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.InitialBasis;
import smltocoq.types.NumberTypes;
import smltocoq.types.Ref;

/**
 * The Basis Library for one session: types for the elaborator and values for the evaluator. A
 * structure's types are read, and a value is made, only when a program first uses them.
 */
public final class StandardBasis implements InitialBasis, BasisValues {
  private static final List<String> STRUCTURES =
      List.of(
          ("Array Array2 ArraySlice BinIO BinPrimIO Bool Byte CM Char CharArray CharArraySlice"
                  + " CharVector CharVectorSlice CommandLine Control General IEEEReal IO Int"
                  + " Int31 Int32 Int64 IntInf LargeInt LargeReal LargeWord List ListPair Math OS Option"
                  + " PolyML Real Ref SMLofNJ String StringCvt Substring TextIO TextPrimIO Time"
                  + " TimeZone' Timer Unsafe Vector VectorSlice Word Word31 Word32 Word64 Word8"
                  + " Word8Array Word8ArraySlice Word8Vector Word8VectorSlice")
              .split(" ", -1));

  private final CmUnit cm = new CmUnit();
  private final TopLevel topLevel = new TopLevel();
  private final Map<String, BasisUnit> units = new HashMap<>();
  private final Map<String, Binding.Structure> structures = new HashMap<>();
  private final Map<String, Binding.Value> topLevelBindings = new HashMap<>();
  private final Map<String, Binding.Structure> specified = new HashMap<>();
  private final InitialBasis smlnj = new SmlnjView();
  private final Map<String, Object> values = new HashMap<>();

  public StandardBasis() {}

  /** The structure {@code CM}, which holds what the program has set for its projects. */
  public CmUnit cm() {
    return cm;
  }

  @Override
  public synchronized Binding.@Nullable Value value(String name) {
    Binding.Value binding = topLevelBindings.get(name);
    String spec = binding == null ? topLevelSpec(name) : null;
    if (spec != null) {
      binding = Objects.requireNonNull(BasisSpecs.read("", spec, this).value(name));
      topLevelBindings.put(name, binding);
    }
    return binding;
  }

  @Override
  public synchronized Binding.@Nullable Structure structure(String name) {
    Binding.Structure exact = structures.containsKey(name) ? null : specified(name);
    if (exact != null) {
      Env members = BasisSpecs.withOneInt(name, exact.env());
      structures.put(name, new Binding.Structure(name, new Ref.Basis(name), members));
    }
    return structures.get(name);
  }

  /** A structure as its specifications have it, which is as SML/NJ does. */
  private synchronized Binding.@Nullable Structure specified(String name) {
    // Reading one structure may load others, which rules out computeIfAbsent.
    if (!specified.containsKey(name) && STRUCTURES.contains(name)) {
      List<Binding> members =
          new ArrayList<>(
              BasisSpecs.read(name, unit(name).specs() + unit(name).laterSpecs(), smlnj)
                  .bindings());
      members.removeIf(member -> member.name().endsWith("'"));
      Ref ref = new Ref.Basis(name, Dialect.SMLNJ);
      specified.put(name, new Binding.Structure(name, ref, Env.of(members)));
    }
    return specified.get(name);
  }

  @Override
  public InitialBasis in(Dialect dialect) {
    return dialect == Dialect.SMLNJ ? smlnj : this;
  }

  /** How much of a value the program has asked to see. */
  public synchronized PrintLimits printLimits() {
    return units.get("Control") instanceof ControlUnit control
        ? control.limits()
        : PrintLimits.USUAL;
  }

  @Override
  public synchronized Set<String> laterMembers(Env structure) {
    for (Binding.Structure known : structures.values()) {
      if (known.env() == structure) {
        return unit(known.name())
            .laterSpecs()
            .lines()
            .map(spec -> spec.split(" ", -1)[1])
            .collect(Collectors.toSet());
      }
    }
    return Set.of();
  }

  /** Runs what the program has given to {@code OS.Process.atExit}. */
  public void finish(Machine machine) {
    if (units.get("OS.Process") instanceof ProcessUnit process) {
      process.finish(machine);
    }
  }

  @Override
  public boolean isUnsupported(String qualifiedName) {
    return !STRUCTURES.contains(qualifiedName) && Unsupported.includes(qualifiedName);
  }

  @Override
  public Collection<String> valueNames() {
    return topLevel.names();
  }

  @Override
  public Collection<String> structureNames() {
    return STRUCTURES;
  }

  @Override
  public synchronized Object dynamicValue(String qualifiedName) {
    return values.computeIfAbsent(qualifiedName, this::make);
  }

  @Override
  public Object dynamicValue(Ref.Basis member) {
    Object value = dynamicValue(member.qualifiedName());
    return member.dialect() == Dialect.SMLNJ
        ? BoundedInts.value(member.qualifiedName(), value)
        : value;
  }

  private Object make(String qualifiedName) {
    int dot = qualifiedName.lastIndexOf('.');
    if (dot >= 0) {
      return unit(qualifiedName.substring(0, dot)).value(qualifiedName.substring(dot + 1));
    }
    TopLevel.Home home = topLevel.home(qualifiedName);
    return home == null
        ? TopLevel.value(qualifiedName)
        : unit(home.structure()).value(home.member());
  }

  /** The one line of its home's specifications that a top-level name needs. */
  private @Nullable String topLevelSpec(String name) {
    TopLevel.Home home = topLevel.home(name);
    if (home == null) {
      return name.equals("use") ? TopLevel.USE : null;
    }
    String start = "val " + home.member() + " :";
    for (String line : unit(home.structure()).specs().split("\n", -1)) {
      if (line.startsWith(start)) {
        return "val " + name + " :" + line.substring(start.length());
      }
      if ((line + " ").startsWith("exception " + name + " ")) {
        return line;
      }
    }
    throw BasisUnit.unknown(name);
  }

  private BasisUnit unit(String name) {
    BasisUnit unit = units.get(name);
    if (unit == null) {
      unit = load(name);
      units.put(name, unit);
    }
    return unit;
  }

  /** The vectors that have the same elements as a structure of vectors, arrays or slices. */
  private static VectorUnit vectorsFor(String structure) {
    return structure.startsWith("Char")
        ? new CharVectorUnit()
        : new VectorUnit(structure.startsWith("Word8") ? Family.BYTE : Family.ANY);
  }

  private BasisUnit load(String name) {
    return switch (name) {
      case "Array", "CharArray", "Word8Array" -> new ArrayUnit(vectorsFor(name));
      case "Array2" -> new Array2Unit();
      case "ArraySlice", "CharArraySlice", "Word8ArraySlice" ->
          new ArraySliceUnit(vectorsFor(name));
      case "BinIO" -> new BinIoUnit(unit("TextIO"));
      case "BinIO.StreamIO" -> new BinIoUnit(unit("TextIO.StreamIO"));
      case "Bool" -> new BoolUnit();
      case "Byte" -> new ByteUnit();
      case "Char" -> new CharUnit();
      case "CM", "CM.Anchor", "CM.Control" -> cm;
      case "CommandLine" -> new CommandLineUnit();
      case "Control" -> new ControlUnit(unit("TextIO"));
      case "Control.Print" -> unit("Control");
      case "General" -> new GeneralUnit();
      case "IEEEReal" -> new IeeeRealUnit();
      case "IO" -> new IoUnit();
      case "Int" -> new IntUnit("int");
      case "LargeInt" -> new IntUnit("large");
      case "Int31" -> new SizedIntUnit(31);
      case "Int32" -> new SizedIntUnit(32);
      case "Int64" -> new SizedIntUnit(64);
      case "IntInf" -> new IntInfUnit();
      case "List" -> new ListUnit();
      case "ListPair" -> new ListPairUnit();
      case "Math", "Real.Math", "LargeReal.Math" -> new MathUnit();
      case "Option" -> new OptionUnit();
      case "OS" -> new OsUnit(unit("OS.Process"));
      case "OS.FileSys" -> new FileSysUnit();
      case "OS.Process" -> new ProcessUnit();
      case "PolyML" -> new PolyMlUnit(unit("TextIO"));
      case "Real", "LargeReal" -> new RealUnit();
      case "Ref" -> new RefUnit();
      case "SMLofNJ", "SMLofNJ.Cont", "SMLofNJ.Internals.GC" -> new SmlOfNjUnit();
      case "String" -> new StringUnit();
      case "StringCvt" -> new StringCvtUnit();
      case "Substring" -> new SubstringUnit();
      case "TextIO" -> new TextIoUnit();
      case "TextIO.StreamIO" -> new StreamIoUnit();
      case "TextPrimIO", "BinPrimIO" -> new PrimIoUnit(name.startsWith("Bin"));
      case "Time" -> new TimeUnit();
      case "TimeZone'" -> new TimeZoneUnit();
      case "Timer" -> new TimerUnit();
      case "Unsafe" -> new UnsafeUnit();
      case "Vector", "CharVector", "Word8Vector" -> vectorsFor(name);
      case "VectorSlice", "CharVectorSlice", "Word8VectorSlice" ->
          new VectorSliceUnit(vectorsFor(name));
      case "Word" -> new WordUnit(63);
      case "Word8" -> new WordUnit(8);
      case "Word31" -> new WordUnit(31);
      case "Word32" -> new WordUnit(32);
      case "Word64", "LargeWord" -> new WordUnit(64);
      default -> throw BasisUnit.unknown(name);
    };
  }

  /** The Basis in which {@code int} has 63 bits, and so is not {@code IntInf.int}. */
  private final class SmlnjView implements InitialBasis {
    @Override
    public InitialBasis in(Dialect dialect) {
      return StandardBasis.this.in(dialect);
    }

    @Override
    public Binding.@Nullable Value value(String name) {
      Binding.Value value = StandardBasis.this.value(name);
      return value == null || !NumberTypes.mayOverflow(name)
          ? value
          : new Binding.Value(
              name, new Ref.Basis(name, Dialect.SMLNJ), value.scheme(), value.status());
    }

    @Override
    public Binding.@Nullable Structure structure(String name) {
      return specified(name);
    }

    @Override
    public boolean isUnsupported(String qualifiedName) {
      return StandardBasis.this.isUnsupported(qualifiedName);
    }

    @Override
    public Collection<String> valueNames() {
      return StandardBasis.this.valueNames();
    }

    @Override
    public Collection<String> structureNames() {
      return StandardBasis.this.structureNames();
    }
  }
}
