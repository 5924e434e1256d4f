/** Firn's types for Spring Boot 3 and 4. */
@NullMarked
package dev.firn.spring;

import org.jspecify.annotations.NullMarked;
