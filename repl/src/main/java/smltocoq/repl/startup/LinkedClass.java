package smltocoq.repl.startup;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Copies a class with static calls in place of the {@code invokedynamic} of its lambdas and record
 * methods. Such a call has the same effect on the stack, so the rest of the code stays as it is.
 */
final class LinkedClass extends ClassVisitor {
  private final ClassReader original;
  private final Map<String, byte[]> classes = new LinkedHashMap<>();
  private int sites;

  private LinkedClass(ClassReader original, ClassWriter copy) {
    super(ASM9, copy);
    this.original = original;
  }

  /** A class and those of its lambdas, by their internal names. */
  static Map<String, byte[]> of(byte[] bytes) {
    ClassReader original = new ClassReader(bytes);
    ClassWriter copy = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    LinkedClass linked = new LinkedClass(original, copy);
    original.accept(linked, 0);
    linked.classes.put(original.getClassName(), copy.toByteArray());
    return linked.classes;
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    return new MethodVisitor(
        ASM9, super.visitMethod(access, name, descriptor, signature, exceptions)) {
      @Override
      public void visitInvokeDynamicInsn(
          String method, String type, Handle bootstrap, Object... arguments) {
        Method site = new Method(method, type);
        if (bootstrap.getName().equals("metafactory")) {
          LambdaClass lambda =
              new LambdaClass(
                  host().getInternalName() + "$$Lambda" + sites, site, List.of(arguments));
          Handle bridge = nextMethod(lambda.bridgeType());
          lambda.writeBridge(add(bridge));
          classes.put(lambda.name(), lambda.bytes(bridge));
          call(this, lambda.factory());
        } else if (bootstrap.getOwner().equals("java/lang/runtime/ObjectMethods")
            && !method.equals("toString")) {
          Handle written = nextMethod(type);
          RecordMethods.write(add(written), method, host(), List.of(arguments));
          call(this, written);
        } else {
          super.visitInvokeDynamicInsn(method, type, bootstrap, arguments);
        }
      }
    };
  }

  static void call(MethodVisitor code, Handle method) {
    code.visitMethodInsn(
        INVOKESTATIC, method.getOwner(), method.getName(), method.getDesc(), method.isInterface());
  }

  private Type host() {
    return Type.getObjectType(original.getClassName());
  }

  private Handle nextMethod(String descriptor) {
    boolean inInterface = (original.getAccess() & ACC_INTERFACE) != 0;
    return new Handle(
        H_INVOKESTATIC, original.getClassName(), "linked$" + sites++, descriptor, inInterface);
  }

  private GeneratorAdapter add(Handle method) {
    int access = ACC_STATIC | ACC_SYNTHETIC | (method.isInterface() ? ACC_PUBLIC : 0);
    return new GeneratorAdapter(
        access, new Method(method.getName(), method.getDesc()), null, null, cv);
  }
}
