package vrec.kernel.psm;

import vrec.frontend.model.Model;

/** A model, and the tasks that carry it out. */
public record Psm(Model model, Schedule schedule) {}
