/**
 * Writes Pleat's shortcodes, for text that cannot hold blocks.
 */
import { getBlockType } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { Refusal } from '../../model/refusal';
import { asFields, visibilityOf } from '../../model/values';
import { shortcodesIn } from '../parsing/markup';
import { site } from '../site';

const TAGS: Record< string, string | undefined > = {
	'pleat/accordion': 'pleat_accordion',
	'pleat/panel': 'pleat_panel',
	'pleat/read-more': 'pleat_read_more',
};
const SHORT_NAMES: Record< string, string | undefined > = {
	openByDefault: 'open',
};

const entity = ( mark: string ): string =>
	`&#x${ mark.charCodeAt( 0 ).toString( 16 ) };`;

function quoted( text: string ): string {
	// WordPress ends a shortcode at a bracket and strips backslashes. Pleat
	// takes curly quotes around one word for those of the attribute.
	const value = text
		.replace( /[[\]\\]|^[“”„″«»‘’‚′](?=\S*$)/g, entity )
		.replace( /<[^<>]*>/g, ( tag ) =>
			tag.replaceAll( "'", entity ).replaceAll( '"', "'" )
		);
	// The classic editor would turn an entity back into the quote that it stands for.
	return value.includes( '"' ) && ! value.includes( "'" )
		? `'${ value }'`
		: `"${ value.replaceAll( '"', entity ) }"`;
}

export function attributesOf( { name, attributes }: Block ): string {
	const declared = asFields( getBlockType( name )?.attributes );
	const { title, ...others } = attributes;
	return Object.entries( { title, ...others } )
		.filter(
			( [ key, value ] ) =>
				value !== undefined &&
				value !== '' &&
				value !== asFields( declared[ key ] ).default
		)
		.map( ( [ key, value ] ) => {
			const written =
				SHORT_NAMES[ key ] ??
				key.replace(
					/[A-Z]/g,
					( letter ) => `_${ letter.toLowerCase() }`
				);
			return ` ${ written }=${ quoted( String( value ) ) }`;
		} )
		.join( '' );
}

/** Takes Pleat's blocks, with the text of each body in a verbatim block. */
export function asShortcodes( block: Block ): string {
	const tag = TAGS[ block.name ];
	if ( ! tag ) {
		return String( block.attributes.originalContent ?? '' );
	}

	if ( visibilityOf( block.attributes ) !== undefined ) {
		throw new Refusal(
			__(
				'Some of it is hidden, which Pleat’s own shortcodes cannot be. Convert it in the block editor, where it stands by itself.',
				'pleat'
			)
		);
	}
	const { shortcodes } = site();
	if (
		shortcodesIn( String( block.attributes.title ?? '' ) ).some(
			( inner ) => shortcodes.includes( inner.tag )
		)
	) {
		throw new Refusal(
			__(
				'A title holds a shortcode, which Pleat’s own shortcodes cannot. Convert it in the block editor.',
				'pleat'
			)
		);
	}

	const parts = block.innerBlocks.map( asShortcodes );
	const body =
		block.name === 'pleat/accordion'
			? `\n${ parts.join( '\n' ) }\n`
			: parts.join( '\n\n' );
	return `[${ tag }${ attributesOf( block ) }]${ body }[/${ tag }]`;
}
