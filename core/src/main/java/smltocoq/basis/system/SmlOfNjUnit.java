package smltocoq.basis.system;

import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.Halt;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/**
 * What course work uses of {@code SMLofNJ}, with {@code Cont}. Part of a continuation lies on the
 * JVM's stack, so it can only be thrown to while its {@code callcc} is running.
 */
public final class SmlOfNjUnit implements BasisUnit {
  private static final class Continuation {
    boolean isLive = true;
  }

  /** A value on its way to a continuation. No handler sees it. */
  private static final class Throw extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Continuation target;
    final transient Object value;

    Throw(Continuation target, Object value) {
      super(null, null, false, false);
      this.target = target;
      this.value = value;
    }
  }

  @Override
  public String specs() {
    return """
        structure Cont : sig
          type 'a cont
          val callcc : ('a cont -> 'a) -> 'a
          val throw : 'a cont -> 'a -> 'b
        end
        structure Internals : sig
          structure GC : sig val messages : bool -> unit end
        end
        val exnHistory : exn -> string list
        val exportFn : string * (string * string list -> OS.Process.status) -> unit
        val exportML : string -> bool
        val getArgs : unit -> string list
        val getCmdName : unit -> string
        """;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "callcc" -> Primitive.unary(SmlOfNjUnit::callcc);
      case "throw" ->
          Primitive.curried((Machine m, Continuation k, Object value) -> throwTo(k, value));
      case "exnHistory", "getArgs" -> Primitive.unary(any -> Cons.NIL);
      case "messages" -> Primitive.unary(on -> RuntimeValues.UNIT);
      case "getCmdName" -> new CommandLineUnit().value("name");
      case "exportFn", "exportML" ->
          Primitive.unary(
              any -> {
                throw new Halt(
                    "`SMLofNJ." + name + "` cannot be called here",
                    "only SML/NJ can write its heap to a file; call the program's main function");
              });
      default -> throw BasisUnit.unknown(name);
    };
  }

  private static Object callcc(Machine machine, Object body) {
    Continuation here = new Continuation();
    try {
      return machine.apply(body, here);
    } catch (Throw thrown) {
      if (thrown.target != here) {
        throw thrown;
      }
      return thrown.value;
    } finally {
      here.isLive = false;
    }
  }

  private static Object throwTo(Continuation target, Object value) {
    if (!target.isLive) {
      throw new Halt(
          "this `throw` goes back into a `callcc` that has ended, which is not supported",
          "here a continuation can only leave its `callcc` early");
    }
    throw new Throw(target, value);
  }
}
