package stored;

import java.lang.reflect.Type;

/** One library, set up in one way. */
abstract class Format {
  /** The artifact of Firn's that serves it. */
  final String artifact;

  final String name;

  Format(String artifact, String name) {
    this.artifact = artifact;
    this.name = name;
  }

  /** Whether the release could store this. {@link Coverage} fails if that leaves a form out. */
  abstract boolean holds(Case each);

  abstract byte[] write(Object document, Type type) throws Exception;

  abstract Object read(byte[] bytes, Type type) throws Exception;
}
