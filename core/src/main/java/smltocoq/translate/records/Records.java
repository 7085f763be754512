package smltocoq.translate.records;

import java.util.List;
import java.util.Map;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Context;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * The paper's record context. There is one {@code Record} for each set of labels, with the fields'
 * types as its parameters, so it can stand at top level whatever types it is used at.
 */
public final class Records {
  private static final Table<List<String>, RecordType> BY_LABELS = new Table<>();

  private static final Table<RecordType, Boolean> PAYLOADS = new Table<>();

  private Records() {}

  /** The record with these labels, in SML's order. It is declared on first need. */
  public static RecordType of(Output out, List<String> labels) {
    RecordType known = BY_LABELS.get(out, labels);
    if (known != null) {
      return known;
    }
    String name = "rid_" + (all(out.context()).size() + 1);
    RecordType record =
        new RecordType(
            new Helper(name),
            new Helper("Build_" + name),
            labels.stream().<Entity>map(label -> new Helper(name + "_" + label)).toList());
    BY_LABELS.put(out, List.copyOf(labels), record);
    out.atTopLevel(() -> new RecordDeclaration(out, record).emit());
    out.note(
        "record",
        null,
        "Coq's records must be declared, and their fields are global names. `"
            + Names.declared(out, record.type())
            + "` serves every record with the labels `"
            + String.join("`, `", labels)
            + "`, and its name prefixes them.");
    return record;
  }

  /** Lets an exception carry the record, unless one can already. */
  public static void derivePayload(Output out, List<String> labels) {
    RecordType record = of(out, labels);
    if (!PAYLOADS.has(out, record)) {
      PAYLOADS.put(out, record, true);
      out.atTopLevel(() -> out.derived(new RecordDeclaration(out, record)::emitPayloadInstances));
    }
  }

  /** The records so far by their labels, in no particular order. */
  public static Map<List<String>, RecordType> all(Context context) {
    return BY_LABELS.entries(context);
  }
}
