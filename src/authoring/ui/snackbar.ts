import { dispatch } from '@wordpress/data';
import { store as noticesStore } from '@wordpress/notices';

const ID = 'pleat/authoring';
const SECOND_ID = 'pleat/authoring-second';

interface Action {
	label: string;
	onClick: () => void;
}

function show( id: string, message: string, action?: Action ): void {
	dispatch( noticesStore ).createInfoNotice( message, {
		id,
		type: 'snackbar',
		actions: action ? [ action ] : [],
	} );
}

/**
 * Replaces the previous snackbar. Screen readers announce it too. WordPress
 * shows one action in a snackbar, so a second action gets its own, above.
 */
export function showSnackbar(
	message: string,
	action?: Action,
	second?: Action & { message: string }
): void {
	if ( second ) {
		show( SECOND_ID, second.message, second );
	} else {
		dispatch( noticesStore ).removeNotice( SECOND_ID );
	}
	show( ID, message, action );
}

export function dismissSnackbar(): void {
	dispatch( noticesStore ).removeNotices( [ ID, SECOND_ID ] );
}
