package smltocoq.basis.general;

import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.print.PrintLimits;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/**
 * SML/NJ's {@code Control} and {@code Control.Print}, with which course files start. Three of the
 * settings decide how much of a value the prompt shows; the others only hold what they are given.
 */
public final class ControlUnit implements BasisUnit {
  private final BasisUnit textIo;
  private final Cell depth = new Cell((long) PrintLimits.USUAL.depth());
  private final Cell length = new Cell((long) PrintLimits.USUAL.items());
  private final Cell characters = new Cell((long) PrintLimits.USUAL.characters());

  public ControlUnit(BasisUnit textIo) {
    this.textIo = textIo;
  }

  @Override
  public String specs() {
    return """
        structure Print : sig
          val printDepth : int ref
          val printLength : int ref
          val stringDepth : int ref
          val intinfDepth : int ref
          val linewidth : int ref
          val signatures : int ref
          val printLoop : bool ref
          val printOpens : bool ref
          val out : {say : string -> unit, flush : unit -> unit} ref
          val say : string -> unit
          val flush : unit -> unit
        end
        val polyEqWarn : bool ref
        val printWarnings : bool ref
        val valueRestrictionTopWarn : bool ref
        """;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "printDepth" -> depth;
      case "printLength" -> length;
      case "stringDepth" -> characters;
      case "intinfDepth" -> new Cell(70L);
      case "linewidth" -> new Cell(79L);
      case "signatures" -> new Cell(2L);
      case "printLoop", "printOpens", "polyEqWarn", "printWarnings", "valueRestrictionTopWarn" ->
          new Cell(true);
      case "out" -> new Cell(RuntimeValues.tuple(value("flush"), value("say")));
      case "say" -> textIo.value("print");
      case "flush" -> Primitive.unary(unit -> unit);
      default -> throw BasisUnit.unknown(name);
    };
  }

  /** The settings as they are now. */
  public PrintLimits limits() {
    return new PrintLimits(setting(depth), setting(length), setting(characters));
  }

  private static int setting(Cell cell) {
    return Math.max(0, Ints.clamped(cell.get(0)));
  }
}
