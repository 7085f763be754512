package smltocoq.repl.startup;

import static org.objectweb.asm.Opcodes.F_NEW;
import static org.objectweb.asm.Type.INT_TYPE;

import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** Writes out a record's {@code equals} and {@code hashCode}, with the results that Java gives. */
final class RecordMethods {
  private static final Type OBJECTS = Type.getType(Objects.class);

  private RecordMethods() {}

  /** The arguments are those of {@code ObjectMethods.bootstrap}. */
  static void write(GeneratorAdapter code, String method, Type self, List<Object> arguments) {
    List<Handle> fields = arguments.stream().skip(2).map(Handle.class::cast).toList();
    if (method.equals("equals")) {
      equality(code, self, fields);
    } else {
      hash(code, self, fields);
    }
    code.returnValue();
    code.endMethod();
  }

  private static void equality(GeneratorAdapter code, Type self, List<Handle> fields) {
    Label different = code.newLabel();
    code.loadArg(1);
    code.instanceOf(self);
    code.ifZCmp(GeneratorAdapter.EQ, different);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      code.loadArg(0);
      code.getField(self, field.getName(), type);
      code.loadArg(1);
      code.checkCast(self);
      code.getField(self, field.getName(), type);
      if (type.getSort() < Type.ARRAY) {
        code.invokeStatic(wrapper(type), new Method("compare", INT_TYPE, new Type[] {type, type}));
        code.ifZCmp(GeneratorAdapter.NE, different);
      } else {
        code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
        code.ifZCmp(GeneratorAdapter.EQ, different);
      }
    }
    code.push(true);
    code.returnValue();
    code.mark(different);
    code.visitFrame(F_NEW, 0, new Object[0], 0, new Object[0]);
    code.push(false);
  }

  private static void hash(GeneratorAdapter code, Type self, List<Handle> fields) {
    code.push(0);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      code.push(31);
      code.math(GeneratorAdapter.MUL, INT_TYPE);
      code.loadArg(0);
      code.getField(self, field.getName(), type);
      if (type.getSort() < Type.ARRAY) {
        code.invokeStatic(wrapper(type), new Method("hashCode", INT_TYPE, new Type[] {type}));
      } else {
        code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
      }
      code.math(GeneratorAdapter.ADD, INT_TYPE);
    }
  }

  private static Type wrapper(Type primitive) {
    return Type.getType(
        MethodType.fromMethodDescriptorString("()" + primitive.getDescriptor(), null)
            .wrap()
            .returnType());
  }
}
