package dev.aircodec.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** HotSpot does not compile a method of 8,000 bytes or more. */
class MethodSizeTest {
    private static final int HUGE = 8000;

    @Test
    void hotSpotCanCompileEveryGeneratedMethod() throws Exception {
        Map<String, Integer> sizes = new HashMap<>();
        for (Path root : List.of(
                Path.of("target/classes"),
                Path.of("../specs/gsm/target/classes"),
                Path.of("../specs/nas/target/classes"))) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".class")).toList()) {
                    measure(file, sizes);
                }
            }
        }

        assertThat(sizes).hasSizeGreaterThan(50_000);
        assertThat(sizes.entrySet().stream().filter(method -> method.getValue() >= HUGE))
                .isEmpty();
    }

    /** Walks a class file (JVMS 4.1). A class's initializer runs once, and is left out. */
    private static void measure(Path file, Map<String, Integer> sizes) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
        in.skipNBytes(8);
        String[] pool = new String[in.readUnsignedShort()];
        for (int i = 1; i < pool.length; i++) {
            int tag = in.readByte();
            pool[i] = tag == 1 ? in.readUTF() : "";
            in.skipNBytes(
                    switch (tag) {
                        case 1 -> 0;
                        case 5, 6 -> 8;
                        case 7, 8, 16, 19, 20 -> 2;
                        case 15 -> 3;
                        default -> 4;
                    });
            i += tag == 5 || tag == 6 ? 1 : 0;
        }
        in.skipNBytes(6);
        in.skipNBytes(2L * in.readUnsignedShort());
        for (int fieldsThenMethods = 0; fieldsThenMethods < 2; fieldsThenMethods++) {
            for (int members = in.readUnsignedShort(); members > 0; members--) {
                in.skipNBytes(2);
                String name = pool[in.readUnsignedShort()];
                in.skipNBytes(2);
                for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
                    boolean code = pool[in.readUnsignedShort()].equals("Code");
                    byte[] attribute = in.readNBytes(in.readInt());
                    if (code && !name.equals("<clinit>")) {
                        sizes.merge(
                                file + " " + name, ByteBuffer.wrap(attribute).getInt(4), Math::max);
                    }
                }
            }
        }
    }
}
