package dev.firn.twins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/**
 * One file of Java, written with Firn's types and compiled twice: as it is, and with the closest
 * {@code java.util} types in their place. A factory call becomes a mutable copy. To keep a Firn
 * type in both, write its full name. Compiling is slow, so give it many classes at once.
 */
public final class Twin {
  private static final Pattern TOP_CLASS =
      Pattern.compile("public (?:\\w+ )*?(?:class|record|interface) (\\w+)");

  private final String name;
  private final ClassLoader plain;
  private final ClassLoader firn;

  /** Takes imports and one public class, which goes in the package {@code twin}. */
  public Twin(String source) {
    Matcher top = TOP_CLASS.matcher(source);
    if (!top.find()) {
      throw new IllegalArgumentException("The source has no public class");
    }
    name = top.group(1);
    plain = compile(source.lines().map(PlainSource::of).toList());
    firn = compile(source.lines().toList());
  }

  /** Returns the public class. */
  public Class<?> load(Setup setup) {
    return load(setup, "");
  }

  /** Returns a class that is nested in the public one. */
  public Class<?> load(Setup setup, String nested) {
    try {
      return Class.forName(
          "twin." + name + (nested.isEmpty() ? "" : "$" + nested),
          false,
          setup == Setup.FIRN ? firn : plain);
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException(name + " has no class " + nested, e);
    }
  }

  private ClassLoader compile(Iterable<String> lines) {
    try {
      Path folder =
          Files.createTempDirectory(Files.createDirectories(Path.of("target", "twins")), name);
      Path file =
          Files.writeString(
              folder.resolve(name + ".java"),
              "package twin; import dev.firn.*; " + String.join("\n", lines));
      ByteArrayOutputStream messages = new ByteArrayOutputStream();
      String[] arguments = {
        "-proc:none",
        "-parameters",
        "-encoding",
        "UTF-8",
        "-cp",
        System.getProperty("java.class.path"),
        "-d",
        folder.toString(),
        file.toString()
      };
      if (ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments) != 0) {
        throw new IllegalArgumentException(messages.toString(UTF_8));
      }
      return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Twin.class.getClassLoader());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
