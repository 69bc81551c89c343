package org.spillover.distribution;

import static org.objectweb.asm.Opcodes.F_NEW;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.RecordComponentNode;

/** A record's {@code equals} and {@code hashCode}, with the answers that {@link java.lang.runtime.ObjectMethods} gives. */
final class RecordMethods {
    private static final Type OBJECT = Type.getType(Object.class);

    private final Type record;
    private final List<RecordComponentNode> components;
    private final GeneratorAdapter code;

    private RecordMethods(ClassNode owner, MethodNode method) {
        this.record = Type.getObjectType(owner.name);
        this.components = Objects.requireNonNullElse(owner.recordComponents, List.of());
        this.code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    }

    /** Leaves alone those that the record's author wrote. */
    static void writeOut(ClassNode owner) {
        for (MethodNode method : owner.methods) {
            if (isLeftToJava(method) && !method.name.equals("toString")) {
                method.instructions.clear();
                method.localVariables = null;
                RecordMethods writer = new RecordMethods(owner, method);
                if (method.name.equals("equals")) {
                    writer.writeEquals();
                } else {
                    writer.writeHashCode();
                }
            }
        }
    }

    private static boolean isLeftToJava(MethodNode method) {
        return Stream.of(method.instructions.toArray())
                .anyMatch(instruction -> instruction instanceof InvokeDynamicInsnNode site
                        && site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods"));
    }

    private void writeEquals() {
        Label same = new Label();
        Label different = new Label();
        code.loadThis();
        code.loadArg(0);
        code.ifCmp(OBJECT, GeneratorAdapter.EQ, same);
        code.loadArg(0);
        code.instanceOf(record);
        code.ifZCmp(GeneratorAdapter.EQ, different);
        for (RecordComponentNode component : components) {
            Type type = Type.getType(component.descriptor);
            code.loadThis();
            code.getField(record, component.name, type);
            code.loadArg(0);
            code.checkCast(record);
            code.getField(record, component.name, type);
            if (type.getSort() < Type.ARRAY) {
                call(helperOf(type), "compare", Type.INT_TYPE, type, type);
                code.ifZCmp(GeneratorAdapter.NE, different);
            } else {
                call(Objects.class, "equals", Type.BOOLEAN_TYPE, OBJECT, OBJECT);
                code.ifZCmp(GeneratorAdapter.EQ, different);
            }
        }
        answer(same, true);
        answer(different, false);
    }

    private void answer(Label label, boolean equal) {
        code.mark(label);
        Object[] locals = {record.getInternalName(), OBJECT.getInternalName()};
        code.visitFrame(F_NEW, locals.length, locals, 0, new Object[0]);
        code.push(equal);
        code.returnValue();
    }

    private void writeHashCode() {
        code.push(0);
        for (RecordComponentNode component : components) {
            Type type = Type.getType(component.descriptor);
            code.push(31);
            code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            code.loadThis();
            code.getField(record, component.name, type);
            call(helperOf(type), "hashCode", Type.INT_TYPE, type.getSort() < Type.ARRAY ? type : OBJECT);
            code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        }
        code.returnValue();
    }

    private void call(Class<?> owner, String name, Type result, Type... arguments) {
        String descriptor = Type.getMethodDescriptor(result, arguments);
        code.visitMethodInsn(INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
    }

    /** The class whose static methods compare and hash values of this type. */
    private static Class<?> helperOf(Type type) {
        return switch (type.getSort()) {
            case Type.BOOLEAN -> Boolean.class;
            case Type.CHAR -> Character.class;
            case Type.BYTE -> Byte.class;
            case Type.SHORT -> Short.class;
            case Type.INT -> Integer.class;
            case Type.LONG -> Long.class;
            case Type.FLOAT -> Float.class;
            case Type.DOUBLE -> Double.class;
            default -> Objects.class;
        };
    }
}
