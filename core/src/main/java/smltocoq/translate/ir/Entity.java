package smltocoq.translate.ir;

/** Something that has a global name in Coq. Entities are compared by identity. */
public sealed interface Entity permits Global, TypeDef, ModuleDef, Helper {
  /** The name it would like: the SML name, or a generated one such as {@code reverse_go}. */
  String name();

  /** Whether SML code outside its declaration cannot name it, so that it yields its name. */
  boolean hidden();
}
