package vrec.hwdesc;

import vrec.frontend.expression.Rational;

/**
 * A core or an accelerator.
 *
 * @param lanes the elements that one vector operation handles
 */
public record ProcessingModule(int id, String moduleClass, int threads, Rational lanes) {
  @Override
  public String toString() {
    return id + " (" + moduleClass + ")";
  }
}
