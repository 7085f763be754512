// The grammar of Standard ML '97 (Definition 2.8, 3.4 and appendices A and B), plus contracts, laws
// and SML/NJ's extensions. The tree builders reject those in a text of the standard dialect.
//
// A few tokens of lookahead settle every choice, so SLL prediction is exact and takes linear time.
// To that end, applications and infix operators are flat lists of atoms and the connectives nest to
// the right; the tree builders give both their structure.
parser grammar SmlParser;

options { tokenVocab = SmlLexer; }

@members {
/** A match extends as far as it can, so only a bar that none has taken separates clauses. */
private void claimBar() {
  if (_input.LA(1) == BAR) {
    ((WritableToken) _input.LT(1)).setType(CLAUSE_BAR);
  }
}

/** Makes an {@code and} that leads to one more realisation a {@code where}. */
private void claimAnd() {
  if (_input.LA(1) == AND && (_input.LA(2) == TYPE || definesStructure())) {
    ((WritableToken) _input.LT(1)).setType(WHERE);
  }
}

/** Whether the {@code and} after a realisation starts SML/NJ's {@code and S = T}. */
protected boolean definesStructure() {
  return false;
}
}

// Programs are read one item at a time, so that the parse tree of a long file is never held whole.
// This rule only tells prediction what may follow an item.
program : ( dec* | exp ) ( ';' program | EOF ) ;

// Identifiers

vid : NAME | SYMBOL | '*' | '=' ;
tyCon : NAME | SYMBOL ;
longTyCon : NAME | SYMBOL | LONG_ID ;
longStrId : NAME | LONG_ID ;
label : NAME | SYMBOL | '*' | INT ;
constant : INT | WORD | REAL | STRING | CHAR ;
tyVarSeq : TYVAR | '(' TYVAR ( ',' TYVAR )* ')' ;

// Expressions

exp
  : atExp+ ( ':' ty )* ( ( 'andalso' | 'orelse' ) exp | 'handle' rules )?  # flatExp
  | 'raise' exp                                                            # raiseExp
  | 'if' exp 'then' exp 'else' exp                                         # ifExp
  | 'while' exp 'do' exp                                                   # whileExp
  | 'case' exp 'of' rules                                                  # caseExp
  | 'fn' rules                                                             # fnExp
  ;

atExp
  : constant                                             # constantExp
  | 'op'? id = ( NAME | SYMBOL | LONG_ID | '*' | '=' )   # idExp
  | '{' ( expRow ( ',' expRow )* )? '}'                  # recordExp
  | '#' label                                            # selectorExp
  | '(' ( exp ( ( ',' exp )+ | ( ';' exp )+ )? )? ')'    # parenExp
  | '[' ( exp ( ',' exp )* )? ']'                        # listExp
  | '#[' ( exp ( ',' exp )* )? ']'                       # vectorExp
  | 'let' decs 'in' exp ( ';' exp )* 'end'               # letExp
  ;

expRow : label '=' exp ;
rules : matchRule ( '|' matchRule )* ;
matchRule : pat '=>' exp ;

// Patterns

pat : atPat+ ( ':' ty )* ( 'as' pat )? ;

atPat
  : '_'                                            # wildcardPat
  | constant                                       # constantPat
  | ( id = ( NAME | SYMBOL | LONG_ID | '*' )
    | 'op' id = ( NAME | SYMBOL | LONG_ID | '*' | '=' )
    )                                              # idPat
  | '{' ( patRow ( ',' patRow )* )? '}'            # recordPat
  | '(' ( pat ( ( ',' pat )+ | ( '|' pat )+ )? )? ')'  # parenPat
  | '[' ( pat ( ',' pat )* )? ']'                  # listPat
  | '#[' ( pat ( ',' pat )* )? ']'                 # vectorPat
  ;

patRow : '...' | label ( '=' pat | ( ':' ty )? ( 'as' pat )? ) ;

// Types

ty : appTy ( '*' appTy )* ( '->' ty )? ;
appTy : atTy longTyCon* ;

atTy
  : TYVAR                                # varTy
  | longTyCon                            # conTy
  | '{' ( tyRow ( ',' tyRow )* )? '}'    # recordTy
  | '(' ty ( ',' ty )* ')'               # parenTy
  ;

tyRow : label ':' ty ;

// Declarations

decs : ( dec | ';' )* ;

dec
  : ( contract ';'* )?
    ( 'val' tyVarSeq? valBind ( 'and' valBind )*
    | 'fun' tyVarSeq? funBind ( 'and' funBind )*
    )                                                        # valueDec
  | 'type' typeBinds                                         # typeDec
  | replication                                              # replicationDec
  | 'datatype' dataBinds ( 'withtype' typeBinds )?           # datatypeDec
  | 'abstype' dataBinds ( 'withtype' typeBinds )? 'with' decs 'end'  # abstypeDec
  | 'exception' exnBind ( 'and' exnBind )*                   # exceptionDec
  | 'local' decs 'in' decs 'end'                             # localDec
  | 'open' longStrId+                                        # openDec
  | ( ( 'infix' | 'infixr' ) INT? | 'nonfix' ) vid+          # fixityDec
  | 'structure' strBind ( 'and' strBind )*                   # structureDec
  | 'signature' sigBind ( 'and' sigBind )*                   # signatureDec
  | 'functor' functorBind ( 'and' functorBind )*             # functorDec
  | law                                                      # lawDec
  ;

valBind : contract? 'rec'* pat '=' exp ;
funBind : contract? clause ( CLAUSE_BAR clause )* ;
clause : atPat+ ( ':' ty )? '=' exp { claimBar(); } ;
typeBinds : typeBind ( 'and' typeBind )* ;
typeBind : tyVarSeq? tyCon '=' ty ;
replication : 'datatype' tyCon '=' 'datatype' longTyCon ;
dataBinds : dataBind ( 'and' dataBind )* ;
dataBind : tyVarSeq? tyCon '=' conBind ( '|' conBind )* ;
conBind : 'op'? vid ( 'of' ty )? ;
exnBind : 'op'? vid ( 'of' ty | '=' 'op'? original = ( NAME | SYMBOL | LONG_ID | '*' ) )? ;

contract : CONTRACT_OPEN atPat+ YIELDS pat ( ';' | condition )* CONTRACT_CLOSE ;
law : LAW_OPEN LAW NAME atPat* ( ';' | condition )* CONTRACT_CLOSE ;
condition : CONDITION ':' exp ;

// Modules

strBind : NAME ascription? '=' strExp ;
sigBind : NAME '=' sigExp ;
functorBind : NAME '(' ( NAME ':' sigExp | specs ) ')' ascription? '=' strExp ;
ascription : ( ':' | ':>' ) sigExp ;
strExp : atStrExp ascription* ;

atStrExp
  : 'struct' decs 'end'                         # structStr
  | longStrId ( '(' ( strExp | decs ) ')' )?    # namedStr
  | 'let' decs 'in' strExp 'end'                # letStr
  ;

sigExp : ( 'sig' specs 'end' | NAME ) ( 'where' realisation )* ;
realisation : ( 'type' tyVarSeq? longTyCon '=' ty | longStrId '=' longStrId ) { claimAnd(); } ;
specs : ( spec | ';' )* ;

spec
  : 'val' valDesc ( 'and' valDesc )*                     # valSpec
  | ( 'type' | 'eqtype' ) typeDesc ( 'and' typeDesc )*   # typeSpec
  | replication                                          # replicationSpec
  | 'datatype' dataBinds ( 'withtype' typeBinds )?       # datatypeSpec
  | 'exception' conBind ( 'and' conBind )*               # exceptionSpec
  | 'structure' strDesc ( 'and' strDesc )*               # structureSpec
  | 'include' ( sigExp | NAME NAME+ )                    # includeSpec
  | 'sharing' equation ( 'and' equation )*               # sharingSpec
  | law                                                  # lawSpec
  ;

equation : 'type' longTyCon ( '=' longTyCon )+ | longStrId ( '=' longStrId )+ ;
valDesc : 'op'? vid ':' ty ;
typeDesc : tyVarSeq? tyCon ( '=' ty )? ;
strDesc : NAME ':' sigExp ( '=' longStrId )? ;
