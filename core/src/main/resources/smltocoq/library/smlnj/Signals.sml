(* Actions are kept, but no signal ever reaches a program. *)
structure Signals :>
sig
  eqtype signal
  datatype sig_action =
      IGNORE | DEFAULT | HANDLER of signal * int * unit SMLofNJ.Cont.cont -> unit SMLofNJ.Cont.cont
  val sigINT : signal
  val sigALRM : signal
  val sigTERM : signal
  val inqHandler : signal -> sig_action
  val setHandler : signal * sig_action -> sig_action
end =
struct
  type signal = int
  datatype sig_action =
      IGNORE | DEFAULT | HANDLER of signal * int * unit SMLofNJ.Cont.cont -> unit SMLofNJ.Cont.cont

  val sigINT = 0
  val sigALRM = 1
  val sigTERM = 2

  val actions = Array.array (3, DEFAULT)

  fun inqHandler signal = Array.sub (actions, signal)
  fun setHandler (signal, action) = inqHandler signal before Array.update (actions, signal, action)
end
