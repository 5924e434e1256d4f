package stored;

/** What Jackson 2 and 3 share. */
abstract class JacksonFormat extends Format {
  /** The default typing, by Jackson's names for what gets a type id and where the id goes. */
  enum Typing {
    NONE(null),
    NON_FINAL("WRAPPER_ARRAY"),
    OBJECT_AND_NON_CONCRETE("PROPERTY");

    final String inclusion;

    Typing(String inclusion) {
      this.inclusion = inclusion;
    }
  }

  private final Typing typing;

  JacksonFormat(int version, Typing typing) {
    super("firn-jackson" + version, "Jackson " + version + ", default typing " + typing);
    this.typing = typing;
  }

  final boolean hasTypeIds() {
    return typing != Typing.NONE;
  }

  @Override
  final boolean holds(Case each) {
    return switch (each.sample().need()) {
      case NOTHING -> hasTypeIds() || each.isDeclaredAsFirns();
      case DECLARED_ORDER -> each.place() != Place.TOP;
      case TYPE_IDS -> hasTypeIds();
      case OBJECTS, REFERENCES -> false;
    };
  }
}
