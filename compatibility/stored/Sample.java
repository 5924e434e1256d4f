package stored;

import java.lang.reflect.Field;
import java.util.List;

/**
 * A value to store.
 *
 * @param fields the holder's fields that it is stored in; if none, each that can take it
 */
record Sample(Object value, Need need, List<String> fields) {
  /** What a format must be able to store, beyond strings and numbers of a declared type. */
  enum Need {
    NOTHING,
    /** The comparator {@link Descending}, which a declaration names. */
    DECLARED_ORDER,
    /** The class of each element. */
    TYPE_IDS,
    /** Any object, as a key or as a comparator. */
    OBJECTS,
    /** A cycle. */
    REFERENCES
  }

  static Sample of(Need need, Object value, String... fields) {
    return new Sample(value, need, List.of(fields));
  }

  boolean goesIn(Field field) {
    return fields.isEmpty()
        ? field.getType().isInstance(value) && !field.isAnnotationPresent(Holder.Reserved.class)
        : fields.contains(field.getName());
  }
}
