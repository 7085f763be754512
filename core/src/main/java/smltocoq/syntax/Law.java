package smltocoq.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/** {@code (!! LAW name inputs; REQUIRES: e; ENSURES: e; !!)}. There may be no inputs. */
public record Law(Id name, List<Pat> inputs, @Nullable Exp requires, Exp ensures, Span span) {}
