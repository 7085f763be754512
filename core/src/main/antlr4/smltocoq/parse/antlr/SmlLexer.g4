// The lexical items of Standard ML '97 (Definition 2.1 to 2.5 and 3.1). Every text has tokens:
// faults are tokens that no parser rule takes, and strings are checked when they are decoded.
lexer grammar SmlLexer;

// These depend on their context, so valid SML keeps the use of their spellings.
tokens { CONTRACT_OPEN, LAW_OPEN, LAW, CONTRACT_CLOSE, YIELDS, CONDITION, CLAUSE_BAR, UNCLOSED_COMMENT }

ABSTYPE : 'abstype' ;
AND : 'and' ;
ANDALSO : 'andalso' ;
AS : 'as' ;
CASE : 'case' ;
DATATYPE : 'datatype' ;
DO : 'do' ;
ELSE : 'else' ;
END : 'end' ;
EQTYPE : 'eqtype' ;
EXCEPTION : 'exception' ;
FN : 'fn' ;
FUN : 'fun' ;
FUNCTOR : 'functor' ;
HANDLE : 'handle' ;
IF : 'if' ;
IN : 'in' ;
INCLUDE : 'include' ;
INFIX : 'infix' ;
INFIXR : 'infixr' ;
LET : 'let' ;
LOCAL : 'local' ;
NONFIX : 'nonfix' ;
OF : 'of' ;
OP : 'op' ;
OPEN : 'open' ;
ORELSE : 'orelse' ;
RAISE : 'raise' ;
REC : 'rec' ;
SHARING : 'sharing' ;
SIG : 'sig' ;
SIGNATURE : 'signature' ;
STRUCT : 'struct' ;
STRUCTURE : 'structure' ;
THEN : 'then' ;
TYPE : 'type' ;
VAL : 'val' ;
WHERE : 'where' ;
WHILE : 'while' ;
WITH : 'with' ;
WITHTYPE : 'withtype' ;

LPAREN : '(' ;
RPAREN : ')' ;
LBRACKET : '[' ;
RBRACKET : ']' ;
LBRACE : '{' ;
RBRACE : '}' ;
COMMA : ',' ;
COLON : ':' ;
SEAL : ':>' ;
SEMICOLON : ';' ;
DOTS : '...' ;
UNDERSCORE : '_' ;
BAR : '|' ;
EQUALS : '=' ;
DOUBLE_ARROW : '=>' ;
ARROW : '->' ;
HASH : '#' ;
VECTOR_OPEN : '#[' ;
STAR : '*' ;

INT : '~'? ( DIGITS | '0x' HEX_DIGITS ) ;
WORD : '0w' DIGITS | '0wx' HEX_DIGITS ;
REAL : '~'? DIGITS ( '.' DIGITS EXPONENT? | EXPONENT ) ;
STRING : STRING_START '"' ;
CHAR : '#' STRING_START '"' ;
UNCLOSED_STRING : '#'? STRING_START ;
UNCLOSED_GAP : '#'? STRING_START '\\' BLANK* EOF ;

TYVAR : '\'' [A-Za-z0-9_']* ;
NAME : ALPHANUMERIC ;
SYMBOL : SYMBOLIC ;
LONG_ID : ( ALPHANUMERIC '.' )+ ( ALPHANUMERIC | SYMBOLIC ) ;

SPACE : BLANK+ -> skip ;
COMMENT : '(*' -> pushMode(IN_COMMENT) ;
STRAY : . ;

fragment DIGITS : [0-9]+ ;
fragment HEX_DIGITS : [0-9a-fA-F]+ ;
fragment EXPONENT : [eE] '~'? DIGITS ;
fragment BLANK : [ \t\n\r\f\u000B] ;
fragment ALPHANUMERIC : [A-Za-z] [A-Za-z0-9_']* ;
fragment SYMBOLIC : [!%&$#+\-/:<=>?@\\~`^|*]+ ;
fragment STRING_START : '"' ( ~["\\\n] | '\\' ESCAPE )* ;
fragment ESCAPE : BLANK+ ~[ \t\n\r\f\u000B] | '^' ~["\n] | ~[ \t\n\r\f\u000B^] ;

mode IN_COMMENT;

NESTED_COMMENT : '(*' -> pushMode(IN_COMMENT) ;
COMMENT_END : '*)' -> popMode ;
COMMENT_TEXT : ~[(*]+ | . ;
