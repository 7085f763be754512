(* L'Ecuyer's combination of two multiplicative congruential generators. *)
structure Random :> RANDOM =
struct
  type rand = (int * int) ref

  val modulus1 = 2147483563
  val modulus2 = 2147483399

  fun step (a, b) = (40014 * a mod modulus1, 40692 * b mod modulus2)

  (* Small seeds would otherwise start with small numbers. *)
  fun rand (a, b) =
    ref (step (step (step (a mod (modulus1 - 1) + 1, b mod (modulus2 - 1) + 1))))

  fun toString (ref (a, b)) = Int.toString a ^ " " ^ Int.toString b

  fun fromString s =
    case map Int.fromString (String.tokens Char.isSpace s) of
      [SOME a, SOME b] => ref ((a - 1) mod (modulus1 - 1) + 1, (b - 1) mod (modulus2 - 1) + 1)
    | _ => raise Fail "Random.fromString: invalid state string"

  fun draw state =
    let val (a, b) = step (!state)
    in state := (a, b); (a - b) mod (modulus1 - 1) end

  fun randNat state = draw state mod 1073741824

  fun randInt state = draw state - 1073741824

  fun randReal state =
    let val high = randNat state
    in real (high * 8388608 + randNat state mod 8388608) / 9007199254740992.0 end

  fun randRange (low, high) =
    if high < low then raise Fail "Random.randRange: hi < lo"
    else
      fn state =>
        Int.min (high, low + floor (randReal state * (real high - real low + 1.0)))
end
