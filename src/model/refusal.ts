/**
 * A refusal is Pleat's decision to leave some content as it was. Its message
 * is translated, and tells the user the cause. Any other error is a bug.
 */
export class Refusal extends Error {}
