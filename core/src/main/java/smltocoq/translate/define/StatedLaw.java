package smltocoq.translate.define;

import java.util.List;
import smltocoq.gallina.Binder;
import smltocoq.translate.ir.Helper;

/** A law that a module or a module type declares, with the implicit binders of its statement. */
public record StatedLaw(Helper theorem, List<Binder> binders) {}
