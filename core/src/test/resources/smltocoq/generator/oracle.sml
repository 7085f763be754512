(* Runs 0.sml, 1.sml, ... and writes N.out and N.status for each. *)
structure Oracle =
struct
  val printed : string list ref = ref []
  val limit = Time.fromSeconds 10

  (* A table of the program's own bindings, in front of the global ones. *)
  fun layer global =
    let val own = HashArray.hash 32
    in (fn name => case HashArray.sub (own, name) of NONE => global name | found => found,
        fn (name, entry) => HashArray.update (own, name, entry))
    end

  fun nameSpace () : PolyML.NameSpace.nameSpace =
    let
      val global = PolyML.globalNameSpace
      val (lookupVal, enterVal) = layer (#lookupVal global)
      val (lookupType, enterType) = layer (#lookupType global)
      val (lookupFix, enterFix) = layer (#lookupFix global)
      val (lookupStruct, enterStruct) = layer (#lookupStruct global)
      val (lookupSig, enterSig) = layer (#lookupSig global)
      val (lookupFunct, enterFunct) = layer (#lookupFunct global)
      fun none () = []
    in
      {lookupVal = lookupVal, enterVal = enterVal, allVal = none,
       lookupType = lookupType, enterType = enterType, allType = none,
       lookupFix = lookupFix, enterFix = enterFix, allFix = none,
       lookupStruct = lookupStruct, enterStruct = enterStruct, allStruct = none,
       lookupSig = lookupSig, enterSig = enterSig, allSig = none,
       lookupFunct = lookupFunct, enterFunct = enterFunct, allFunct = none}
    end

  fun execute file =
    let
      val source = TextIO.openIn file
      val errors = ref []
      fun report {hard, message, location = _, context = _} =
        if hard then PolyML.prettyPrint (fn s => errors := s :: !errors, 100) message else ()
      val options =
        [PolyML.Compiler.CPNameSpace (nameSpace ()), PolyML.Compiler.CPErrorMessageProc report,
         PolyML.Compiler.CPOutStream ignore]
      fun loop () =
        if TextIO.endOfStream source then "FINISHED\n"
        else (PolyML.compiler (fn () => TextIO.input1 source, options) (); loop ())
      fun failure e =
        if null (!errors) then "RAISED\n" ^ exnMessage e else "REJECTED\n" ^ concat (rev (!errors))
    in
      (loop () handle e => failure e) before TextIO.closeIn source
    end

  (* The thread is killed, since a program's own handler could catch an interrupt. *)
  fun withinLimit task =
    let
      val lock = Thread.Mutex.mutex ()
      val done = Thread.ConditionVar.conditionVar ()
      val result = ref NONE
      fun finish status =
        (Thread.Mutex.lock lock; result := SOME status; Thread.ConditionVar.signal done;
         Thread.Mutex.unlock lock)
      val () = Thread.Mutex.lock lock
      val worker = Thread.Thread.fork (fn () => finish (task ()), [])
      val deadline = Time.+ (Time.now (), limit)
      fun await () =
        case !result of
          SOME status => status
        | NONE =>
            if Time.< (Time.now (), deadline)
            then (ignore (Thread.ConditionVar.waitUntil (done, lock, deadline)); await ())
            else (Thread.Thread.kill worker handle Thread.Thread _ => (); "TIMED_OUT\n")
    in
      await () before Thread.Mutex.unlock lock
    end

  fun write (file, text) =
    let val out = TextIO.openOut file in TextIO.output (out, text); TextIO.closeOut out end

  fun run index =
    let val name = Int.toString index
    in
      printed := [];
      write (name ^ ".status", withinLimit (fn () => execute (name ^ ".sml")));
      write (name ^ ".out", concat (rev (!printed)))
    end

  fun runAll count = List.app run (List.tabulate (count, fn index => index))
end;

fun print text = Oracle.printed := text :: !Oracle.printed;
