/**
 * Makes a duplicated block independent of its original. An anchor that is in
 * use gets a number, and blocks that were copied with it target the new anchor.
 */
import { RichTextData } from '@wordpress/rich-text';

import { anchorOf } from '../../editor/anchors';
import { parentsNamed } from '../../editor/parents';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import { inLastUndoStep, inOneUndoStep } from '../../patches/undo';

type Attributes = Record< string, unknown >;
export type Renames = Map< string, string >;

const READ_MORE = 'pleat/read-more';

export function unusedName( name: string, taken: Set< unknown > ): string {
	// The copy of "faq-2" is "faq-3", but "pricing-2024" keeps its year.
	const stem = name.replace( /-\d{1,2}$/, ( number, index ) =>
		taken.has( name.slice( 0, index ) ) ? '' : number
	);
	let number = 2;
	while ( taken.has( `${ stem }-${ number }` ) ) {
		number++;
	}
	taken.add( `${ stem }-${ number }` );
	return `${ stem }-${ number }`;
}

/** Returns a block’s targets and in-page links, updated for renamed anchors. */
export function retargetedAttributes(
	clientId: string,
	renames: Renames
): Attributes {
	const store = blockSelectors();
	const isPleatBlock = store.getBlockName( clientId )?.startsWith( 'pleat/' );
	const renamed = ( anchor: unknown ): unknown =>
		renames.get( String( anchor ).trim().replace( /^#/, '' ) ) ?? anchor;
	const relinked = ( link: string ): string =>
		`#${ renames.get( link.slice( 1 ) ) ?? link.slice( 1 ) }`;

	function updated( name: string, value: unknown ): unknown {
		if ( isPleatBlock && ( name === 'target' || name === 'targets' ) ) {
			return Array.isArray( value )
				? value.map( renamed )
				: renamed( value );
		}
		if (
			typeof value !== 'string' &&
			! ( value instanceof RichTextData )
		) {
			return value;
		}
		return /^(url|href|linkUrl)$/.test( name )
			? String( value ).replace( /^#.+/, relinked )
			: String( value ).replace(
					/(<a [^>]*href=")(#[^"]+)/g,
					( _, start, link ) => start + relinked( link )
				);
	}

	return Object.fromEntries(
		Object.entries( store.getBlockAttributes( clientId ) ?? {} ).flatMap(
			( [ name, value ] ) => {
				const next = updated( name, value );
				return next === value || String( next ) === String( value )
					? []
					: [ [ name, next ] ];
			}
		)
	);
}

const isInPleatBlock = ( clientId: string ): boolean =>
	!! blockSelectors().getBlockName( clientId )?.startsWith( 'pleat/' ) ||
	parentsNamed( blockSelectors(), clientId, [ 'pleat/panel', READ_MORE ] )
		.length > 0;

const groupOf = ( clientId: string ): unknown =>
	blockSelectors().getBlockName( clientId ) === READ_MORE &&
	blockSelectors().getBlockAttributes( clientId )?.group;

// A single duplicated Read More joins its original’s group. When a whole group
// is duplicated, the copies get a group of their own.
function renamedGroups( copies: string[], others: string[] ): Renames {
	const [ copied, existing ] = [
		copies.map( groupOf ),
		others.map( groupOf ),
	];
	const taken = new Set( [ ...copied, ...existing ] );
	const size = ( groups: unknown[], group: unknown ): number =>
		groups.filter( ( each ) => each === group ).length;
	return new Map(
		[ ...new Set( copied.filter( Boolean ).map( String ) ) ]
			.filter(
				( group ) =>
					size( copied, group ) > 1 &&
					size( copied, group ) === size( existing, group )
			)
			.map( ( group ) => [ group, unusedName( group, taken ) ] )
	);
}

// A synced pattern's blocks are stored elsewhere, and shared with every other use of it.
const isStoredElsewhere = ( clientId: string, added: Set< string > ): boolean =>
	parentsNamed( blockSelectors(), clientId, [
		'core/block',
		'core/template-part',
		'core/post-content',
	] ).some(
		( id ) =>
			added.has( id ) ||
			blockSelectors().getBlockName( id ) === 'core/block'
	);

export function renameDuplicateAnchors( added: string[] ): void {
	if ( ! added.length ) {
		return;
	}
	const [ store, actions ] = [ blockSelectors(), blockActions() ];
	const isAdded = new Set( added );
	const copies = added.filter(
		( id ) => store.getBlockName( id ) && ! isStoredElsewhere( id, isAdded )
	);
	const others = store
		.getClientIdsWithDescendants()
		.filter( ( id ) => ! isAdded.has( id ) );
	const inUse = new Set( others.map( ( id ) => anchorOf( store, id ) ) );
	const taken = new Set( [
		...inUse,
		...copies.map( ( id ) => anchorOf( store, id ) ),
	] );

	const anchors: Renames = new Map();
	const changes = new Map< string, Attributes >();
	for ( const id of copies ) {
		const anchor = anchorOf( store, id );
		if ( anchor && inUse.has( anchor ) && isInPleatBlock( id ) ) {
			const unused = unusedName( anchor, taken );
			changes.set( id, { anchor: unused } );
			anchors.set( anchor, anchors.get( anchor ) ?? unused );
		}
	}
	const groups = renamedGroups( copies, others );
	if ( ! anchors.size && ! groups.size ) {
		return;
	}

	inOneUndoStep( () => {
		for ( const id of copies ) {
			const group = groups.get( String( groupOf( id ) ) );
			const attributes = {
				...retargetedAttributes( id, anchors ),
				...changes.get( id ),
				...( group && { group } ),
			};
			if ( Object.keys( attributes ).length ) {
				inLastUndoStep( () =>
					actions.updateBlockAttributes( id, attributes )
				);
			}
		}
	} );
}
