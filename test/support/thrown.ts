/** What an action throws, for a test that looks at more than the message. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}
