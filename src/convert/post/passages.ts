/**
 * The passes over accordions that are shortcodes or HTML. They become blocks
 * where they stand free among blocks, and otherwise stay text.
 */
import { createBlock, serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';

import { htmlOf, parseHtml } from '../../editor/html';
import { leave } from '../leaving/leave';
import { toDetails, toHeadings } from '../leaving/targets';
import type { Target } from '../leaving/targets';
import { shortcodesIn } from '../model/markup';
import { hasBlocks, withoutDelimiters } from '../model/spans';
import { isReadMore } from '../model/types';
import type { Conversion, Passage, TextPanel } from '../model/types';
import { verbatim } from '../model/verbatim';
import { ownShortcodes } from '../reading/own-shortcodes';
import type { TextFormat } from '../reading/passage';
import { TEXT_FORMATS, leftBecause } from '../reading/read';
import { asShortcodes } from '../writing/shortcodes';
import { write } from '../writing/write';
import { blocksFromBody } from './bodies';
import { countPanels, isChange } from './pass';
import type { Change, Pass } from './pass';
import { occurrencesIn, sourceOf } from './places';
import type { Occurrence } from './places';

interface Scene {
	/** The whole post. */
	text: string;
	occurrence: Occurrence;
	passage: Passage;
}

type Replacement = Omit< Change, 'label' >;

function writePassage(
	passage: Passage,
	fromHtml: ( text: string ) => Block[]
): Conversion {
	if ( isReadMore( passage ) ) {
		const { settings, body, notes = [] } = passage;
		return {
			blocks: [
				createBlock( 'pleat/read-more', settings, fromHtml( body ) ),
			],
			notes,
		};
	}
	if ( passage.items.every( ( item ) => typeof item === 'string' ) ) {
		throw new Error(
			__( 'It has no panel with a title or an answer.', 'pleat' )
		);
	}
	const items = passage.items.flatMap< TextPanel | Block >( ( item ) =>
		typeof item === 'string' ? fromHtml( item ) : item
	);
	return write( { ...passage, items }, { fromHtml } );
}

const writeBlocks = ( { passage, occurrence }: Scene ): Conversion =>
	writePassage( passage, ( body ) =>
		blocksFromBody( body, occurrence.host?.name !== 'core/html' )
	);

function inPlaceOfCut(
	{ occurrence }: Scene,
	{ blocks, notes }: Conversion,
	panels: number
): Replacement {
	const {
		start,
		end,
		close = '',
		reopen = '',
	} = { ...occurrence, ...occurrence.cut };
	return {
		start,
		end,
		text: close + serialize( blocks ) + reopen,
		panels,
		notes,
	};
}

/** Throws unless other text can simply take its place. */
function refuseInPlace( { text, occurrence }: Scene, hosts?: string[] ): void {
	const { host, start, end } = occurrence;
	if ( hasBlocks( text.slice( start, end ) ) ) {
		throw new Error(
			__( 'It starts in one block and ends in another.', 'pleat' )
		);
	}
	// Another plugin's block may keep a second copy of its text.
	if (
		host &&
		! (
			hosts?.includes( host.name ) ?? /^(core|pleat)\//.test( host.name )
		)
	) {
		throw new Error(
			sprintf(
				/* translators: %s: a block's name, such as acme/text. */
				__(
					'It is in the text of a “%s” block. Move it to a block of its own.',
					'pleat'
				),
				host.name
			)
		);
	}
}

// WordPress cannot nest a shortcode in one of the same name.
function refuseNesting( { text, occurrence, passage }: Scene ): void {
	const tag = isReadMore( passage ) ? 'pleat_read_more' : 'pleat_panel';
	const holdsAccordion = ( body: string ): boolean =>
		shortcodesIn( body, [ tag ] ).length > 0 ||
		occurrencesIn( body, TEXT_FORMATS ).some( ( inner ) => {
			const nested = inner.format.read( sourceOf( body, inner ) );
			return ! isReadMore( nested ) || holdsAccordion( nested.body );
		} );
	const bodies = isReadMore( passage )
		? []
		: passage.items.flatMap( ( item ) =>
				typeof item === 'string' ? item : item.content
			);

	if (
		bodies.some( holdsAccordion ) ||
		shortcodesIn( text, [ tag ] ).some(
			( { start, end } ) =>
				start < occurrence.start && occurrence.end < end
		)
	) {
		throw new Error(
			__(
				'One accordion is inside another, which Pleat’s shortcodes cannot be. Convert it in the block editor, where it stands by itself.',
				'pleat'
			)
		);
	}
}

function anchorHtml( id: string ): string {
	const anchor = parseHtml( '' ).ownerDocument.createElement( 'a' );
	anchor.id = id;
	return htmlOf( anchor );
}

// Text has no blocks to take a panel's other ids, so they become what the classic editor calls anchors.
function withAnchorsInText( passage: Passage ): Passage {
	if ( isReadMore( passage ) ) {
		return passage;
	}
	const items = passage.items.map( ( item ) => {
		if ( typeof item === 'string' ) {
			return item;
		}
		const { otherAnchors = [], content, ...panel } = item;
		const anchors = otherAnchors
			.flatMap( ( id ) => ( id ? anchorHtml( id ) : [] ) )
			.join( '' );
		const body = content.join( '' );
		// Outside a paragraph they would get an empty one of their own.
		return {
			...panel,
			content: [
				body.replace(
					/^\s*(<p(\s[^>]*)?>)?/i,
					( start ) => start + anchors
				),
			],
		};
	} );
	return { ...passage, items };
}

const writeText = ( passage: Passage ): Conversion =>
	writePassage( withAnchorsInText( passage ), ( body ) => [
		verbatim( body ),
	] );

const REOPENED = /\n\n<!-- wp:[\w/-]+ -->\n$/;
const CLOSED = /^\n<!-- \/wp:[\w/-]+ -->\n\n/;

// Of two accordions in one block, the first reopens it and the second closes it.
function withoutEmptyBlocks(
	text: string,
	results: ReturnType< Pass >
): ReturnType< Pass > {
	const changes = results.filter( isChange );
	changes.slice( 1 ).forEach( ( next, index ) => {
		const previous = changes[ index ];
		if (
			REOPENED.test( previous.text ) &&
			CLOSED.test( next.text ) &&
			! text.slice( previous.end, next.start ).trim()
		) {
			previous.text = previous.text.replace( REOPENED, '\n\n' );
			previous.end = next.start;
			next.text = next.text.replace( CLOSED, '' );
		}
	} );
	return results;
}

function passOver(
	formats: TextFormat[],
	replace: ( scene: Scene ) => Replacement
): Pass {
	return ( text ) =>
		withoutEmptyBlocks(
			text,
			occurrencesIn( text, formats ).map( ( occurrence ) => {
				const { label, read } = occurrence.format;
				try {
					const passage = read( sourceOf( text, occurrence ) );
					return {
						label,
						...replace( { text, occurrence, passage } ),
					};
				} catch ( error ) {
					return {
						label,
						problem: leftBecause(
							label,
							( error as Error ).message
						),
					};
				}
			} )
		);
}

/** A classic post gets no blocks, so that it stays classic. */
export const passagesIn = ( isClassicPost: boolean ): Pass =>
	passOver( TEXT_FORMATS, ( scene ) => {
		const { start, end, cut } = scene.occurrence;
		if ( cut && ! isClassicPost ) {
			const written = writeBlocks( scene );
			return inPlaceOfCut(
				scene,
				written,
				countPanels( written.blocks )
			);
		}

		refuseInPlace( scene );
		refuseNesting( scene );
		const { blocks, notes } = writeText( scene.passage );
		const why = isClassicPost
			? __(
					'Pleat’s shortcodes are used, so that the post stays classic.',
					'pleat'
				)
			: __(
					'Pleat’s shortcodes are used where a block cannot stand.',
					'pleat'
				);
		return {
			start,
			end,
			text: asShortcodes( blocks[ 0 ] ),
			panels: countPanels( blocks ),
			notes: [ why, ...notes ],
		};
	} );

export const passagesOut = ( target: Target, isClassicPost: boolean ): Pass =>
	passOver( [ ownShortcodes ], ( scene ) => {
		const { passage, occurrence } = scene;
		const { start, end, cut } = occurrence;
		if ( isReadMore( passage ) ) {
			const note = __(
				'The text behind Read More now always shows.',
				'pleat'
			);
			// Only its two tags go, whatever blocks they are in.
			const [ { body = '' } ] = shortcodesIn(
				scene.text.slice( start, end )
			);
			return { start, end, text: body, panels: 0, notes: [ note ] };
		}
		if ( cut && ! isClassicPost ) {
			const { blocks } = writeBlocks( scene );
			return inPlaceOfCut(
				scene,
				leave( blocks[ 0 ], target ),
				countPanels( blocks )
			);
		}

		refuseInPlace( scene, [
			'core/shortcode',
			'core/html',
			'core/freeform',
		] );
		// Blank lines keep a body's paragraphs apart from the HTML around them.
		const { blocks } = writePassage( passage, ( body ) => [
			verbatim( `\n\n${ body.trim() }\n\n` ),
		] );
		// WordPress's Accordion only works as a block.
		const left = leave(
			blocks[ 0 ],
			target === toHeadings ? target : toDetails
		);
		return {
			start,
			end,
			text: withoutDelimiters( serialize( left.blocks ) )
				.replace( /\n{3,}/g, '\n\n' )
				.trim(),
			panels: countPanels( blocks ),
			notes: [
				__(
					'Shortcodes become plain HTML where a block cannot stand.',
					'pleat'
				),
				...left.notes,
			],
		};
	} );
