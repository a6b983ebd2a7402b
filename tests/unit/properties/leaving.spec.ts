import fc from 'fast-check';
import { expect, test } from 'vitest';

import { accordion, block, panel } from '../../examples/markup';
import { expectSameContent, expectSoundBlocks } from './content';
import {
	asHeadings,
	blockAnswer,
	htmlAnswer,
	htmlTitle,
	items,
	runs,
	someHidden,
	visibilityOf,
} from './generate';
import type { Item } from './generate';
import { shortcodes } from './sources';
import { bySwitcher, byToolsScreen } from './ways';

const TARGETS = {
	headings: 'core/heading',
	details: 'core/details',
	accordion: 'core/accordion',
} as const;

const withBlocks = someHidden( items( htmlTitle, blockAnswer ) );
const withHtml = items( htmlTitle, htmlAnswer() );

const asBlocks = ( list: Item[] ) =>
	accordion(
		{},
		...list.map( ( { title, answer, isHidden } ) =>
			panel( title, visibilityOf( isHidden ), answer )
		)
	);
const asShortcodes = ( list: Item[] ) =>
	`[pleat_accordion]\n${ shortcodes( 'pleat_panel', list ) }\n[/pleat_accordion]`;

for ( const [ target, name ] of Object.entries( TARGETS ) ) {
	const leave = ( markup: string ) =>
		byToolsScreen( markup, { action: 'leave', target } );

	for ( const [ way, lists, take ] of [
		[
			'blocks, in the block switcher',
			withBlocks,
			( list ) => bySwitcher( asBlocks( list ), name ),
		],
		[
			'blocks, on the Tools screen',
			withBlocks,
			( list ) => leave( asBlocks( list ) ),
		],
		[
			'a Shortcode block',
			withHtml,
			( list ) => leave( block( 'shortcode', {}, asShortcodes( list ) ) ),
		],
		[
			'a classic post',
			withHtml,
			( list ) => leave( asShortcodes( list ) ),
		],
	] as const ) {
		test( `leaving for ${ target } loses and reveals nothing: ${ way }`, () =>
			fc.assert(
				fc.asyncProperty( lists, async ( list ) => {
					const { markup, notes } = await take( list );

					expect( markup, notes.join() ).not.toContain( 'pleat/' );
					expectSameContent( asHeadings( list ), markup, notes );
					expectSoundBlocks( markup );
				} ),
				runs( 4 )
			) );
	}
}
