package vrec.frontend.model;

import vrec.frontend.source.Span;

/**
 * How a node is known.
 *
 * @param name unique in its body; the names of flattened modules come first, with slashes
 * @param span its place in the file that was read
 * @param origin its place in the PIM, such as {@code rx.xml:12}, also when a PSM was read
 */
public record Label(String name, Span span, String origin) {}
