structure GetOpt :
sig
  datatype 'a arg_order = RequireOrder | Permute | ReturnInOrder of string -> 'a
  datatype 'a arg_descr =
      NoArg of unit -> 'a | ReqArg of (string -> 'a) * string | OptArg of (string option -> 'a) * string
  type 'a opt_descr = {short : string, long : string list, desc : 'a arg_descr, help : string}
  val usageInfo : {header : string, options : 'a opt_descr list} -> string
  val getOpt :
    {argOrder : 'a arg_order, options : 'a opt_descr list, errFn : string -> unit}
    -> string list -> 'a list * string list
end =
struct
  datatype 'a arg_order = RequireOrder | Permute | ReturnInOrder of string -> 'a
  datatype 'a arg_descr =
      NoArg of unit -> 'a | ReqArg of (string -> 'a) * string | OptArg of (string option -> 'a) * string
  type 'a opt_descr = {short : string, long : string list, desc : 'a arg_descr, help : string}

  fun columns ({short, long, desc, help} : 'a opt_descr) =
    let
      val (afterShort, afterLong) =
        case desc of
          NoArg _ => ("", "")
        | ReqArg (_, name) => (" " ^ name, "=" ^ name)
        | OptArg (_, name) => ("[" ^ name ^ "]", "[=" ^ name ^ "]")
    in
      (String.concatWith ", " (map (fn c => "-" ^ str c ^ afterShort) (explode short)),
       String.concatWith ", " (map (fn name => "--" ^ name ^ afterLong) long),
       help)
    end

  fun usageInfo {header, options} =
    let
      val rows = map columns options
      val shorts = foldl (fn ((short, _, _), most) => Int.max (size short, most)) 0 rows
      val longs = foldl (fn ((_, long, _), most) => Int.max (size long, most)) 0 rows
      fun line (short, long, help) =
        "  " ^ StringCvt.padRight #" " shorts short ^ "  " ^ StringCvt.padRight #" " longs long
        ^ "  " ^ help
    in
      String.concatWith "\n" (header :: map line rows)
    end

  (* What the arguments so far ask of the next one. *)
  datatype 'a state = Options | Operands | Argument of (string -> 'a) * string

  fun nonEmpty text = if text = "" then NONE else SOME text

  fun shortOptions (_, _, [], found) = (Options, found)
    | shortOptions (options : 'a opt_descr list, errFn : string -> unit, c :: rest, found) =
        case List.find (fn option => Char.contains (#short option) c) options of
          NONE => (errFn ("unrecognized option `-" ^ str c ^ "'"); shortOptions (options, errFn, rest, found))
        | SOME option =>
            case #desc option of
              NoArg make => shortOptions (options, errFn, rest, make () :: found)
            | OptArg (make, _) => (Options, make (nonEmpty (implode rest)) :: found)
            | ReqArg (make, _) =>
                if null rest then (Argument (make, "-" ^ str c), found)
                else (Options, make (implode rest) :: found)

  fun longOption (options : 'a opt_descr list, errFn : string -> unit, text, found) =
    let
      val (front, back) = Substring.splitl (fn c => c <> #"=") (Substring.full text)
      val name = Substring.string front
      val given = if Substring.isEmpty back then NONE else SOME (Substring.string (Substring.triml 1 back))
      fun having test = List.filter (fn option => List.exists test (#long option)) options
      val exact = having (fn long => long = name)
      fun complain message = (errFn message; (Options, found))
    in
      case if null exact then having (String.isPrefix name) else exact of
        [] => complain ("unrecognized option `--" ^ name ^ "'")
      | [option] =>
          (case (#desc option, given) of
             (NoArg make, NONE) => (Options, make () :: found)
           | (NoArg _, SOME _) => complain ("option `--" ^ name ^ "' takes no argument")
           | (OptArg (make, _), _) => (Options, make given :: found)
           | (ReqArg (make, _), SOME argument) => (Options, make argument :: found)
           | (ReqArg (make, _), NONE) => (Argument (make, "--" ^ name), found))
      | _ => complain ("option `--" ^ name ^ "' is ambiguous")
    end

  fun getOpt {argOrder, options, errFn} arguments =
    let
      fun step (word, ((Operands, found), others)) = ((Operands, found), word :: others)
        | step (word, ((Argument (make, _), found), others)) = ((Options, make word :: found), others)
        | step (word, ((Options, found), others)) =
            if word = "--" then ((Operands, found), others)
            else if String.isPrefix "--" word then
              (longOption (options, errFn, String.extract (word, 2, NONE), found), others)
            else if String.isPrefix "-" word andalso word <> "-" then
              (shortOptions (options, errFn, tl (explode word), found), others)
            else
              case argOrder of
                RequireOrder => ((Operands, found), word :: others)
              | Permute => ((Options, found), word :: others)
              | ReturnInOrder make => ((Options, make word :: found), others)
      val ((last, found), others) = foldl step ((Options, []), []) arguments
    in
      case last of Argument (_, name) => errFn ("option `" ^ name ^ "' requires an argument") | _ => ();
      (rev found, rev others)
    end
end
