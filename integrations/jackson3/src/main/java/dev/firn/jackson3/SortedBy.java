package dev.firn.jackson3;

import com.fasterxml.jackson.annotation.JacksonAnnotation;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Comparator;

/**
 * Names the comparator of the sorted sets and maps in a property. JSON cannot hold a comparator, so
 * without this they are read in natural order, and one in any other order is not written.
 */
@JacksonAnnotation
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface SortedBy {
  /** Returns the comparator's class, which needs a constructor without parameters. */
  Class<? extends Comparator<?>> value();
}
