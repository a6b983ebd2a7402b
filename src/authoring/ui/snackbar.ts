import { dispatch } from '@wordpress/data';
import { store as noticesStore } from '@wordpress/notices';

const ID = 'pleat/authoring';

interface Action {
	label: string;
	onClick: () => void;
}

/** Replaces the previous snackbar. Screen readers announce it too. */
export function showSnackbar( message: string, actions: Action[] = [] ): void {
	dispatch( noticesStore ).createInfoNotice( message, {
		id: ID,
		type: 'snackbar',
		actions,
	} );
}

export function dismissSnackbar(): void {
	dispatch( noticesStore ).removeNotice( ID );
}
