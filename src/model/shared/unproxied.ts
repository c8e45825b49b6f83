/** A base for the public classes that have private fields, which can't be read through a proxy. */
export class Unproxied {
  /** Vue's `ref()` and `reactive()` leave an object with this flag as it is. */
  private get __v_skip(): boolean {
    return true;
  }
}
