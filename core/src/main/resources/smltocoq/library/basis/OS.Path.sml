(* Paths in the syntax of Unix, where the only volume is "". *)
structure Path =
struct
  exception Path
  exception InvalidArc

  val parentArc = ".."
  val currentArc = "."

  fun isAbsolute path = String.isPrefix "/" path
  fun isRelative path = not (isAbsolute path)

  local
    fun isSlash c = c = #"/"

    fun arcsOf path =
      if path = "" then []
      else List.drop (String.fields isSlash path, if isAbsolute path then 1 else 0)

    fun join (isAbs, arcs) = (if isAbs then "/" else "") ^ String.concatWith "/" arcs

    (* The arcs without "" and ".", and without each ".." that undoes an arc or follows the root. *)
    fun reduced path =
      let
        fun step (arc, kept) =
          if arc = "" orelse arc = currentArc then kept
          else if arc <> parentArc then arc :: kept
          else
            case kept of
              [] => if isAbsolute path then [] else [arc]
            | last :: earlier => if last = parentArc then arc :: kept else earlier
      in
        rev (foldl step [] (arcsOf path))
      end

    fun route ([], target) = target
      | route (start, []) = map (fn _ => parentArc) start
      | route (start as a :: start', target as b :: target') =
          if a = b then route (start', target') else map (fn _ => parentArc) start @ target
  in
    fun fromString path = {isAbs = isAbsolute path, vol = "", arcs = arcsOf path}

    fun validVolume {isAbs : bool, vol} = vol = ""

    fun toString {isAbs, vol, arcs} =
      if vol <> "" orelse (not isAbs andalso (case arcs of "" :: _ => true | _ => false))
      then raise Path
      else if List.exists (CharVector.exists isSlash) arcs then raise InvalidArc
      else join (isAbs, arcs)

    fun getVolume (_ : string) = ""

    fun splitDirFile path =
      case rev (arcsOf path) of
        [] => {dir = "", file = ""}
      | file :: above => {dir = join (isAbsolute path, rev above), file = file}

    fun dir path = #dir (splitDirFile path)
    fun file path = #file (splitDirFile path)

    fun joinDirFile {dir, file} =
      if CharVector.exists isSlash file then raise InvalidArc
      else if dir = "" orelse dir = "/" then dir ^ file
      else dir ^ "/" ^ file

    fun getParent path =
      if path = "/" then path
      else if file path = "" then path ^ parentArc
      else if file path = currentArc then path ^ "."
      else if file path = parentArc then path ^ "/" ^ parentArc
      else if dir path = "" then currentArc
      else dir path

    fun splitBaseExt path =
      let
        val ext = Substring.string (Substring.taker (fn c => c <> #".") (Substring.full path))
      in
        if ext = "" orelse size ext + 1 >= size (file path) then {base = path, ext = NONE}
        else {base = substring (path, 0, size path - size ext - 1), ext = SOME ext}
      end

    fun base path = #base (splitBaseExt path)
    fun ext path = #ext (splitBaseExt path)

    fun joinBaseExt {base, ext} =
      case ext of
        NONE => base
      | SOME ext => if ext = "" then base else base ^ "." ^ ext

    fun mkCanonical path =
      if isRelative path andalso null (reduced path) then currentArc
      else join (isAbsolute path, reduced path)

    fun isCanonical path = path = mkCanonical path

    fun concat (first, second) =
      if isAbsolute second then raise Path
      else if first = "" orelse second = "" orelse String.isSuffix "/" first then first ^ second
      else first ^ "/" ^ second

    fun mkAbsolute {path, relativeTo} =
      if isRelative relativeTo then raise Path
      else if isAbsolute path then path
      else mkCanonical (concat (relativeTo, path))

    fun mkRelative {path, relativeTo} =
      if isRelative relativeTo then raise Path
      else if isRelative path then path
      else
        case route (reduced relativeTo, if path = "/" then [] else arcsOf path) of
          [] => currentArc
        | "" :: arcs => join (false, currentArc :: "" :: arcs)
        | arcs => join (false, arcs)
  end

  fun isRoot path = path = "/"
  fun fromUnixPath (path : string) = path
  fun toUnixPath (path : string) = path
end
