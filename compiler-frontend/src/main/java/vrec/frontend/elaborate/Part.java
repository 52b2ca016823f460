package vrec.frontend.elaborate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vrec.frontend.model.Keywords;
import vrec.frontend.source.Span;

/**
 * A block or module as the signals around it see it.
 *
 * @param vertices those by which it joins the graph around it; a node has just one
 */
record Part(Span span, List<Vertex> vertices, Map<String, Port> inputs, Map<String, Port> outputs) {
  static Part of(String name, Span span, Vertex start, Vertex done) {
    Part part =
        new Part(
            span,
            new ArrayList<>(start.equals(done) ? List.of(start) : List.of(start, done)),
            new LinkedHashMap<>(4),
            new LinkedHashMap<>(4));
    part.inputs.put(Keywords.START, Port.trigger(start, name + "." + Keywords.START));
    part.outputs.put(Keywords.DONE, Port.trigger(done, name + "." + Keywords.DONE));
    return part;
  }

  Vertex vertex() {
    return vertices.get(0);
  }
}
