package dev.firn.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.UnresolvedForwardReference;
import com.fasterxml.jackson.databind.deser.impl.ReadableObjectId;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the elements of a collection, and notes the object ids that it has to wait for. Jackson
 * would fill those in later, in the mutable collection alone.
 */
final class ForwardReferences extends DelegatingDeserializer {
  private static final long serialVersionUID = 1;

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

    void check(DeserializationContext context, JavaType type) throws JsonMappingException {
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

  ForwardReferences(JsonDeserializer<?> elements) {
    super(elements);
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> elements) {
    return new ForwardReferences(elements);
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    try {
      return super.deserialize(parser, context);
    } catch (UnresolvedForwardReference reference) {
      throw noted(reference, context);
    }
  }

  @Override
  public Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer types)
      throws IOException {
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
