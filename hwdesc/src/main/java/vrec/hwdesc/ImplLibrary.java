package vrec.hwdesc;

import java.util.List;
import java.util.Map;
import vrec.frontend.source.Span;

/**
 * An implementation library: for each primitive's class, its implementations in the order of the
 * file.
 */
public record ImplLibrary(Span span, Map<String, List<Implementation>> implementations) {}
