Module Type PAIR.
  Parameter t1 : Type.
  Parameter t2 : Type.
  Definition t := (t1 * t2)%type.
  Parameter default : unit -> t.
End PAIR.

Module IntString <: PAIR.
  Definition t1 := Z.
  Definition t2 := string.
  Definition t := (t1 * t2)%type.

  Equations default (x1 : unit) : Z * string :=
    default tt := (0, "").
End IntString.

Module Example (Pair : PAIR).
  Definition a := match Pair.default tt with | (a, b) => a end.
  Definition b := match Pair.default tt with | (a, b) => b end.
End Example.

Module S := !Example IntString.
