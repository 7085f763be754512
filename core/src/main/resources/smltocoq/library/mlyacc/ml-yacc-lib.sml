signature STREAM =
sig
  type 'a stream
  val streamify : (unit -> 'a) -> 'a stream
  val cons : 'a * 'a stream -> 'a stream
  val get : 'a stream -> 'a * 'a stream
end

signature LR_TABLE =
sig
  datatype ('a, 'b) pairlist = EMPTY | PAIR of 'a * 'b * ('a, 'b) pairlist
  datatype state = STATE of int
  datatype term = T of int
  datatype nonterm = NT of int
  datatype action = SHIFT of state | REDUCE of int | ACCEPT | ERROR
  type table
  exception Goto of state * nonterm
  val mkLrTable :
    {actions : ((term, action) pairlist * action) array, gotos : (nonterm, state) pairlist array,
     numStates : int, numRules : int, initialState : state} -> table
  val numStates : table -> int
  val numRules : table -> int
  val initialState : table -> state
  val describeActions : table -> state -> (term, action) pairlist * action
  val describeGoto : table -> state -> (nonterm, state) pairlist
  val action : table -> state * term -> action
  val goto : table -> state * nonterm -> state
end

signature TOKEN =
sig
  structure LrTable : LR_TABLE
  datatype ('value, 'pos) token = TOKEN of LrTable.term * ('value * 'pos * 'pos)
  val sameToken : ('value, 'pos) token * ('value, 'pos) token -> bool
end

signature LR_PARSER =
sig
  structure Stream : STREAM
  structure LrTable : LR_TABLE
  structure Token : TOKEN
  sharing LrTable = Token.LrTable
  exception ParseError
  val parse :
    {table : LrTable.table, lexer : ('value, 'pos) Token.token Stream.stream, arg : 'arg,
     saction :
       int * 'pos * (LrTable.state * ('value * 'pos * 'pos)) list * 'arg
       -> LrTable.nonterm * ('value * 'pos * 'pos) * (LrTable.state * ('value * 'pos * 'pos)) list,
     void : 'value, lookahead : int,
     ec :
       {is_keyword : LrTable.term -> bool, noShift : LrTable.term -> bool,
        preferred_change : (LrTable.term list * LrTable.term list) list,
        errtermvalue : LrTable.term -> 'value, showTerminal : LrTable.term -> string,
        terms : LrTable.term list, error : string * 'pos * 'pos -> unit}}
    -> 'value * ('value, 'pos) Token.token Stream.stream
end

signature LEXER =
sig
  structure UserDeclarations : sig type ('a, 'b) token type pos type svalue end
  val makeLexer :
    (int -> string) -> unit
    -> (UserDeclarations.svalue, UserDeclarations.pos) UserDeclarations.token
end

signature ARG_LEXER =
sig
  structure UserDeclarations : sig type ('a, 'b) token type pos type svalue type arg end
  val makeLexer :
    (int -> string) -> UserDeclarations.arg -> unit
    -> (UserDeclarations.svalue, UserDeclarations.pos) UserDeclarations.token
end

signature PARSER_DATA =
sig
  type pos
  type svalue
  type arg
  type result
  structure LrTable : LR_TABLE
  structure Token : TOKEN
  sharing Token.LrTable = LrTable
  structure Actions :
  sig
    val actions :
      int * pos * (LrTable.state * (svalue * pos * pos)) list * arg
      -> LrTable.nonterm * (svalue * pos * pos) * (LrTable.state * (svalue * pos * pos)) list
    val void : svalue
    val extract : svalue -> result
  end
  structure EC :
  sig
    val is_keyword : LrTable.term -> bool
    val noShift : LrTable.term -> bool
    val preferred_change : (LrTable.term list * LrTable.term list) list
    val errtermvalue : LrTable.term -> svalue
    val showTerminal : LrTable.term -> string
    val terms : LrTable.term list
  end
  val table : LrTable.table
end

signature PARSER =
sig
  structure Token : TOKEN
  structure Stream : STREAM
  exception ParseError
  type pos
  type result
  type arg
  type svalue
  val makeLexer : (int -> string) -> (svalue, pos) Token.token Stream.stream
  val parse :
    int * (svalue, pos) Token.token Stream.stream * (string * pos * pos -> unit) * arg
    -> result * (svalue, pos) Token.token Stream.stream
  val sameToken : (svalue, pos) Token.token * (svalue, pos) Token.token -> bool
end

signature ARG_PARSER =
sig
  structure Token : TOKEN
  structure Stream : STREAM
  exception ParseError
  type pos
  type result
  type arg
  type lexarg
  type svalue
  val makeLexer : (int -> string) -> lexarg -> (svalue, pos) Token.token Stream.stream
  val parse :
    int * (svalue, pos) Token.token Stream.stream * (string * pos * pos -> unit) * arg
    -> result * (svalue, pos) Token.token Stream.stream
  val sameToken : (svalue, pos) Token.token * (svalue, pos) Token.token -> bool
end

structure Stream :> STREAM =
struct
  datatype 'a stream = Stream of {known : ('a * 'a stream) option ref, next : unit -> 'a}

  fun streamify next = Stream {known = ref NONE, next = next}

  fun cons (first, rest as Stream {next, ...}) =
    Stream {known = ref (SOME (first, rest)), next = next}

  fun get (Stream {known, next}) =
    case !known of
      SOME pair => pair
    | NONE => let val pair = (next (), streamify next) in known := SOME pair; pair end
end

structure LrTable : LR_TABLE =
struct
  datatype ('a, 'b) pairlist = EMPTY | PAIR of 'a * 'b * ('a, 'b) pairlist
  datatype state = STATE of int
  datatype term = T of int
  datatype nonterm = NT of int
  datatype action = SHIFT of state | REDUCE of int | ACCEPT | ERROR
  type table =
    {actions : ((term, action) pairlist * action) array, gotos : (nonterm, state) pairlist array,
     numStates : int, numRules : int, initialState : state}
  exception Goto of state * nonterm

  fun find _ EMPTY = NONE
    | find wanted (PAIR (key, value, rest)) = if wanted key then SOME value else find wanted rest

  fun mkLrTable (table : table) = table
  fun numStates (table : table) = #numStates table
  fun numRules (table : table) = #numRules table
  fun initialState (table : table) = #initialState table
  fun describeActions (table : table) (STATE n) = Array.sub (#actions table, n)
  fun describeGoto (table : table) (STATE n) = Array.sub (#gotos table, n)

  fun action table (state, T wanted) =
    let val (row, default) = describeActions table state
    in getOpt (find (fn T n => n = wanted) row, default) end

  fun goto table (state, NT wanted) =
    case find (fn NT n => n = wanted) (describeGoto table state) of
      SOME target => target
    | NONE => raise Goto (state, NT wanted)
end

(* It stops at the first syntax error, and tries no repair. *)
structure LrParser : LR_PARSER =
struct
  structure Stream = Stream
  structure LrTable = LrTable

  structure Token =
  struct
    structure LrTable = LrTable
    datatype ('value, 'pos) token = TOKEN of LrTable.term * ('value * 'pos * 'pos)
    fun sameToken (TOKEN (a, _), TOKEN (b, _)) = a = b
  end

  exception ParseError

  fun parse {table, lexer, arg, saction, void, lookahead = _,
             ec = {error, showTerminal, is_keyword = _, noShift = _, preferred_change = _,
                   errtermvalue = _, terms = _}} =
    let
      fun step ([], _) = raise ParseError
        | step (stack as (state, (top, _, _)) :: _, input) =
            let val (Token.TOKEN (term, item as (_, left, right)), rest) = Stream.get input
            in
              case LrTable.action table (state, term) of
                LrTable.SHIFT target => step ((target, item) :: stack, rest)
              | LrTable.REDUCE rule =>
                  (case saction (rule, left, stack, arg) of
                     (nonterm, made, below as (under, _) :: _) =>
                       step ((LrTable.goto table (under, nonterm), made) :: below, input)
                   | _ => raise ParseError)
              | LrTable.ACCEPT => (top, input)
              | LrTable.ERROR =>
                  (error ("syntax error found at " ^ showTerminal term, left, right) : unit;
                   raise ParseError)
            end
      val (Token.TOKEN (_, (_, start, _)), _) = Stream.get lexer
    in
      step ([(LrTable.initialState table, (void, start, start))], lexer)
    end
end

functor JoinWithArg
  (structure Lex : ARG_LEXER
   structure ParserData : PARSER_DATA
   structure LrParser : LR_PARSER
   sharing ParserData.LrTable = LrParser.LrTable
   sharing ParserData.Token = LrParser.Token
   sharing type Lex.UserDeclarations.svalue = ParserData.svalue
   sharing type Lex.UserDeclarations.pos = ParserData.pos
   sharing type Lex.UserDeclarations.token = ParserData.Token.token) : ARG_PARSER =
struct
  structure Token = ParserData.Token
  structure Stream = LrParser.Stream
  exception ParseError = LrParser.ParseError
  type pos = ParserData.pos
  type result = ParserData.result
  type arg = ParserData.arg
  type lexarg = Lex.UserDeclarations.arg
  type svalue = ParserData.svalue

  fun makeLexer read lexarg = Stream.streamify (Lex.makeLexer read lexarg)

  fun parse (lookahead, lexer, error, arg) =
    let
      open ParserData.Actions ParserData.EC
      val repairs =
        {error = error, showTerminal = showTerminal, is_keyword = is_keyword, noShift = noShift,
         preferred_change = preferred_change, errtermvalue = errtermvalue, terms = terms}
      val (value, rest) =
        LrParser.parse
          {table = ParserData.table, lexer = lexer, arg = arg, saction = actions, void = void,
           lookahead = lookahead, ec = repairs}
    in
      (extract value, rest)
    end

  val sameToken = Token.sameToken
end

functor Join
  (structure Lex : LEXER
   structure ParserData : PARSER_DATA
   structure LrParser : LR_PARSER
   sharing ParserData.LrTable = LrParser.LrTable
   sharing ParserData.Token = LrParser.Token
   sharing type Lex.UserDeclarations.svalue = ParserData.svalue
   sharing type Lex.UserDeclarations.pos = ParserData.pos
   sharing type Lex.UserDeclarations.token = ParserData.Token.token) : PARSER =
struct
  structure Parser =
    JoinWithArg
      (structure Lex =
       struct
         structure UserDeclarations = struct open Lex.UserDeclarations type arg = unit end
         fun makeLexer read () = Lex.makeLexer read
       end
       structure ParserData = ParserData
       structure LrParser = LrParser)
  open Parser
  fun makeLexer read = Parser.makeLexer read ()
end
