package dev.firn.internal.serial;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectInputValidation;
import org.jspecify.annotations.Nullable;

/**
 * A check that the stream runs when it has read everything. It is registered before the contents
 * are read, since Apache Fory takes no registration after a nested value of the same class.
 */
final class LateCheck implements ObjectInputValidation {
  /** Stays null if the contents could not be read. */
  private @Nullable ObjectInputValidation check;

  private LateCheck() {}

  static LateCheck register(ObjectInputStream in) throws IOException {
    LateCheck late = new LateCheck();
    in.registerValidation(late, 0);
    return late;
  }

  void set(ObjectInputValidation check) {
    this.check = check;
  }

  @Override
  public void validateObject() throws InvalidObjectException {
    if (check != null) {
      check.validateObject();
    }
  }
}
