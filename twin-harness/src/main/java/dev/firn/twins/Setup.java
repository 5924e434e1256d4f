package dev.firn.twins;

/** The three ways in which a scenario is run. */
public enum Setup {
  /** On {@code java.util} types, without the adapter. This is the oracle. */
  PLAIN,
  /** On {@code java.util} types, with the adapter, which must change nothing. */
  PLAIN_WITH_ADAPTER,
  /** On Firn's types. */
  FIRN;

  public boolean hasAdapter() {
    return this != PLAIN;
  }
}
