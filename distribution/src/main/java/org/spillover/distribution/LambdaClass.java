package org.spillover.distribution;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The class that {@link java.lang.invoke.LambdaMetafactory} would make for one lambda or method reference.
 *
 * @param site takes the captured values, and gives the functional interface
 */
record LambdaClass(String name, InvokeDynamicInsnNode site) {
    private static final String SINGLE = "INSTANCE";
    private static final String FACTORY = "create$";
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Map<Type, Type> UNBOXED = Map.of(
            Type.getType(Boolean.class), Type.BOOLEAN_TYPE,
            Type.getType(Character.class), Type.CHAR_TYPE,
            Type.getType(Byte.class), Type.BYTE_TYPE,
            Type.getType(Short.class), Type.SHORT_TYPE,
            Type.getType(Integer.class), Type.INT_TYPE,
            Type.getType(Long.class), Type.LONG_TYPE,
            Type.getType(Float.class), Type.FLOAT_TYPE,
            Type.getType(Double.class), Type.DOUBLE_TYPE);

    /** Not those that are serializable or need bridges, which have another factory. */
    static boolean canReplace(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && site.bsm.getName().equals("metafactory")
                && ((Handle) site.bsmArgs[1]).getTag() != H_INVOKESPECIAL;
    }

    /** Stands in the site's place. As in Java, a lambda that captures nothing is always the same object. */
    AbstractInsnNode creation() {
        return captured().length == 0
                ? new FieldInsnNode(GETSTATIC, name, SINGLE, functional().getDescriptor())
                : new MethodInsnNode(INVOKESTATIC, name, FACTORY, site.desc);
    }

    ClassNode within(ClassNode nestHost) {
        ClassNode made = new ClassNode();
        String[] interfaces = {functional().getInternalName()};
        made.visit(
                nestHost.version,
                ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
                name,
                null,
                OBJECT.getInternalName(),
                interfaces);
        made.visitNestHost(nestHost.name);
        writeConstructor(made);
        writeCreation(made);
        writeCall(made);
        return made;
    }

    private void writeConstructor(ClassNode made) {
        GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor(), null, null, made);
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int i = 0; i < captured().length; i++) {
            made.visitField(ACC_PRIVATE | ACC_FINAL, field(i), captured()[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self(), field(i), captured()[i]);
        }
        code.returnValue();
    }

    private void writeCreation(ClassNode made) {
        boolean single = captured().length == 0;
        Method method = single ? Method.getMethod("void <clinit>()") : new Method(FACTORY, site.desc);
        GeneratorAdapter code = new GeneratorAdapter(ACC_STATIC, method, null, null, made);
        code.newInstance(self());
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self(), constructor());
        if (single) {
            made.visitField(ACC_STATIC | ACC_FINAL, SINGLE, functional().getDescriptor(), null, null);
            code.putStatic(self(), SINGLE, functional());
        }
        code.returnValue();
    }

    /** The interface's one method, which hands the captured values and its own arguments to the target. */
    private void writeCall(ClassNode made) {
        Type erased = (Type) site.bsmArgs[0];
        Handle target = (Handle) site.bsmArgs[1];
        Type declared = (Type) site.bsmArgs[2];
        Type owner = Type.getObjectType(target.getOwner());
        boolean constructs = target.getTag() == H_NEWINVOKESPECIAL;
        List<Type> taken = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        if (!constructs && target.getTag() != H_INVOKESTATIC) {
            taken.add(0, owner);
        }

        GeneratorAdapter code =
                new GeneratorAdapter(ACC_PUBLIC, new Method(site.name, erased.getDescriptor()), null, null, made);
        if (constructs) {
            code.newInstance(owner);
            code.dup();
        }
        for (int i = 0; i < captured().length; i++) {
            code.loadThis();
            code.getField(self(), field(i), captured()[i]);
        }
        for (int i = 0; i < erased.getArgumentCount(); i++) {
            code.loadArg(i);
            convert(code, erased.getArgumentTypes()[i], declared.getArgumentTypes()[i]);
            convert(code, declared.getArgumentTypes()[i], taken.get(captured().length + i));
        }
        code.visitMethodInsn(
                opcode(target), target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
            convert(code, constructs ? owner : Type.getReturnType(target.getDesc()), erased.getReturnType());
        }
        code.returnValue();
    }

    private static int opcode(Handle target) {
        return switch (target.getTag()) {
            case H_INVOKESTATIC -> INVOKESTATIC;
            case H_INVOKEVIRTUAL -> INVOKEVIRTUAL;
            case H_INVOKEINTERFACE -> INVOKEINTERFACE;
            case H_NEWINVOKESPECIAL -> INVOKESPECIAL;
            default -> throw new IllegalArgumentException("A lambda cannot call " + target);
        };
    }

    /** Casts, boxes, unboxes or widens the value on top of the stack. */
    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (isPrimitive(from) && isPrimitive(to)) {
            code.cast(from, to);
        } else if (isPrimitive(from)) {
            code.valueOf(from);
        } else if (isPrimitive(to)) {
            Type unboxed = UNBOXED.getOrDefault(from, to);
            code.unbox(unboxed);
            code.cast(unboxed, to);
        } else {
            code.checkCast(to);
        }
    }

    private static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }

    private Type self() {
        return Type.getObjectType(name);
    }

    private Type functional() {
        return Type.getReturnType(site.desc);
    }

    private Type[] captured() {
        return Type.getArgumentTypes(site.desc);
    }

    private Method constructor() {
        return new Method("<init>", Type.VOID_TYPE, captured());
    }

    private static String field(int index) {
        return "captured" + index;
    }
}
