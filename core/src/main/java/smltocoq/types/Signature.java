package smltocoq.types;

import java.util.List;

/** An environment with the type names that a matching structure chooses (Definition 5.1). */
public record Signature(List<TyName> flexible, Env env) {}
