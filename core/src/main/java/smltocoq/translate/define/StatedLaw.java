package smltocoq.translate.define;

import java.util.List;
import smltocoq.gallina.Binder;
import smltocoq.translate.ir.Helper;

/**
 * A law that a module or a module type declares, with the implicit binders of its statement.
 *
 * @param overStore whether it is stated with the store, which a module type's never is
 */
public record StatedLaw(Helper theorem, List<Binder> binders, boolean overStore) {}
