From SmlToCoq Require Import Sml.

Equations fact (x1 : Z) : Z by wf x1 below :=
  fact 0 := 1;
  fact (Zneg _) := diverges;
  fact n := n * fact (n - 1).

Equations sum (x1 : list Z) : Z by wf (length x1) lt :=
  sum xs := if dec (null xs) then 0 else List.hd xs + sum (tl xs).

Definition collatz : Z -> Z := recursive (fun collatz n =>
  if n =? 1 then 0
  else 1 + collatz (if n mod 2 =? 0 then n / 2 else 3 * n + 1)).

Equations div_two (x1 : Z) : Z by wf x1 below :=
  div_two 0 := 0;
  div_two 1 := 0;
  div_two (Zneg _) := diverges;
  div_two n := 1 + div_two (n / 2).

Definition loop : Z -> Z := recursive (fun loop x => loop (x + 1)).
