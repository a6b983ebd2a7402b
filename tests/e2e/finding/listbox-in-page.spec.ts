/**
 * A Listbox among a page's other code: pop-ups, late markup, translators and optimisers.
 */
import type { Page } from '@playwright/test';

import { listbox } from '../../examples/find';
import { blocks, html } from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { duplicateIds } from '../support/page';
import { combobox, option, pick } from './support';

const size = listbox(
	{ label: 'Size', description: 'As worn.', value: 'Small' },
	'Small',
	{ label: 'Medium', description: 'Fits most' },
	'Large'
);

async function press( page: Page, ...keys: string[] ) {
	for ( const key of keys ) {
		await page.keyboard.press( key );
	}
}

test( 'a choice is marked in the list before the list goes', async ( {
	visit,
} ) => {
	const page = await visit( size );
	const marked = await page.evaluateHandle( () => {
		const seen: unknown[] = [];
		document.addEventListener( 'change', () =>
			seen.push(
				document.querySelector( ':popover-open [aria-selected=true]' )
					?.ariaLabel
			)
		);
		return seen;
	} );
	await combobox( page ).focus();
	await press( page, 'Enter', 'ArrowDown', 'Enter' );
	expect( await marked.jsonValue() ).toEqual( [ 'Medium' ] );
	await expect( page.getByRole( 'listbox' ) ).toBeHidden();
	await expect( page.locator( '[aria-selected=true]' ) ).toHaveText(
		/^Medium/
	);

	// Opened again at once, it is not taken away by the last choice.
	await page.clock.install();
	await press( page, 'Enter', 'End', 'Enter', 'Enter' );
	await page.clock.runFor( 5000 );
	await expect( option( page, 'Large' ) ).toBeVisible();
} );

test( 'Escape closes the list first, and the dialog around it next', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks( html( '<dialog>' ), size, html( '</dialog>' ) )
	);
	const dialog = page.locator( 'main dialog' );
	await dialog.evaluate( ( element: HTMLDialogElement ) =>
		element.showModal()
	);
	await combobox( page ).focus();
	await press( page, 'Enter' );
	// Held long enough to repeat.
	await page.keyboard.down( 'Escape' );
	await page.keyboard.down( 'Escape' );
	await page.keyboard.up( 'Escape' );
	await expect( page.getByRole( 'listbox' ) ).toBeHidden();
	await expect( dialog ).toBeVisible();

	await press( page, 'Escape' );
	await expect( dialog ).toBeHidden();
} );

test( "a theme's pop-up or slider hears only the keys that the Listbox leaves", async ( {
	visit,
} ) => {
	const page = await visit( size );
	const heard = await page.evaluateHandle( () => {
		const keys: string[] = [];
		for ( const type of [ 'keydown', 'keyup' ] as const ) {
			document.addEventListener(
				type,
				( { key } ) => keys.push( `${ type } ${ key }` ),
				{ capture: true }
			);
		}
		return keys;
	} );
	await combobox( page ).focus();
	await press( page, 'Enter', 'ArrowDown', 'ArrowRight', 'l', 'Escape' );
	expect( await heard.jsonValue() ).toEqual( [] );

	await press( page, 'Escape', 'Enter', 'Tab' );
	expect( await heard.jsonValue() ).toEqual( [
		'keydown Escape',
		'keyup Escape',
		'keydown Tab',
		'keyup Tab',
	] );
} );

test( 'a late copy with the same ids has its own label, description and list', async ( {
	visit,
	site,
} ) => {
	const page = await visit( size );
	const first = page.locator( '.wp-block-pleat-listbox' );
	const id = await first.locator( 'select' ).getAttribute( 'id' );
	const markup = ( await site.render( size ) ).replace(
		/pleat-choice--\w+/g,
		id!
	);
	const copy = ( label: string, description: string ) =>
		markup
			.replace( '>Size<', `>${ label }<` )
			.replace( 'As worn.', description );
	await first.evaluate(
		( root, [ before, after ] ) => {
			root.insertAdjacentHTML( 'beforebegin', before );
			root.insertAdjacentHTML( 'afterend', after );
		},
		[ copy( 'Fit', 'As cut.' ), copy( 'Length', 'As sewn.' ) ]
	);

	for ( const [ name, description ] of [
		[ 'Fit', 'As cut.' ],
		[ 'Length', 'As sewn.' ],
		[ 'Size', 'As worn.' ],
	] ) {
		const control = combobox( page, name );
		await expect( control ).toHaveAttribute( 'aria-expanded', 'false' );
		await expect( control ).toHaveAccessibleDescription( description );
		await control.click();
		const list = page.locator(
			`#${ await control.getAttribute( 'aria-controls' ) }`
		);
		await expect( list ).toBeVisible();
		await expect( list ).toHaveAccessibleName( name );
		await press( page, 'Escape' );
	}
	expect( await duplicateIds( page ) ).toEqual( [] );
} );

test( 'labels and descriptions show as a plugin has translated them', async ( {
	visit,
} ) => {
	const page = await visit( size, {
		plugin: `add_filter( 'the_content', fn( $html ) => strtr( $html, array( '>Medium<' => '>Mittel<', '>Fits most<' => '>Passt meist<' ) ), 99 );`,
	} );
	await combobox( page ).click();
	await expect( option( page, 'Mittel' ) ).toHaveAccessibleDescription(
		'Passt meist'
	);
} );

test( 'options that a class, a style or a group rules out are passed over', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			html( '<style>.not-here{display:none!important}</style>' ),
			listbox(
				{ value: 'Ash' },
				'Ash',
				{ label: 'Beech', className: 'not-here' },
				'Cedar',
				'Damson',
				'Elm'
			)
		)
	);
	await page.locator( 'select' ).evaluate( ( select: HTMLSelectElement ) => {
		const [ , , cedar, damson ] = select.options;
		cedar.style.display = 'none';
		const group = document.createElement( 'optgroup' );
		group.disabled = true;
		damson.replaceWith( group );
		group.append( damson );
	} );
	await combobox( page ).focus();
	await press( page, 'b' );
	await expect( page.getByRole( 'option' ) ).toHaveText( [
		'Ash',
		'Damson',
		'Elm',
	] );
	await press( page, 'ArrowDown', 'Enter' );
	await expect( combobox( page ) ).toHaveText( 'Elm' );
} );

test( 'the script may run again, as a classic script or as a module', async ( {
	visit,
} ) => {
	const page = await visit( size );
	const url = await page.locator( '#pleat-listbox-js' ).getAttribute( 'src' );
	await page.addScriptTag( { url: url! } );
	await page.addScriptTag( { url: url!, type: 'module' } );

	await pick( page, 'Medium' );
	await press( page, 'Enter', 'ArrowUp', 'Enter' );
	await expect( combobox( page ) ).toHaveText( 'Small' );
} );
