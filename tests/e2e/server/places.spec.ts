/**
 * What the server prints in unusual places also works in a browser. The markup itself is checked in tests/php/server.
 */
import { listbox, radioGroup } from '../../examples/find';
import {
	accordion,
	block,
	blocks,
	closed,
	html,
	panel,
	paragraph,
	readMore,
} from '../../examples/markup';
import { expectShown, expectTopics, option } from '../finding/support';
import { expect, test } from '../support/fixtures';
import { answer, expectOpen, title } from '../support/page';
import {
	CLASSIC_THEME,
	UNBUFFERED,
	aboveTemplate,
	phpString,
} from '../support/site';

const faq = accordion(
	{ anchor: 'faq' },
	panel( 'Bonus', { topics: [ 'Salaries' ] } ),
	panel( 'Leave', { anchor: 'leave', topics: [ 'Holidays' ] } )
);

const classicWidget = ( action: string, content: string ) =>
	`${ CLASSIC_THEME } add_action( '${ action }', fn() => the_widget( 'WP_Widget_Block', array( 'content' => ${ phpString( content ) } ) ) );`;

test( 'panels open from a template, a template part and shortcodes, and an eager frame has loaded', async ( {
	visit,
} ) => {
	const frame = html(
		`<iframe title="Form" loading="eager" style="display:none" srcdoc="Form" onload="this.style.display='block'"></iframe>`
	);
	const page = await visit(
		blocks(
			'[pleat_accordion mode=single][pleat_panel title=One open]About One.[/pleat_panel][pleat_panel title=Two]About Two.[/pleat_panel][/pleat_accordion]',
			'[pleat_panel title=Alone]About Alone.[/pleat_panel]',
			accordion( {}, closed( 'Media', frame ) )
		),
		{
			plugin: `${ aboveTemplate( accordion( {}, closed( 'Template' ) ) ) }
				add_filter( 'get_block_file_template', function ( $part, $id ) {
					$part->content .= 'twentytwentyfive//footer' === $id ? ${ phpString( accordion( {}, closed( 'Part' ) ) ) } : '';
					return $part;
				}, 10, 2 );`,
		}
	);
	const names = [ 'Template', 'Two', 'Alone', 'Part' ];
	for ( const name of names ) {
		await title( page, name ).click();
		await expect( answer( page, name ) ).toBeVisible();
	}
	await expectOpen( page, ...names );
	await title( page, 'Media' ).click();
	await expect( page.getByTitle( 'Form' ) ).toBeVisible();
} );

test( 'a classic theme’s widget works, and so does a shortcode in the callback of an output buffer @core', async ( {
	visit,
} ) => {
	const plugins = {
		Widget: classicWidget(
			'loud_classic_sidebar',
			accordion( {}, closed( 'Widget' ) )
		),
		Late: `${ CLASSIC_THEME } add_action( 'template_redirect', fn() => ob_start(
			fn( $html ) => str_replace( 'LATER', do_shortcode( '[pleat_panel title="Late"]About Late.[/pleat_panel]' ), $html )
		) );`,
	};
	for ( const [ name, plugin ] of Object.entries( plugins ) ) {
		const page = await visit( html( '<div>LATER</div>' ), { plugin } );
		await expect( title( page, name ) ).toHaveCSS( 'display', 'flex' );
		await title( page, name ).click();
		await expectOpen( page, name );
		await expect( answer( page, name ) ).toBeVisible();
	}
} );

test( 'a link opens its panel in a post that a plugin has rendered once and discarded', async ( {
	visit,
} ) => {
	for ( const call of [ "apply_filters( 'the_content',", 'do_blocks(' ] ) {
		const page = await visit(
			blocks(
				readMore(
					{ group: 'a', openByDefault: true },
					paragraph( 'Our story.' )
				),
				radioGroup( { target: 'faq' } ),
				faq
			),
			{
				suffix: '#leave',
				plugin: `${ CLASSIC_THEME } add_action( 'wp_body_open', fn() => ${ call } get_post()->post_content ) );`,
			}
		);
		await expect( page.getByText( 'Our story.' ) ).toBeVisible();
		await expectOpen( page, 'Leave' );
		await expectTopics( page, 'Topic', 'Salaries', 'Holidays' );
		await expect( page.locator( '[data-filters=faq]' ) ).toHaveCount( 1 );
	}
} );

test( 'a field in the header filters the post, in any kind of theme @core', async ( {
	visit,
	site,
} ) => {
	const fields = blocks(
		radioGroup( { target: 'faq' } ),
		listbox( { target: 'faq', label: 'Subject' } )
	);
	const classic = classicWidget( 'wp_body_open', fields );
	const { id } = await site.publish( faq, { type: 'blocks' } );

	for ( const plugin of [
		aboveTemplate( fields ),
		classic,
		UNBUFFERED + classic,
	] ) {
		const page = await visit( block( 'block', { ref: id } ), { plugin } );
		await expectTopics( page, 'Topic', 'Salaries', 'Holidays' );
		await page.locator( 'div[role=combobox]' ).click();
		await option( page, 'Holidays' ).click();
		await expectShown( page, 'Leave' );
	}
} );
