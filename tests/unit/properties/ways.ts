/**
 * The ways in and out, each as its user takes it. Each gives the markup that
 * results, and all that the user was told.
 */
import { File } from 'node:buffer';

import { replace } from '@wordpress/shortcode';

import { addImported } from '../../../src/authoring/add-imported';
import { outcomeOf } from '../../../src/authoring/review';
import { readFile } from '../../../src/authoring/tables/files';
import { rewrite } from '../../../src/convert/stored-posts/pass';
import { passesOf } from '../../../src/convert/tools-screen/scan';
import type { ScanOptions } from '../../../src/convert/tools-screen/scan';
import { Refusal } from '../../../src/model/refusal';
import { accordion, closed, paragraph } from '../../examples/markup';
import { selectAll, choices, transformTo } from '../convert/steps';
import {
	notices,
	paste,
	saved,
	selectBlock,
	step,
	store,
	write,
} from '../support/editor';

export interface Outcome {
	markup: string;
	notes: string[];
}

const outcome = ( ...notes: string[] ): Outcome => ( {
	markup: saved(),
	notes: [ ...notes, ...notices().map( ( { content } ) => content ) ],
} );

export async function bySwitcher( markup: string, name: string ) {
	await write( markup );
	await selectAll();
	if ( choices().includes( name ) ) {
		await transformTo( name );
	}
	return outcome();
}

// As the server renders them, as far as content goes.
const withShortcodesRendered = ( text: string ) =>
	replace(
		'pleat_panel',
		text.replace( /\[\/?pleat_accordion[^\]]*\]/g, ' ' ),
		( { attrs: { named }, content } ) =>
			`<h3 class="pleat/panel">${ named.title?.replaceAll( '\\\\', '\\' ) }</h3><div>${ content }</div>`
	);

export function byToolsScreen(
	markup: string,
	options: Partial< ScanOptions > = {}
): Outcome {
	const { content, changes, skipped } = rewrite(
		markup,
		passesOf(
			{
				action: 'convert',
				coreBlocks: [ 'core/details' ],
				target: 'headings',
				...options,
			},
			! markup.includes( '<!-- wp:' )
		)
	);
	return {
		markup: withShortcodesRendered( content ),
		notes: [
			...changes.flatMap( ( { notes } ) => notes ),
			...skipped.map( ( { problem } ) => problem ),
		],
	};
}

const EMPTY = accordion( {}, closed( '', paragraph( '' ) ) );

export async function byPasting( clipboard: Parameters< typeof paste >[ 0 ] ) {
	await write( EMPTY );
	await selectBlock( 'pleat/accordion' );
	await paste( clipboard );
	return outcome();
}

export async function byImporting( name: string, text: string ) {
	await write( EMPTY );
	const file = await readFile( new File( [ text ], name ) );
	const { contents, notes, problem } = outcomeOf( file.draft );
	if ( problem ) {
		throw new Refusal( problem );
	}
	await step( () => addImported( contents(), store.getBlockOrder()[ 0 ] ) );
	return outcome( ...file.notes, ...notes );
}

export const countPanels = ( { markup }: Outcome ) =>
	markup.match( /(?<=<!-- wp:|class=")pleat\/panel/g )?.length ?? 0;
