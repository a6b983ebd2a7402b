/**
 * The routes of includes/admin/routes.php.
 */
import apiFetch from '@wordpress/api-fetch';
import { __ } from '@wordpress/i18n';

import { asFields, asText } from '../../model/values';

export type Action = 'convert' | 'leave';

/** A post or a widget. Its texts are plain. */
export interface Item {
	id: string;
	title: string;
	type: string;
	editUrl: string;
}

export interface Scanned extends Item {
	content?: string;
	hash?: string;
	isClassic?: boolean;
	/** Why it cannot be changed from here. */
	obstacle?: string;
	/** The page builder that draws it. */
	builder?: string;
}

export interface Copy extends Item {
	action: Action;
	date: string;
	isEdited: boolean;
	isGone: boolean;
}

export interface Update {
	content: string;
	/** Of the content that was scanned. */
	hash?: string;
	action: Action;
}

interface Page< T > {
	items: T[];
	next: number | null;
}

/** The copy that an item has afterwards. */
export type Answer = Promise< { copy: Copy | null } >;

const request = < T >(
	method: string,
	path: string,
	data?: object
): Promise< T > =>
	apiFetch< T >( { method, path: `/pleat/v1/convert/${ path }`, data } );

export const scanPage = (
	signs: string[],
	after: number,
	builders: boolean
): Promise< Page< Scanned > & { checked: number; total: number | null } > =>
	request( 'POST', 'scan', { signs, after, builders } );

export const change = ( id: string, update: Update, dryRun = false ): Answer =>
	request( 'POST', `items/${ id }`, { ...update, dryRun } );

export const undo = ( id: string ): Answer =>
	request( 'POST', `items/${ id }/undo` );

export const discard = ( id: string ): Answer =>
	request( 'DELETE', `copies/${ id }` );

export async function allCopies(): Promise< Copy[] > {
	const copies: Copy[] = [];
	let after: number | null = 0;
	while ( after !== null ) {
		const page: Page< Copy > = await request(
			'GET',
			`copies?after=${ after }`
		);
		copies.push( ...page.items );
		after = page.next;
	}
	return copies;
}

/** The server left the item alone on purpose, as against a request that failed. */
export const isSkip = ( error: unknown ): boolean =>
	asFields( error ).code === 'pleat_skipped';

export function causeOf( error: unknown ): string {
	const { code, message } = asFields( error );
	// The message for a fatal error is HTML, and that for an error page says only "not JSON".
	return code === 'internal_server_error' ||
		code === 'invalid_json' ||
		! message
		? __( 'The server answered with an error.', 'pleat' )
		: asText( message );
}
