package vrec.frontend.model;

/**
 * An output port of a loop or of an arm: when the body ends, {@code outer} takes the value of
 * {@code inner}.
 */
public record Result(String port, Variable inner, Variable outer) {}
