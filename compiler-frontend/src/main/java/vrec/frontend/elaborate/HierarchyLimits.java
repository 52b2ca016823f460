package vrec.frontend.elaborate;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import vrec.frontend.source.Code;
import vrec.frontend.source.Limits;
import vrec.frontend.source.Mistake;
import vrec.frontend.xml.XmlElement;

/**
 * Measures a model without flattening it, so that one which would be endless, too deep or too large
 * is refused at once.
 */
final class HierarchyLimits {
  /**
   * Modules, memories and signals cost as much to flatten as blocks, but a block has a few of each.
   */
  private static final long MAX_OTHER_ELEMENTS = 16L * Limits.BLOCKS;

  private record Extent(long blocks, long others, int depth) {}

  private final Definitions definitions;
  private final Map<XmlElement, Extent> measured = new HashMap<>();
  private final Set<XmlElement> open = new LinkedHashSet<>();

  private HierarchyLimits(Definitions definitions) {
    this.definitions = definitions;
  }

  static void check(XmlElement system, Definitions definitions) {
    new HierarchyLimits(definitions).measure(system, system);
  }

  private Extent measure(XmlElement module, XmlElement use) {
    Extent known = measured.get(module);
    // A PSM's model puts a module around a branch that is a loop.
    int limit =
        open.stream().findFirst().filter(root -> root.is("Model")).isPresent()
            ? 2 * Limits.NESTING
            : Limits.NESTING;
    if (open.size() + (known == null ? 0 : known.depth()) > limit) {
      throw new Mistake(
          Code.LIMIT,
          use.span(),
          "modules are nested more than "
              + limit
              + " deep at '"
              + use.find("Name").orElse("")
              + "'",
          "flatten the hierarchy");
    }
    if (known != null) {
      return known;
    }
    if (!open.add(module)) {
      String path =
          open.stream()
              .dropWhile(outer -> !outer.equals(module))
              .flatMap(outer -> outer.find("Class").stream())
              .collect(Collectors.joining(" > "));
      throw new Mistake(
          Code.RECURSIVE_MODULE,
          use.span("Class"),
          "the module '"
              + module.get("Class")
              + "' holds itself: "
              + path
              + " > "
              + module.get("Class"),
          "use a loop to repeat something");
    }
    Extent total = new Extent(0, 0, 0);
    for (XmlElement child : module.children()) {
      Optional<XmlElement> inner =
          child.is("Block")
              ? child.find("Class").flatMap(definitions::module)
              : Optional.of(child).filter(element -> element.is("Module") && !element.has("Class"));
      Extent part =
          inner.isPresent()
              ? measure(inner.get(), child)
              : new Extent(child.is("Block") ? 1 : 0, 0, -1);
      total =
          new Extent(
              total.blocks() + part.blocks(),
              total.others() + part.others() + 1,
              Math.max(total.depth(), part.depth() + 1));
      if (total.blocks() > Limits.BLOCKS || total.others() > MAX_OTHER_ELEMENTS) {
        throw new Mistake(
            Code.LIMIT,
            child.span(),
            "with '"
                + child.find("Name").orElse(child.tag())
                + "', the flattened model has more than "
                + (total.blocks() > Limits.BLOCKS ? "a million blocks" : "16 million elements"),
            "use a loop in place of copies");
      }
    }
    open.remove(module);
    measured.put(module, total);
    return total;
  }
}
