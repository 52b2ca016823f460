package vrec.frontend.model;

import vrec.frontend.primitive.Pin;
import vrec.frontend.primitive.Signature;

/** What one pin of a block is bound to. */
public record Binding(Pin pin, Signature.Shape shape, Variable variable) {}
