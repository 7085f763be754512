package smltocoq.eval.step;

import java.util.List;
import smltocoq.typed.Exp;
import smltocoq.typed.Field;
import smltocoq.typed.Pat;
import smltocoq.types.Status;

/** Writes patterns, without their types. */
record PatternWriter(Text out, Names names, Binders binders) {
  void write(Pat pat, int needed) {
    if (pat instanceof Pat.Typed typed) {
      write(typed.pat(), needed);
    } else if (pat instanceof Pat.Var variable) {
      out.add((variable.fixity().isInfix() ? "op " : "") + binders.bind(variable.symbol()));
    } else if (pat instanceof Pat.Constant constant) {
      out.add(ValueWriter.constant(constant.value(), constant.type()));
    } else if (pat instanceof Pat.Tuple tuple) {
      all("(", ", ", ")", tuple.items());
    } else if (pat instanceof Pat.ListPat list) {
      all("[", ", ", "]", list.items());
    } else if (pat instanceof Pat.Or or) {
      all("(", " | ", ")", or.alternatives());
    } else if (pat instanceof Pat.RecordPat record) {
      record(record);
    } else if (pat instanceof Pat.Con con) {
      constructed(con, needed);
    } else if (pat instanceof Pat.Infix infix) {
      out.infix(
          Names.written(infix.constructor()),
          infix.constructor().fixity(),
          needed,
          level -> write(infix.left(), level),
          level -> write(infix.right(), level));
    } else if (pat instanceof Pat.Layered layered) {
      out.enclosed(
          Text.ANY, needed, () -> all("", " as ", "", List.of(layered.variable(), layered.pat())));
    } else {
      out.add("_");
    }
  }

  private void all(String open, String separator, String close, List<Pat> pats) {
    out.separated(open, separator, close, pats.size(), i -> write(pats.get(i), Text.ANY));
  }

  private void record(Pat.RecordPat record) {
    List<Field<Pat>> fields = record.written();
    String close = !record.flexible() ? "}" : fields.isEmpty() ? "...}" : ", ...}";
    out.separated(
        "{",
        ", ",
        close,
        fields.size(),
        i -> {
          Field<Pat> field = fields.get(i);
          boolean pun =
              field.value() instanceof Pat.Var variable
                  && names.spelling(variable.symbol()).equals(field.label());
          out.add(pun ? "" : field.label() + " = ");
          write(field.value(), Text.ANY);
        });
  }

  private void constructed(Pat.Con con, int needed) {
    Exp.Var constructor = con.constructor();
    String written = Names.written(constructor);
    String name = constructor.fixity().isInfix() ? "op " + written : names.prefix(written);
    Pat argument = con.argument();
    if (argument == null) {
      out.add(name);
      return;
    }
    out.enclosed(
        Text.APPLICATION,
        needed,
        () -> {
          out.add(constructor.status().equals(Status.Constructor.VECTOR) ? "#" : name + " ");
          write(argument, Text.ATOM);
        });
  }
}
