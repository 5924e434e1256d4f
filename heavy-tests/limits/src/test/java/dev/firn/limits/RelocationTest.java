package dev.firn.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.kryo5.Kryo;
import com.esotericsoftware.kryo.kryo5.io.Input;
import com.esotericsoftware.kryo.kryo5.io.Output;
import com.esotericsoftware.kryo.kryo5.serializers.JavaSerializer;
import dev.firn.ImmutableList;
import dev.firn.twins.Setup;
import dev.firn.twins.Shape;
import java.io.IOException;
import kotlin.Metadata;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/** Firn finds Kryo, and Kotlin finds Firn's read-only view, by names that relocation changes. */
class RelocationTest {
  private static Object roundTrip(Kryo kryo, Object value) {
    kryo.setRegistrationRequired(false);
    Output out = new Output(64, -1);
    kryo.writeClassAndObject(out, value);
    return kryo.readClassAndObject(new Input(out.toBytes()));
  }

  @Test
  void theRelocatedKryoNeedsJavaSerialization() {
    assertThrows(RuntimeException.class, () -> roundTrip(new Kryo(), ImmutableList.of("a", "b")));
    for (Shape shape : Shape.all()) {
      Object value = shape.value(Setup.FIRN, 1, () -> "key", () -> "element");
      Kryo kryo = new Kryo();
      kryo.addDefaultSerializer(shape.type(), JavaSerializer.class);
      assertEquals(value, shape.type().cast(roundTrip(kryo, value)));
    }
  }

  /** Relocates as a shading tool does, and looks for what Kotlin's compiler reads. */
  private static boolean keepsKotlinsView(String relocated) throws IOException {
    Remapper relocation =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            return name.startsWith(relocated) ? "shaded/" + name : name;
          }
        };
    ClassNode shaded = new ClassNode();
    new ClassReader(ImmutableList.class.getName()).accept(new ClassRemapper(shaded, relocation), 0);
    return shaded.visibleAnnotations.stream()
        .anyMatch(annotation -> annotation.desc.equals(Metadata.class.descriptorString()));
  }

  @Test
  void relocatingKotlinEndsTheReadOnlyView() throws IOException {
    assertFalse(keepsKotlinsView("kotlin/"));
    assertTrue(keepsKotlinsView("org/jspecify/"));
  }
}
