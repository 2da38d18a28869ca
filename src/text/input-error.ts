/** Bad input, as opposed to a fault in the program. Its message names the cause and is fit to show. */
export class InputError extends Error {
  override name = 'InputError';
}
