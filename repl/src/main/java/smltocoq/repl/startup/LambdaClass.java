package smltocoq.repl.startup;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.F_NEW;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.V17;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * The class that Java would make for a lambda when it first met it. What the lambda calls may be
 * private, so the class goes through a bridge: a new static method of its host.
 */
final class LambdaClass {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Method CONSTRUCTOR = Method.getMethod("void <init>()");
  private static final String INSTANCE = "INSTANCE";

  private final Type self;
  private final Method site;
  private final List<Type> captured;
  private final Type erased;
  private final Handle target;
  private final Type instantiated;

  /** The arguments are those of {@code LambdaMetafactory.metafactory}. */
  LambdaClass(String name, Method site, List<Object> arguments) {
    this.self = Type.getObjectType(name);
    this.site = site;
    this.captured = List.of(site.getArgumentTypes());
    this.erased = (Type) arguments.get(0);
    this.target = (Handle) arguments.get(1);
    this.instantiated = (Type) arguments.get(2);
  }

  String name() {
    return self.getInternalName();
  }

  /** The method that takes what the lambda captures, and gives the lambda. */
  Handle factory() {
    return new Handle(H_INVOKESTATIC, name(), "of$", site.getDescriptor(), false);
  }

  /** The bridge takes what is captured, and then the lambda's arguments. */
  String bridgeType() {
    List<Type> parameters = new ArrayList<>(captured);
    parameters.addAll(List.of(erased.getArgumentTypes()));
    return Type.getMethodDescriptor(erased.getReturnType(), parameters.toArray(Type[]::new));
  }

  void writeBridge(GeneratorAdapter code) {
    Type owner = Type.getObjectType(target.getOwner());
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    Type result = Type.getReturnType(target.getDesc());
    if (target.getTag() == H_NEWINVOKESPECIAL) {
      code.newInstance(owner);
      code.dup();
      result = owner;
    } else if (target.getTag() != H_INVOKESTATIC) {
      wanted.add(0, owner);
    }
    for (int i = 0; i < wanted.size(); i++) {
      code.loadArg(i);
      int own = i - captured.size();
      if (own >= 0) {
        Type exact = instantiated.getArgumentTypes()[own];
        convert(code, erased.getArgumentTypes()[own], exact);
        convert(code, exact, wanted.get(i));
      }
    }
    int opcode =
        switch (target.getTag()) {
          case H_INVOKESTATIC -> INVOKESTATIC;
          case H_INVOKEVIRTUAL -> INVOKEVIRTUAL;
          case H_INVOKEINTERFACE -> INVOKEINTERFACE;
          default -> INVOKESPECIAL;
        };
    code.visitMethodInsn(
        opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
      convert(code, result, erased.getReturnType());
    }
    finish(code);
  }

  private static void convert(GeneratorAdapter code, Type given, Type wanted) {
    if (given.equals(wanted)) {
      return;
    } else if (isPrimitive(given) && isPrimitive(wanted)) {
      code.cast(given, wanted);
    } else if (isPrimitive(given)) {
      code.valueOf(given);
    } else if (isPrimitive(wanted)) {
      Type held = given.equals(Type.getType(Character.class)) ? Type.CHAR_TYPE : wanted;
      code.unbox(held);
      code.cast(held, wanted);
    } else {
      code.checkCast(wanted);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  byte[] bytes(Handle bridge) {
    ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    String[] implemented = {site.getReturnType().getInternalName()};
    out.visit(
        V17,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        name(),
        null,
        OBJECT.getInternalName(),
        implemented);
    writeConstructor(out);
    writeFactory(out);
    GeneratorAdapter code =
        method(out, ACC_PUBLIC, new Method(site.getName(), erased.getDescriptor()));
    for (int i = 0; i < captured.size(); i++) {
      code.loadThis();
      code.getField(self, field(i), captured.get(i));
    }
    code.loadArgs();
    LinkedClass.call(code, bridge);
    finish(code);
    return out.toByteArray();
  }

  private Method constructor() {
    return new Method(CONSTRUCTOR.getName(), Type.VOID_TYPE, site.getArgumentTypes());
  }

  private void writeConstructor(ClassWriter out) {
    GeneratorAdapter code = method(out, ACC_PRIVATE, constructor());
    code.loadThis();
    code.invokeConstructor(OBJECT, CONSTRUCTOR);
    for (int i = 0; i < captured.size(); i++) {
      out.visitField(
          ACC_PRIVATE | ACC_FINAL, field(i), captured.get(i).getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self, field(i), captured.get(i));
    }
    finish(code);
  }

  /** As in Java, a lambda that captures nothing is one object, and so equal to itself. */
  private void writeFactory(ClassWriter out) {
    GeneratorAdapter code =
        method(out, ACC_STATIC, new Method(factory().getName(), site.getDescriptor()));
    if (captured.isEmpty()) {
      // An initialiser would not do: the interface's own runs first, and may ask for this lambda.
      out.visitField(ACC_PRIVATE | ACC_STATIC, INSTANCE, self.getDescriptor(), null, null);
      Label made = code.newLabel();
      code.getStatic(self, INSTANCE, self);
      code.ifNonNull(made);
      construct(code);
      code.putStatic(self, INSTANCE, self);
      code.mark(made);
      code.visitFrame(F_NEW, 0, new Object[0], 0, new Object[0]);
      code.getStatic(self, INSTANCE, self);
    } else {
      construct(code);
    }
    finish(code);
  }

  private void construct(GeneratorAdapter code) {
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor());
  }

  private static String field(int index) {
    return "captured" + index;
  }

  private static GeneratorAdapter method(ClassWriter out, int access, Method method) {
    return new GeneratorAdapter(access, method, null, null, out);
  }

  private static void finish(GeneratorAdapter code) {
    code.returnValue();
    code.endMethod();
  }
}
