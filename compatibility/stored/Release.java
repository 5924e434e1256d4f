package stored;

import java.util.List;

/**
 * What one release can store. Each has a class named for its commit, which extends that of the
 * release before, and may use only what its own jars have.
 */
interface Release {
  /** Returns a class with a public field for each way to declare a value. */
  Class<? extends Holder> holder();

  List<Sample> samples();

  List<Format> formats();

  /** Returns the artifacts that have no stored form of their own. */
  List<String> storingNothing();

  /**
   * Whether the release has a known fault by which it may fail to read this back itself. If it does
   * read it, so must this build.
   */
  boolean mayNotOpen(Format format, Case each);

  /**
   * Returns the map or list that a multimap or an array stands for, and any other value as it is.
   */
  Object plain(Object value);

  /** Returns the other direction of a bimap, or null for any other value. */
  Object inverse(Object value);
}
