package vrec.cli.reference;

import java.util.List;
import vrec.frontend.model.Model;
import vrec.frontend.model.Variable;
import vrec.runtime.exec.HardwareThread;
import vrec.runtime.exec.Program;
import vrec.runtime.exec.Run;
import vrec.runtime.io.StreamSpec;

/**
 * Runs a model one block at a time, with the plain primitives. Its output is the model's meaning.
 */
public final class ReferenceProgram extends Program {
  private final Model model;

  public ReferenceProgram(Model model) {
    super(model.name(), model.streams().stream().map(Variable::stream).toArray(StreamSpec[]::new));
    this.model = model;
  }

  @Override
  protected List<HardwareThread> threads(Run run) {
    return List.of(new Interpreter(model, run));
  }
}
