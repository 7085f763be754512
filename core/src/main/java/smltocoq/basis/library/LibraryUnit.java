package smltocoq.basis.library;

import java.util.List;
import smltocoq.source.Diagnostic;
import smltocoq.source.Source;
import smltocoq.typed.TopDec;
import smltocoq.types.Binding;
import smltocoq.types.Symbol;

/**
 * One file of the library, elaborated.
 *
 * @param symbol marks the dynamic environments in which it has been loaded
 * @param dec its declaration, which adds nothing to the program's scope
 * @param needs the files of the units that it names
 */
public record LibraryUnit(
    Symbol symbol, Binding binding, TopDec dec, List<Source> needs, List<Diagnostic> warnings) {}
