(* Programs see paths in the syntax of Unix, whatever the system. *)
structure SysInfo =
struct
  datatype os_kind = UNIX | WIN32 | MACOS | OS2 | BEOS

  fun getOSKind () = UNIX
end
