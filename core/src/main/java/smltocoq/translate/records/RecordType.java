package smltocoq.translate.records;

import java.util.List;
import smltocoq.translate.ir.Entity;

/** The Coq record for one set of labels. Its parameters are its fields' types, in label order. */
public record RecordType(Entity type, Entity constructor, List<Entity> fields) {}
