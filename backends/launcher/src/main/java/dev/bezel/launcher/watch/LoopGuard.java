package dev.bezel.launcher.watch;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Lets an endless loop in a watched app be broken off. Java has no way to stop a thread, so the app's classes get a
 * call of {@link #check} before each jump backwards, and at the start of each lambda, which may be a stream's loop.
 */
public final class LoopGuard {
    private static volatile BooleanSupplier breaking = () -> false;

    private LoopGuard() {}

    /** Only the app's classes call this. */
    public static void check() {
        if (breaking.getAsBoolean()) {
            throw new CancellationException("It was stuck, and has been broken off");
        }
    }

    /** Makes loops throw while {@code condition} holds. It is asked on the thread that runs the loop. */
    static void breakWhile(BooleanSupplier condition) {
        breaking = condition;
    }

    /** Returns a class with the checks, or as it is if it is too new or too large to take them, or is damaged. */
    static byte[] addTo(byte[] classFile) {
        try {
            ClassReader reader = new ClassReader(classFile);
            ClassWriter writer = new ClassWriter(reader, 0); // The call leaves the stack alone, so the frames hold.
            reader.accept(
                    new ClassVisitor(Opcodes.ASM9, writer) {
                        @Override
                        public MethodVisitor visitMethod(
                                int access, String name, String descriptor, String signature, String[] exceptions) {
                            return new Checked(
                                    super.visitMethod(access, name, descriptor, signature, exceptions), name);
                        }
                    },
                    0);
            return writer.toByteArray();
        } catch (RuntimeException unreadable) {
            return classFile;
        }
    }

    private static final class Checked extends MethodVisitor {
        private final String name;
        private final Set<Label> passed = new HashSet<>();

        Checked(MethodVisitor next, String name) {
            super(Opcodes.ASM9, next);
            this.name = name;
        }

        @Override
        public void visitCode() {
            super.visitCode();
            checkIf(name.startsWith("lambda$"));
        }

        @Override
        public void visitLabel(Label label) {
            passed.add(label);
            super.visitLabel(label);
        }

        @Override
        public void visitJumpInsn(int opcode, Label target) {
            checkIf(passed.contains(target));
            super.visitJumpInsn(opcode, target);
        }

        @Override
        public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... targets) {
            checkIf(anyPassed(otherwise, targets));
            super.visitTableSwitchInsn(min, max, otherwise, targets);
        }

        @Override
        public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] targets) {
            checkIf(anyPassed(otherwise, targets));
            super.visitLookupSwitchInsn(otherwise, keys, targets);
        }

        private boolean anyPassed(Label otherwise, Label[] targets) {
            return passed.contains(otherwise) || Arrays.stream(targets).anyMatch(passed::contains);
        }

        private void checkIf(boolean needed) {
            if (needed) {
                super.visitMethodInsn(
                        Opcodes.INVOKESTATIC, Type.getInternalName(LoopGuard.class), "check", "()V", false);
            }
        }
    }
}
