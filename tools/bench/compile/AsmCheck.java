import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.SimpleVerifier;

/** The peer of `grail check`: ASM's Analyzer with SimpleVerifier, over every method of a jar or a jmod. */
public class AsmCheck {
    public static void main(String[] args) throws Exception {
        int methods = 0;
        int rejected = 0;
        try (ZipFile archive = new ZipFile(args[0])) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                if (!entry.getName().endsWith(".class")) continue;
                ClassNode owner = new ClassNode();
                new ClassReader(archive.getInputStream(entry)).accept(owner, 0);
                for (MethodNode method : owner.methods) {
                    if (method.instructions.size() == 0) continue;
                    methods++;
                    if (!verifies(owner, method)) rejected++;
                }
            }
        }
        System.out.println(methods + " methods, " + rejected + " rejected");
    }

    private static boolean verifies(ClassNode owner, MethodNode method) {
        Type superclass = owner.superName == null ? null : Type.getObjectType(owner.superName);
        List<Type> interfaces = owner.interfaces.stream().map(Type::getObjectType).toList();
        boolean isInterface = (owner.access & Opcodes.ACC_INTERFACE) != 0;
        SimpleVerifier verifier = new SimpleVerifier(Type.getObjectType(owner.name), superclass, interfaces, isInterface);
        try {
            new Analyzer<>(verifier).analyze(owner.name, method);
            return true;
        } catch (AnalyzerException e) {
            return false;
        }
    }
}
