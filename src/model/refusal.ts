import { __ } from '@wordpress/i18n';

/**
 * A refusal is Pleat's decision to leave some content as it was. Its message
 * is translated, and tells the user the cause. Any other error is a bug.
 */
export class Refusal extends Error {}

/** Returns a refusal's cause. Any other error is logged, and described as a bug in Pleat. */
export function messageOf( error: unknown ): string {
	if ( error instanceof Refusal ) {
		return error.message;
	}
	// eslint-disable-next-line no-console -- A bug report needs the stack.
	console.error( error );
	return __(
		'Pleat ran into a bug; your content is not at fault. Please report it, with the error in the browser’s console.',
		'pleat'
	);
}
