package vrec.frontend.primitive;

/**
 * A port or link of a primitive.
 *
 * @param type a type's name or a parameter; empty if any will do
 * @param size an expression: a port's size, or the least that a linked memory has
 * @param count an expression: what a counter gains with each call
 * @param javaType the argument of {@code run} that it becomes
 */
public record Pin(
    String name,
    Role role,
    String type,
    String size,
    String count,
    boolean optional,
    Class<?> javaType) {}
