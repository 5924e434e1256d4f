package dev.firn.spring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.firn.ImmutableList;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyList;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.data.repository.Repository;
import org.springframework.transaction.support.TransactionTemplate;

/** A JPA application, with each query in both kinds of type. */
class JpaTest {
  @Entity(name = "Dish")
  public static class Dish {
    @Id public int id;
    public String name;

    @Override
    public String toString() {
      return name;
    }
  }

  public interface Name {
    String getName();
  }

  interface FirnDishes extends Repository<Dish, Integer> {
    ImmutableList<Dish> findByIdLessThanOrderByIdDesc(int id);

    ImmutableSet<Dish> findByName(String name);

    ReadOnlyList<Name> findByIdGreaterThanOrderById(int id);

    @Query("select d.name from Dish d")
    ImmutableSortedSet<String> names();
  }

  interface PlainDishes extends Repository<Dish, Integer> {
    List<Dish> findByIdLessThanOrderByIdDesc(int id);

    Set<Dish> findByName(String name);

    List<Name> findByIdGreaterThanOrderById(int id);

    @Query("select d.name from Dish d")
    SortedSet<String> names();
  }

  @EnableAutoConfiguration
  @EnableJpaRepositories(considerNestedRepositories = true)
  static class App {}

  private static ConfigurableApplicationContext context;

  @BeforeAll
  static void start() {
    context = Apps.of(App.class).run("--spring.data.jdbc.repositories.enabled=false");
  }

  @AfterAll
  static void stop() {
    context.close();
  }

  @Test
  void aQueryReturnsWhatItWouldAsAJdkType() {
    context
        .getBean(TransactionTemplate.class)
        .executeWithoutResult(
            status -> {
              for (String name : List.of("tea", "jam", "oil")) {
                Dish dish = new Dish();
                dish.id = name.charAt(0);
                dish.name = name;
                context.getBean(EntityManager.class).persist(dish);
              }
            });
    PlainDishes plain = context.getBean(PlainDishes.class);
    FirnDishes firn = context.getBean(FirnDishes.class);
    String expected = "[[tea, oil, jam], [], [jam], [jam, oil, tea], [oil, tea]]";
    assertEquals(
        expected,
        List.of(
                plain.findByIdLessThanOrderByIdDesc(999),
                plain.findByName(""),
                plain.findByName("jam"),
                plain.names(),
                plain.findByIdGreaterThanOrderById('j').stream().map(Name::getName).toList())
            .toString());
    assertEquals(
        expected,
        List.of(
                firn.findByIdLessThanOrderByIdDesc(999),
                firn.findByName(""),
                firn.findByName("jam"),
                firn.names(),
                firn.findByIdGreaterThanOrderById('j').map(Name::getName))
            .toString());
  }
}
