package vrec.frontend.primitive;

import java.util.Optional;

/**
 * A parameter of a primitive.
 *
 * @param type the type that its value must fit, or empty
 * @param size an expression for a list's length, or empty
 * @param javaType the argument of the constructor that it becomes
 */
public record ParameterSpec(
    String name, Optional<String> defaultValue, String type, String size, Class<?> javaType) {}
