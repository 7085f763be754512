structure LibBase : LIB_BASE =
struct
  exception Unimplemented of string
  exception Impossible of string
  exception NotFound

  fun failure {module, func, msg} = raise Fail (module ^ "." ^ func ^ ": " ^ msg)
end
