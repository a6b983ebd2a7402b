/**
 * How the editor loads, and keeps up with typing in a title, at 100 panels.
 */
import type { Studio } from '../../tools/site/studio';
import { KINDS, faq, question } from './faq';
import { figure, inPage, interleave, median, printTable } from './sampling';
import { timeToPaint } from './visitor';

export async function measureEditor( studio: Studio ): Promise< void > {
	const ids: number[] = [];
	for ( const kind of KINDS ) {
		ids.push( ( await studio.site.publish( faq( kind, 100 ) ) ).id );
	}

	const medians = await interleave( ids, 5, ( id ) =>
		inPage(
			studio,
			async ( page ) => {
				const start = performance.now();
				await page.goto(
					`/wp-admin/post.php?post=${ id }&action=edit`
				);
				const canvas = page.frameLocator( '[name=editor-canvas]' );
				await canvas.getByText( question( 100 ) ).waitFor();
				const loaded = performance.now() - start;

				await canvas.getByText( question( 2 ) ).click();
				await page.keyboard.press( 'End' );
				await page.waitForTimeout( 2000 );
				const times = await timeToPaint(
					page.frame( 'editor-canvas' )!,
					'keydown',
					[ ...'linenlinen' ].map(
						( key ) => () => page.keyboard.press( key )
					)
				);
				await canvas.getByText( 'linenlinen' ).waitFor();
				return [ loaded, median( times ) ];
			},
			{ options: studio.loggedIn, seconds: 120 }
		)
	);
	printTable(
		[ 'Editor, 100 panels, ms', ...KINDS ],
		[ 'Load', 'Keystroke in a title to next paint' ].map(
			( name, index ) => [
				name,
				...medians.map( ( sample ) => figure( sample[ index ] ) ),
			]
		)
	);
}
