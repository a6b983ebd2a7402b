/**
 * Moves panels into a new synced pattern, which takes their place.
 */
import { cloneBlock, createBlock, serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { dispatch } from '@wordpress/data';
import { __ } from '@wordpress/i18n';

import { anchorsFor } from '../../editor/anchors';
import { PANEL } from '../../editor/filtering';
import { panelsAmong } from '../../editor/panels';
import { PATTERN } from '../../editor/panels-among';
import { plainText } from '../../editor/text';
import type { Title } from '../../editor/text';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import { differences, refuseDifferences } from '../../model/guard/compare';
import { hidingByClass } from '../../model/guard/hidden';
import { Refusal } from '../../model/refusal';
import { toStoredBlock } from '../../model/stored-block';
import { asText, visibilityOf } from '../../model/values';

interface SavedPattern {
	id: number;
	status: string;
	content: { raw: string };
}

const site = (): {
	saveEntityRecord: ( ...path: unknown[] ) => Promise< SavedPattern >;
	deleteEntityRecord: ( ...path: unknown[] ) => Promise< unknown >;
} => dispatch( 'core' ) as unknown as ReturnType< typeof site >;

const holdsPanels = ( block: Block ): boolean =>
	panelsAmong( [ block ] ).length > 0;

/**
 * Narrows neighbouring blocks to those from the first panel to the last. If they
 * have section headings, the first section keeps its heading.
 */
export function runOfPanels( blocks: Block[] ): Block[] {
	const isHeading = ( block?: Block ): boolean =>
		block?.name === 'core/heading';
	const start = blocks.findIndex( holdsPanels );
	const run = blocks.slice( start, blocks.findLastIndex( holdsPanels ) + 1 );
	return run.some( isHeading ) && isHeading( blocks[ start - 1 ] )
		? [ blocks[ start - 1 ], ...run ]
		: run;
}

// Any other setting, such as a plugin's display conditions, may be what hides the panels.
const LAYOUT_SETTING =
	/^(align|layout|style|className|metadata|lock|tagName|width|verticalAlignment|isStackedOnMobile|gradient|font\w+|\w+Color|\w+Label|buttonPosition|previewHeight)$/;

/** Columns, a Group or a Read More is left behind if all it does is lay panels out. */
export function isLeftBehind( block: Block ): boolean {
	if (
		! /^(core\/(columns?|group)|pleat\/read-more)$/.test( block.name ) ||
		! holdsPanels( block )
	) {
		return false;
	}
	const { attributes } = toStoredBlock( { ...block, innerBlocks: [] } );
	return (
		Object.keys( attributes ).every( ( key ) =>
			LAYOUT_SETTING.test( key )
		) &&
		visibilityOf( attributes ) === undefined &&
		! hidingByClass( asText( attributes.className ) )
	);
}

const withoutContainers = ( blocks: Block[] ): Block[] =>
	blocks.flatMap( ( block ) =>
		isLeftBehind( block ) ? withoutContainers( block.innerBlocks ) : block
	);

export function canShare( run: Block[] ): boolean {
	const store = blockSelectors();
	return (
		withoutContainers( run ).some( ( { name } ) => name === PANEL ) &&
		run.every( ( { clientId } ) => store.canRemoveBlock( clientId ) ) &&
		store.canInsertBlockType(
			PATTERN,
			store.getBlockRootClientId( run[ 0 ].clientId )
		)
	);
}

// Each panel keeps the id that it has on this page, wherever else it is shown.
function contentOf( run: Block[] ): string {
	const titled = panelsAmong( run )
		.filter( ( { attributes } ) => plainText( attributes.title as Title ) )
		.map( ( { clientId } ) => clientId );
	const anchors = anchorsFor( blockSelectors(), titled );
	const anchored = ( block: Block ): Block =>
		cloneBlock(
			block,
			titled.includes( block.clientId )
				? { anchor: anchors.get( block.clientId ) }
				: {},
			block.innerBlocks.map( anchored )
		);
	return serialize( withoutContainers( run ).map( anchored ) );
}

// These are stored with the post or the pages that use it, and would stay behind.
function refuseWhatCannotMove( content: string ): void {
	if ( content.includes( ' data-fn="' ) ) {
		throw new Refusal(
			__(
				'Footnotes belong to this post, and cannot be shared. Move their text into the answers first.',
				'pleat'
			)
		);
	}
	if ( content.includes( '"core/pattern-overrides"' ) ) {
		throw new Refusal(
			__(
				'Pages can override some of this text, and would lose their own. Disable the overrides first.',
				'pleat'
			)
		);
	}
}

function replaceWithPattern(
	run: Block[],
	content: string,
	saved: SavedPattern
): void {
	// WordPress removes some HTML for some roles, and plugins may hold a post back.
	// It also trims the styles of its own Highlight, as it does in the post itself.
	refuseDifferences(
		differences( content, saved.content.raw ).filter(
			( { kind, label } ) =>
				kind !== 'attribute' || ! label.startsWith( 'style=' )
		)
	);
	if ( saved.status !== 'publish' ) {
		throw new Refusal(
			__( 'The site did not publish the pattern.', 'pleat' )
		);
	}
	const store = blockSelectors();
	if (
		run.some( ( block ) => store.getBlock( block.clientId ) !== block ) ||
		! canShare( run )
	) {
		throw new Refusal(
			__( 'The panels have changed meanwhile. Try again.', 'pleat' )
		);
	}
	blockActions().replaceBlocks(
		run.map( ( { clientId } ) => clientId ),
		[ createBlock( PATTERN, { ref: saved.id } ) ]
	);
}

/** The post changes only once the site has the whole pattern. Otherwise this throws. */
export async function share(
	clientIds: string[],
	name: string
): Promise< void > {
	const run = clientIds.flatMap(
		( id ) => blockSelectors().getBlock( id ) ?? []
	);
	const content = contentOf( run );
	refuseWhatCannotMove( content );

	const saved = await site().saveEntityRecord(
		'postType',
		'wp_block',
		{ title: name, content, status: 'publish' },
		{ throwOnError: true }
	);
	try {
		replaceWithPattern( run, content, saved );
	} catch ( error ) {
		await site().deleteEntityRecord( 'postType', 'wp_block', saved.id, {
			force: true,
		} );
		throw error;
	}
}
