package stored;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;

/** A sample, declared as the type of a field, at a place in a document. */
record Case(Sample sample, Field field, Place place) {
  static List<Case> allOf(Release release) {
    List<Case> cases = new ArrayList<>();
    for (Sample sample : release.samples()) {
      int before = cases.size();
      for (Field field : release.holder().getFields()) {
        if (sample.goesIn(field)) {
          for (Place place : Place.values()) {
            cases.add(new Case(sample, field, place));
          }
        }
      }
      if (cases.size() == before) {
        throw new IllegalStateException("The holder has no field for " + sample);
      }
    }
    return cases;
  }

  boolean isDeclaredAsFirns() {
    return field.getType().getPackageName().equals("dev.firn");
  }

  @Override
  public String toString() {
    return String.format(
        "%s %.60s as '%s', %s",
        sample.value().getClass().getName(), sample.value(), field.getName(), place);
  }
}
