import { dispatch } from '@wordpress/data';
import { store as noticesStore } from '@wordpress/notices';

const ID = 'pleat/writing';

interface Action {
	label: string;
	onClick: () => void;
}

/** One snackbar at a time, which a screen reader speaks too. */
export function say( message: string, actions: Action[] = [] ): void {
	dispatch( noticesStore ).createInfoNotice( message, {
		id: ID,
		type: 'snackbar',
		actions,
	} );
}

export function unsay(): void {
	dispatch( noticesStore ).removeNotice( ID );
}
