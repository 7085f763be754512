package smltocoq.types;

import java.util.List;

/**
 * An environment with the type names that a matching structure chooses (Definition 5.1).
 *
 * @param abbreviations those that the signature itself specifies
 */
public record Signature(List<TyName> flexible, List<Abbreviation> abbreviations, Env env) {}
