import { __ } from '@wordpress/i18n';

import { textOf } from '../../../editor/html';
import { hidingByClass } from '../../../model/guard/hidden';
import { lostClasses } from '../../../model/lost-classes';
import type { TextPanel, TextReadMore } from '../../../model/types';
import { shortcodesIn } from '../../parsing/markup';
import type { Shortcode } from '../../parsing/markup';
import { site } from '../../site';
import { refuseHidden, visibilityOfShortcode } from '../hidden-items';
import { lostFeatures } from '../losses';
import { bodyOf, itemsIn } from '../text-source';
import type { TextFormat } from '../text-source';

const PREVIEW_HEIGHT = 100;

// A site can choose another prefix, and still have older posts.
const names = ( ...kinds: string[] ): string[] =>
	[ ...new Set( [ 'su_', site().ultimatePrefix ] ) ].flatMap( ( prefix ) =>
		kinds.map( ( kind ) => prefix + kind )
	);

function readSpoiler( spoiler: Shortcode, notes: string[] ): TextPanel {
	const { tag, named } = spoiler;
	return {
		// The plugin runs `{name}` in a title as a shortcode.
		title: ( named.title ?? __( 'Spoiler title', 'pleat' ) )
			.replaceAll( '{', '[' )
			.replaceAll( '}', ']' ),
		// A spoiler inside another is written with an underscore.
		content: [
			bodyOf( spoiler )
				.replaceAll( `[_${ tag }`, `[${ tag }` )
				.replaceAll( `[_/${ tag }`, `[/${ tag }` ),
		],
		visibility: visibilityOfShortcode( spoiler, notes ),
		open: named.open === 'yes',
		anchor: named.anchor?.replace( /[ #]/g, '' ),
	};
}

function readExpand( expand: Shortcode ): TextReadMore {
	const { named } = expand;
	refuseHidden( hidingByClass( named.class ?? '' ) );
	const height = parseInt( named.height ?? `${ PREVIEW_HEIGHT }`, 10 );
	return {
		body: bodyOf( expand ),
		settings: {
			moreLabel: textOf( named.more_text ?? __( 'Show more', 'pleat' ) ),
			lessLabel: textOf( named.less_text ?? __( 'Show less', 'pleat' ) ),
			previewHeight: Math.max( height || 0, 0 ),
		},
		notes: [
			...lostClasses( named.class ),
			...lostFeatures(
				named.hide_less === 'yes' &&
					__( 'that an opened text cannot be closed', 'pleat' )
			),
		],
	};
}

export const format: TextFormat = {
	label: __( 'Shortcodes Ultimate', 'pleat' ),
	searchTerms: () =>
		names( 'accordion', 'spoiler', 'expand' ).flatMap( ( name ) => [
			`[${ name }`,
			`[/${ name }]`,
		] ),
	find: ( text ) =>
		shortcodesIn( text, names( 'accordion', 'spoiler', 'expand' ) ).map(
			( found ) => ( {
				...found,
				joinsNeighbours: found.tag.endsWith( 'spoiler' ),
			} )
		),
	read( source ) {
		const [ first ] = shortcodesIn(
			source,
			names( 'accordion', 'spoiler', 'expand' )
		);
		if ( first.tag.endsWith( 'expand' ) ) {
			return readExpand( first );
		}

		const isGroup = first.tag.endsWith( 'accordion' );
		const text = isGroup ? bodyOf( first ) : source;
		const spoilers = shortcodesIn( text, names( 'spoiler' ) );
		const notes = [ first, ...spoilers ].flatMap( ( { named } ) =>
			lostClasses( named.class )
		);
		return {
			items: itemsIn( text, names( 'spoiler' ), ( spoiler ) =>
				readSpoiler( spoiler, notes )
			),
			visibility: isGroup
				? visibilityOfShortcode( first, notes )
				: undefined,
			settings: {
				mode: isGroup ? 'single' : 'multiple',
				updateUrl: spoilers.some(
					( { named } ) => named.anchor_in_url === 'yes'
				),
			},
			notes,
		};
	},
};
