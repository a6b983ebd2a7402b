/**
 * These props of WordPress's components have no stable equivalent.
 */

/** RichText reads pasted text as Markdown, even if it allows no formats. */
export const PASTE_AS_PLAIN_TEXT = { __unstablePastePlainText: true };

/** The line height and letter spacing controls are otherwise 60 pixels wide. */
export const FULL_WIDTH_INPUT = { __unstableInputWidth: 'auto' };
