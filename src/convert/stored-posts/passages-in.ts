/**
 * The pass that converts other plugins' shortcodes, and Bootstrap's HTML.
 */
import { __ } from '@wordpress/i18n';

import { htmlOf, parseHtml } from '../../editor/html';
import { shortcodesIn } from '../parsing/markup';
import { isReadMore } from '../../model/types';
import type { Conversion, Passage } from '../../model/types';
import { verbatim } from '../parsing/verbatim';
import { TEXT_FORMATS } from '../sources/formats';
import { asShortcodes } from './to-shortcodes';
import { countPanels } from './pass';
import type { Pass } from './pass';
import {
	inPlaceOfCut,
	passOver,
	refuseInPlace,
	writeBlocks,
	writePassage,
} from './passages';
import type { Scene } from './passages';
import { occurrencesIn, sourceOf } from './places';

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
