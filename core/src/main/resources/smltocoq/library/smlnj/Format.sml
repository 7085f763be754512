structure Format : FORMAT =
struct
  datatype fmt_item =
      ATOM of Atom.atom | LINT of LargeInt.int | INT of int
    | LWORD of LargeWord.word | WORD of word | WORD8 of Word8.word
    | BOOL of bool | CHR of char | STR of string | REAL of real | LREAL of real
    | LEFT of int * fmt_item | RIGHT of int * fmt_item

  exception BadFormat
  exception BadFmtList

  (* A conversion has the form %[flags][width][.precision]letter. *)
  fun parts modifiers =
    let
      val (flags, sizes) = Substring.splitl (Char.contains "-+ ~#0") (Substring.full modifiers)
      val (width, dotted) = Substring.splitl (fn c => c <> #".") sizes
      fun number digits = Int.fromString (Substring.string digits)
    in
      (Substring.string flags, getOpt (number width, 0), number (Substring.triml 1 dotted))
    end

  fun sign (flags, negative) =
    if negative then (if Char.contains flags #"~" then "~" else "-")
    else if Char.contains flags #"+" then "+"
    else if Char.contains flags #" " then " "
    else ""

  fun whole (flags, width, letter, n) =
    let
      val (radix, base) =
        case letter of
          #"d" => (StringCvt.DEC, "")
        | #"o" => (StringCvt.OCT, "0")
        | #"x" => (StringCvt.HEX, "0x")
        | #"X" => (StringCvt.HEX, "0X")
        | _ => raise BadFmtList
      val front = sign (flags, n < 0) ^ (if Char.contains flags #"#" then base else "")
      val digits = LargeInt.fmt radix (LargeInt.abs n)
      val digits = if letter = #"x" then String.map Char.toLower digits else digits
    in
      front ^ StringCvt.padLeft #"0" (if Char.contains flags #"0" then width - size front else 0) digits
    end

  fun fraction (flags, precision, letter, r) =
    let
      val digits = SOME (getOpt (precision, 6))
      val text =
        case Char.toLower letter of
          #"f" => Real.fmt (StringCvt.FIX digits) (Real.abs r)
        | #"e" => Real.fmt (StringCvt.SCI digits) (Real.abs r)
        | #"g" => Real.fmt (StringCvt.GEN digits) (Real.abs r)
        | _ => raise BadFmtList
      fun exponent power =
        (if Char.isUpper letter then "E" else "e") ^ (if power < 0 then sign (flags, true) else "")
        ^ StringCvt.padLeft #"0" 2 (Int.toString (abs power))
      fun short mantissa =
        if Char.toLower letter = #"g" andalso String.isSuffix ".0" mantissa
        then substring (mantissa, 0, size mantissa - 2)
        else mantissa
    in
      sign (flags, r < 0.0)
      ^ (case String.fields (fn c => c = #"E") text of
           [mantissa, power] => short mantissa ^ exponent (getOpt (Int.fromString power, 0))
         | _ => short text)
    end

  fun convert (modifiers, letter, item) =
    let
      val (flags, width, precision) = parts modifiers
      fun only (wanted, text) = if letter = wanted then text else raise BadFmtList
      val text =
        case item of
          INT n => whole (flags, width, letter, Int.toLarge n)
        | LINT n => whole (flags, width, letter, n)
        | WORD w => whole (flags, width, letter, Word.toLargeInt w)
        | LWORD w => whole (flags, width, letter, LargeWord.toLargeInt w)
        | WORD8 w => whole (flags, width, letter, Word8.toLargeInt w)
        | REAL r => fraction (flags, precision, letter, r)
        | LREAL r => fraction (flags, precision, letter, r)
        | BOOL b => only (#"b", Bool.toString b)
        | CHR c => only (#"c", str c)
        | STR s => only (#"s", s)
        | ATOM a => only (#"s", Atom.toString a)
        | LEFT (room, inner) => StringCvt.padRight #" " room (convert (modifiers, letter, inner))
        | RIGHT (room, inner) => StringCvt.padLeft #" " room (convert (modifiers, letter, inner))
    in
      if Char.contains flags #"-" then StringCvt.padRight #" " width text
      else StringCvt.padLeft #" " width text
    end

  (* Inside a conversion, the second argument holds what has been read of it. *)
  fun pieces ([], SOME _, _) = raise BadFormat
    | pieces ([], NONE, items) = if null items then [] else raise BadFmtList
    | pieces (c :: rest, NONE, items) =
        if c = #"%" then pieces (rest, SOME "", items) else str c :: pieces (rest, NONE, items)
    | pieces (c :: rest, SOME modifiers, items) =
        if c = #"%" andalso modifiers = "" then "%" :: pieces (rest, NONE, items)
        else if Char.contains "-+ ~#.0123456789" c then pieces (rest, SOME (modifiers ^ str c), items)
        else if Char.notContains "doxXfeEgGbcs" c then raise BadFormat
        else
          case items of
            [] => raise BadFmtList
          | item :: others => convert (modifiers, c, item) :: pieces (rest, NONE, others)

  fun format text items = concat (pieces (explode text, NONE, items))

  fun formatf text (consume : string -> unit) items = consume (format text items)
end
