package dev.firn.recipes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ReadOnlyList;
import dev.firn.jackson2.FirnModule;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OrderColumn;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.SessionFactory;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.cfg.Configuration;
import org.hibernate.type.SqlTypes;
import org.hibernate.type.format.jackson.JacksonJsonFormatMapper;
import org.junit.jupiter.api.Test;

class HibernateTest {
  // recipe
  @Entity(name = "Dish")
  static class Dish {
    @Id int id;

    @JdbcTypeCode(SqlTypes.JSON)
    ImmutableMap<String, ImmutableList<Integer>> prices = ImmutableMap.of();

    @ElementCollection @OrderColumn private List<String> tags = new ArrayList<>();

    ReadOnlyList<String> tags() {
      return ReadOnlyList.viewOf(tags);
    }
  }

  static Configuration withFirn(Configuration hibernate) {
    ObjectMapper json = new ObjectMapper().registerModule(new FirnModule());
    hibernate
        .getProperties()
        .put("hibernate.type.json_format_mapper", new JacksonJsonFormatMapper(json));
    return hibernate;
  }

  // end

  @Entity(name = "Direct")
  static class Direct {
    @Id int id;
    @ElementCollection ImmutableList<String> tags = ImmutableList.of("a");
  }

  private static SessionFactory database(Class<?> entity) {
    return withFirn(new Configuration())
        .addAnnotatedClass(entity)
        .setProperty("hibernate.connection.url", "jdbc:h2:mem:" + entity.getSimpleName())
        .setProperty("hibernate.hbm2ddl.auto", "create")
        .buildSessionFactory();
  }

  @Test
  void aJsonColumnAndAListBehindAViewAreStoredAndUpdated() {
    try (SessionFactory database = database(Dish.class)) {
      Dish dish = new Dish();
      dish.prices = ImmutableMap.of("small", ImmutableList.of(2, null));
      dish.tags.addAll(List.of("hot", "cheap"));
      database.inTransaction(session -> session.persist(dish));
      database.inTransaction(
          session -> {
            Dish found = session.find(Dish.class, 0);
            found.prices = found.prices.putting("large", ImmutableList.of(3));
          });
      database.inTransaction(
          session -> {
            Dish found = session.find(Dish.class, 0);
            assertEquals(
                "{small=[2, null], large=[3]} [hot, cheap]", found.prices + " " + found.tags());
          });
    }
  }

  @Test
  void anElementCollectionCannotBeOfAFirnType() {
    String message =
        assertThrows(
                RuntimeException.class,
                () -> {
                  try (SessionFactory database = database(Direct.class)) {
                    database.inTransaction(session -> session.persist(new Direct()));
                  }
                })
            .getMessage();
    assertTrue(message.contains("cannot be cast to class dev.firn.ImmutableList"), message);
  }
}
