package dev.firn.jackson3;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.ReadableObjectId;
import tools.jackson.databind.deser.UnresolvedForwardReference;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;

/**
 * Reads the elements of a collection, and notes the object ids that it has to wait for. Jackson
 * would fill those in later, in the mutable collection alone.
 */
final class ForwardReferences extends DelegatingDeserializer {

  /** The ids that the collection being read has met before their objects. */
  record Awaited(List<ReadableObjectId> ids, @Nullable Object outer) {
    static Awaited begin(DeserializationContext context) {
      Awaited awaited = new Awaited(new ArrayList<>(), context.getAttribute(Awaited.class));
      context.setAttribute(Awaited.class, awaited);
      return awaited;
    }

    void end(DeserializationContext context) {
      context.setAttribute(Awaited.class, outer);
    }

    void check(DeserializationContext context, JavaType type) {
      for (ReadableObjectId id : ids) {
        if (id.hasReferringProperties()) {
          context.reportInputMismatch(
              type,
              "An immutable collection cannot wait for an object id that is defined later: %s",
              id.getKey().key);
        }
      }
    }
  }

  ForwardReferences(ValueDeserializer<?> elements) {
    super(elements);
  }

  @Override
  protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> elements) {
    return new ForwardReferences(elements);
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) {
    try {
      return super.deserialize(parser, context);
    } catch (UnresolvedForwardReference reference) {
      throw noted(reference, context);
    }
  }

  @Override
  public Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer types) {
    try {
      return super.deserializeWithType(parser, context, types);
    } catch (UnresolvedForwardReference reference) {
      throw noted(reference, context);
    }
  }

  private static UnresolvedForwardReference noted(
      UnresolvedForwardReference reference, DeserializationContext context) {
    ((Awaited) context.getAttribute(Awaited.class)).ids.add(reference.getRoid());
    return reference;
  }
}
