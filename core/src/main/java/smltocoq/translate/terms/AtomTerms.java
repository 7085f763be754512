package smltocoq.translate.terms;

import java.util.ArrayList;
import java.util.List;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Library;
import smltocoq.translate.names.Names;
import smltocoq.translate.records.Records;

/** Constants, global names and records, which are written alike in expressions and patterns. */
final class AtomTerms {
  private AtomTerms() {}

  static Term constant(TermScope scope, Constant constant) {
    if (constant instanceof Constant.Real real) {
      return new Term.Real(real.value());
    }
    if (constant instanceof Constant.Text text) {
      return text.type().is(Builtins.CHAR.def())
          ? new Term.Char(text.bytes().charAt(0))
          : new Term.Text(text.bytes());
    }
    Term numeral = Term.integer(((Constant.Whole) constant).value());
    return constant.type().is(Builtins.INT.def())
        ? numeral
        : Term.app(scope.library(Library.wordConstructor(constant.type())), numeral);
  }

  static Term global(TermScope scope, Global global, Ty instance) {
    return switch (global.home()) {
      case PROGRAM -> scope.ref(global);
      case LIBRARY -> scope.library(global.name());
      case BASIS ->
          global.same(Builtins.NIL)
              ? Term.list(List.of())
              : scope.library(Library.value(global.name(), instance).name());
    };
  }

  /** A tuple of {@code parts}, or with {@code labels} a record. */
  static Term product(TermScope scope, Ty type, List<String> labels, List<Term> parts) {
    if (!(type.head() instanceof Ty.Fields fields)) {
      return parts.isEmpty() ? scope.library("tt") : Term.tuple(parts);
    }
    List<Term.Field> written = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Entity field = field(scope, fields, fields.labels().indexOf(labels.get(i)));
      written.add(new Term.Field(Names.path(scope.out(), field), parts.get(i)));
    }
    return new Term.RecordOf(written);
  }

  static Entity field(TermScope scope, Ty.Fields type, int index) {
    return Records.of(scope.out(), type.labels()).fields().get(index);
  }
}
