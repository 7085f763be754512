signature TEXT_STREAM_IO =
sig
  include STREAM_IO where type vector = string where type elem = char
  val inputLine : instream -> (string * instream) option
  val outputSubstr : outstream * substring -> unit
end
