/**
 * These passes make the FAQ plugins' shortcodes and blocks show the new patterns.
 */
import { cloneBlock, serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { hidingByClass } from '../../model/guard/hidden';
import { lostClasses } from '../../model/lost-classes';
import { Refusal } from '../../model/refusal';
import { asText, visibilityOf, withVisibility } from '../../model/values';
import type { Fields } from '../../model/values';
import {
	blockRangesIn,
	slice,
	withInnerRanges,
} from '../parsing/block-positions';
import { shortcodesIn } from '../parsing/markup';
import { refuseConditions } from '../sources/checks';
import { refuseHidden } from '../sources/hidden-items';
import { findBlocks, obstacleTo } from '../stored-posts/find-blocks';
import type { Pass } from '../stored-posts/pass';
import {
	changeOrSkip,
	checkReplaceableAsText,
	matchPass,
	nestingRefusal,
	replaceSlot,
} from '../stored-posts/text-pass';
import { displayAsBlocks, displayAsText, withPatterns } from './display';
import type { ReadyDisplay } from './display';
import type { Patterns } from './patterns';
import type { FaqPlugin } from './types';
import { FAQ_PAGE_ANCHOR } from './ultimate-faq';

export const searchTermsOf = ( {
	shortcodes,
	blocks,
}: FaqPlugin ): string[] => [
	...shortcodes.map( ( tag ) => `[${ tag }` ),
	...blocks.map( ( name ) => `wp:${ name }` ),
];

const readDisplay = (
	plugin: FaqPlugin,
	patterns: Patterns,
	name: string,
	attributes: Fields
): ReadyDisplay =>
	withPatterns( plugin.read( name, attributes ), plugin.label, patterns );

function shortcodePass(
	plugin: FaqPlugin,
	patterns: Patterns,
	isClassic: boolean
): Pass {
	const format = {
		label: plugin.label,
		searchTerms: () => searchTermsOf( plugin ),
		find: ( text: string ) => shortcodesIn( text, plugin.shortcodes ),
	};
	return matchPass( [ format ], ( context ) => {
		const { text, match } = context;
		const [ { tag, named } ] = format.find( slice( text, match ) );
		const display = readDisplay( plugin, patterns, tag, named );
		const { notes, panels } = display;
		if ( match.slot && ! isClassic ) {
			const blocks = displayAsBlocks( display );
			return replaceSlot( context, { blocks, notes }, panels );
		}

		checkReplaceableAsText( context );
		if (
			shortcodesIn( text, [ 'pleat_accordion' ] ).some(
				( { start, end } ) => start < match.start && match.end < end
			)
		) {
			throw nestingRefusal();
		}
		const written = displayAsText( display );
		return {
			start: match.start,
			end: match.end,
			text: written.text,
			panels,
			notes: [ ...notes, ...written.notes ],
		};
	} );
}

/** Gives the new blocks the old one's visibility, and the accordion its width and anchor. */
function withBlockSettings( blocks: Block[], attributes: Fields ): Block[] {
	const { align, anchor } = attributes;
	return blocks.map( ( block ) =>
		cloneBlock( block, {
			...withVisibility( visibilityOf( attributes ) ),
			...( block.name === 'pleat/accordion' && {
				align: align === 'wide' || align === 'full' ? align : undefined,
				anchor: asText( anchor ) || block.attributes.anchor,
			} ),
		} )
	);
}

const blockPass =
	( plugin: FaqPlugin, patterns: Patterns ): Pass =>
	( text ) => {
		const ranges = blockRangesIn( text );
		const names = ranges
			.flatMap( withInnerRanges )
			.map( ( { name } ) => name )
			.filter( ( name ) =>
				plugin.blocks.some( ( start ) => name.startsWith( start ) )
			);

		return findBlocks( ranges, names ).map( ( found ) =>
			changeOrSkip( plugin.label, () => {
				const { name, attributes, start, end } = found.range;
				const obstacle = obstacleTo( found );
				if ( obstacle ) {
					throw new Refusal( obstacle );
				}
				refuseConditions( attributes );
				refuseHidden( hidingByClass( asText( attributes.className ) ) );

				const display = readDisplay(
					plugin,
					patterns,
					name,
					attributes
				);
				return {
					start,
					end,
					text: serialize(
						withBlockSettings(
							displayAsBlocks( display ),
							attributes
						)
					),
					panels: display.panels,
					notes: [
						...display.notes,
						...lostClasses( attributes.className ),
					],
				};
			} )
		);
	};

export const faqPasses = (
	plugins: FaqPlugin[],
	patterns: Patterns,
	isClassic: boolean
): Pass[] =>
	plugins.flatMap( ( plugin ) => [
		blockPass( plugin, patterns ),
		shortcodePass( plugin, patterns, isClassic ),
	] );

/** Ultimate FAQ adds every question below the page that its settings name. The anchor shows that this is done. */
export const faqPagePass =
	( plugin: FaqPlugin, patterns: Patterns, isClassic: boolean ): Pass =>
	( text ) => {
		if ( text.includes( `"${ FAQ_PAGE_ANCHOR }"` ) ) {
			return [];
		}
		const change = changeOrSkip( plugin.label, () => {
			const display = readDisplay(
				plugin,
				patterns,
				'ultimate-faqs',
				{}
			);
			display.settings = { ...display.settings, anchor: FAQ_PAGE_ANCHOR };
			const written = isClassic
				? displayAsText( display )
				: { text: serialize( displayAsBlocks( display ) ), notes: [] };
			return {
				start: text.length,
				end: text.length,
				text: ( text && '\n\n' ) + written.text,
				panels: display.panels,
				notes: [
					__(
						'The plugin’s settings put every question on this page. They now stand at the end of its content.',
						'pleat'
					),
					...display.notes,
					...written.notes,
				],
			};
		} );
		return [ change ];
	};
