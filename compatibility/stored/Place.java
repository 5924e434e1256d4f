package stored;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Type;

/** Where a value stands in the document that is stored. */
enum Place {
  /** It is the document. */
  TOP,
  /** In a field of a holder. */
  FIELD,
  /** In that field of two holders, so that the second may be a reference to the first. */
  TWICE;

  Object document(Release release, Field field, Object value) throws ReflectiveOperationException {
    if (this == TOP) {
      return value;
    }
    Holder holder = release.holder().getConstructor().newInstance();
    field.set(holder, value);
    if (this == FIELD) {
      return holder;
    }
    Object[] both = (Object[]) Array.newInstance(release.holder(), 2);
    both[0] = holder;
    both[1] = FIELD.document(release, field, value);
    return both;
  }

  Type type(Release release, Field field) {
    return switch (this) {
      case TOP -> field.getGenericType();
      case FIELD -> release.holder();
      case TWICE -> release.holder().arrayType();
    };
  }
}
