/**
 * Calls the REST routes of includes/admin/routes.php.
 */
import apiFetch from '@wordpress/api-fetch';
import { __ } from '@wordpress/i18n';

import { asFields, asText } from '../../model/values';
import type { FaqData, QuestionSet } from '../faq-plugins/types';

export type Action = 'convert' | 'leave';

/** An item is a post, template or widget. Its fields are plain text, not HTML. */
export interface Item {
	id: string;
	title: string;
	type: string;
	editUrl: string;
}

export interface ScannedItem extends Item {
	content?: string;
	hash?: string;
	isClassic?: boolean;
	/** This says why the screen cannot change the item. */
	obstacle?: string;
	/** This names the page builder that renders the item, if one does. */
	builder?: string;
}

export interface Copy extends Item {
	action: Action;
	date: string;
	/** This is the same moment as `date`, in seconds since 1970. */
	time: number;
	/** This is the hash of the content that Undo brings back. */
	restores: string;
	isEdited: boolean;
	isGone: boolean;
	/** A pattern that was made from an FAQ plugin's questions has this key. Undo deletes it. */
	setKey: string | null;
}

export interface Update {
	content: string;
	/** The server compares this hash of the scanned content with what it has now. */
	hash?: string;
	action: Action;
}

interface Page< T > {
	items: T[];
	next: number | null;
}

/** Each write answers with the Undo copy that the item has afterwards. */
export type ItemResponse = Promise< { copy: Copy | null } >;

/** WordPress opens its login dialog once a heartbeat finds that the login has ended. */
const showLoginDialog = (): void =>
	(
		window as { wp?: { heartbeat?: { connectNow: () => void } } }
	 ).wp?.heartbeat?.connectNow();

const request = < T >(
	method: string,
	path: string,
	data?: object
): Promise< T > =>
	apiFetch< T >( {
		method,
		path: `/pleat/v1/convert/${ path }`,
		data,
	} ).catch( ( error: unknown ) => {
		if ( isLoginError( error ) ) {
			showLoginDialog();
		}
		throw error;
	} );

export const scanPage = (
	searchTerms: string[],
	after: number,
	builders: boolean
): Promise< Page< ScannedItem > & { checked: number; total: number | null } > =>
	request( 'POST', 'scan', { signs: searchTerms, after, builders } );

export const change = (
	id: string,
	update: Update,
	dryRun = false
): ItemResponse => request( 'POST', `items/${ id }`, { ...update, dryRun } );

export interface FaqResponse extends FaqData {
	/** Ultimate FAQ adds every question to this page. */
	faqPage: ScannedItem | null;
	/** These items show questions from an excerpt or a custom field. */
	inOtherFields: Item[];
}

export const readFaqPlugins = (): Promise< FaqResponse > =>
	request( 'GET', 'faq-plugins' );

/** Returns the id of the set's pattern. One that exists already stays as it is. */
export async function savePattern(
	{ key, title, isPublished, sources }: QuestionSet,
	content: string,
	dryRun = false
): Promise< number > {
	const status = isPublished ? 'publish' : 'draft';
	const data = { key, title, status, content, sources, dryRun };
	return ( await request< { id: number } >( 'POST', 'sets', data ) ).id;
}

export const undo = ( { id, restores }: Copy ): ItemResponse =>
	request( 'POST', `items/${ id }/undo`, { restores } );

export const discard = ( id: string ): ItemResponse =>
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

/** Tells an item that the server skipped on purpose from a request that failed. */
export const isSkipError = ( error: unknown ): boolean =>
	asFields( error ).code === 'pleat_skipped';

/** Before it gives up, `apiFetch` asks for a new nonce. Older versions throw the response that refuses one. */
export const isLoginError = ( error: unknown ): boolean =>
	error instanceof Response ||
	asFields( error ).code === 'rest_cookie_invalid_nonce' ||
	asFields( asFields( error ).data ).status === 401;

export function errorMessage( error: unknown ): string {
	if ( isLoginError( error ) ) {
		return __( 'Your login has ended. Log in again.', 'pleat' );
	}
	const { code, message } = asFields( error );
	// The message for a fatal error is HTML, and that for an error page says only "not JSON".
	return code === 'internal_server_error' ||
		code === 'invalid_json' ||
		! message
		? __( 'The server answered with an error.', 'pleat' )
		: asText( message );
}
