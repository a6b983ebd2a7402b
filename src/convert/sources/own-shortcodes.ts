/**
 * Reads Pleat's own shortcodes, which would show as code on a site that has left it.
 */
import { getBlockType } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import type { TextPanel } from '../../model/types';
import { asFields, asText } from '../../model/values';
import type { Fields } from '../../model/values';
import { shortcodesIn } from '../parsing/markup';
import type { Shortcode } from '../parsing/markup';
import { bodyOf, itemsIn } from './text-source';
import type { TextFormat } from './text-source';

const NAMES = [ 'pleat_accordion', 'pleat_panel', 'pleat_read_more' ];
const ALIASES: Fields = { id: 'anchor', open: 'openbydefault' };

const isFlag = ( word: string ): boolean => /^[a-z_-]+$/i.test( word );

function valueAs( type: unknown, value: string ): unknown {
	switch ( type ) {
		case 'boolean':
			return /^(1|true|yes|on)$/i.test( value );
		case 'integer':
			return parseInt( value, 10 ) || 0;
		case 'array':
			return value.split( ',' ).map( ( item ) => item.trim() );
		default:
			return value;
	}
}

// The server accepts an attribute's name in any case, with or without underscores.
function attributesOf( blockName: string, { named, bare }: Shortcode ): Fields {
	const declared = Object.entries(
		getBlockType( blockName )?.attributes ?? {}
	);
	const written = [
		...Object.entries( named ),
		...bare.map( ( flag ) => [ flag, 'true' ] ),
	];
	return Object.fromEntries(
		written.flatMap( ( [ key = '', value = '' ] ) => {
			const plain = key.toLowerCase().replace( /[_-]/g, '' );
			return declared
				.filter(
					( [ name ] ) =>
						name.toLowerCase() === ( ALIASES[ plain ] ?? plain )
				)
				.map( ( [ name, schema ] ) => [
					name,
					valueAs( asFields( schema ).type, value ),
				] );
		} )
	);
}

function readPanel( shortcode: Shortcode ): TextPanel {
	const { title, ...settings } = attributesOf( 'pleat/panel', shortcode );
	return {
		title: asText( title ),
		content: [ bodyOf( shortcode, isFlag ) ],
		anchor: asText( settings.anchor ),
		settings,
	};
}

/** Reads the options of a `[pleat_accordion]` that show shared questions. */
export function sharingOptionsOf( { named, bare }: Shortcode ): {
	/** Each is a slug or an id. */
	patterns: string[];
	isRelated: boolean;
} {
	return {
		patterns: ( named.pattern ?? '' )
			.split( ',' )
			.map( ( name ) => name.trim() )
			.filter( Boolean ),
		isRelated:
			bare.some( ( flag ) => flag.toLowerCase() === 'related' ) ||
			!! valueAs( 'boolean', named.related ?? '' ),
	};
}

export const ownShortcodes: TextFormat = {
	label: __( 'Pleat shortcode', 'pleat' ),
	searchTerms: () =>
		NAMES.flatMap( ( name ) => [ `[${ name }`, `[/${ name }]` ] ),
	find: ( text ) =>
		shortcodesIn( text, NAMES ).map( ( found ) => ( {
			...found,
			joinsNeighbours: found.tag === 'pleat_panel',
		} ) ),
	read( source ) {
		const [ first ] = shortcodesIn( source, NAMES );
		const { patterns, isRelated } = sharingOptionsOf( first );
		// With shared questions it needs no body, and so no closing tag.
		const body = bodyOf(
			patterns.length || isRelated
				? { ...first, body: first.body ?? '' }
				: first,
			isFlag
		);
		if ( first.tag === 'pleat_read_more' ) {
			return { body, settings: attributesOf( 'pleat/read-more', first ) };
		}
		return first.tag === 'pleat_panel'
			? { items: itemsIn( source, [ 'pleat_panel' ], readPanel ) }
			: {
					items: itemsIn( body, [ 'pleat_panel' ], readPanel ),
					settings: attributesOf( 'pleat/accordion', first ),
				};
	},
};
