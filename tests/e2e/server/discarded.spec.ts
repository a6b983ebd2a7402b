/**
 * Output that is thrown away claims nothing. Scripts are blocked wherever the server alone must get it right.
 */
import { radioGroup } from '../../examples/find';
import {
	accordion,
	block,
	blocks,
	closed,
	group,
	open,
	panel,
	paragraph,
	readMore,
	toggle,
} from '../../examples/markup';
import { expectTopics } from '../finding/support';
import { expect, test } from '../support/fixtures';
import { show } from '../support/html';
import { duplicateIds, expectOpen, title } from '../support/page';
import { CLASSIC_THEME, aboveTemplate, phpString } from '../support/site';

const HIDDEN = { metadata: { blockVisibility: false } };

const MEMBERSHIP_PLUGIN = `
	add_shortcode( 'members', '__return_empty_string' );
	add_filter( 'render_block', fn( $html, $block ) => isset( $block['attrs']['members'] ) ? '<p>Log in.</p>' : $html, 99, 2 );
	add_filter( 'render_block_core/group', fn( $html, $block ) => isset( $block['attrs']['expired'] ) ? '' : $html, 99, 2 );
	register_block_type( 'test/members', array( 'render_callback' => '__return_empty_string' ) );`;

const WAYS = {
	'a hidden Group': ( content ) => group( HIDDEN, content ),
	'a filter on every block': ( content ) =>
		group( { members: true }, group( {}, content ) ),
	'a filter on Groups': ( content ) => group( { expired: true }, content ),
	'a block that leaves out its content': ( content ) =>
		block( 'test/members', {}, content ),
	'a shortcode': ( content ) => `[members]${ content }[/members]`,
};

const render = ( site, content ) =>
	site.php(
		`${ MEMBERSHIP_PLUGIN } return apply_filters( 'the_content', $input );`,
		content
	);

const faq = ( topic: string, attributes = {} ) =>
	accordion(
		{ anchor: 'faq', ...attributes },
		panel( 'Shipping', { anchor: 'ship', topics: [ topic ] } ),
		closed( 'Returns' )
	);

const idsOf = ( main ) =>
	main
		.locator( '.wp-block-pleat-accordion, .wp-block-pleat-panel' )
		.evaluateAll( ( all ) => all.map( ( { id } ) => id ) );

const labelsOf = ( main ) => main.locator( '.wp-block-pleat-option__label' );

for ( const [ way, discard ] of Object.entries( WAYS ) ) {
	test( `an FAQ in ${ way } leaves its anchors to the next, and offers no topics`, async ( {
		site,
		page,
	} ) => {
		const main = await show(
			page,
			await render(
				site,
				blocks(
					radioGroup( { target: 'faq' } ),
					discard( faq( 'Secret' ) ),
					faq( 'Public' ),
					radioGroup( { target: 'faq' } ),
					toggle( { targets: [ 'ship' ] } )
				)
			)
		);
		expect( await idsOf( main ) ).toEqual( [
			'faq',
			'ship',
			'pleat-returns',
		] );
		await expect( labelsOf( main ) ).toHaveText( [
			'All',
			'Public',
			'All',
			'Public',
		] );
		await expect(
			main.locator( '[data-filters=faq], [data-targets=ship]' )
		).toHaveCount( 3 );
		expect( await main.innerHTML() ).not.toMatch( /Secret|pleat-topics/ );
	} );

	test( `a panel in ${ way } leaves the open place to the next`, async ( {
		site,
		page,
	} ) => {
		const main = await show(
			page,
			await render(
				site,
				blocks(
					accordion(
						{ openFirst: true },
						radioGroup(),
						discard( panel( 'Gone', { topics: [ 'Secret' ] } ) ),
						panel( 'First', { topics: [ 'Public' ] } ),
						closed( 'Second' )
					),
					accordion(
						{ keepOneOpen: true },
						discard( open( 'Gone' ) ),
						panel( 'Disabled', { disabled: true } ),
						closed( 'Kept' )
					),
					accordion(
						{ mode: 'single' },
						discard( open( 'Gone' ) ),
						closed( 'Not asked' ),
						open( 'Asked' )
					)
				)
			)
		);
		const opened = [ 'First', 'Kept', 'Asked' ];
		await expect(
			main.locator( '[data-state=open] [aria-expanded=true]' )
		).toHaveText( opened );
		await expect( main.getByRole( 'region' ) ).toHaveText(
			opened.map( ( name ) => `About ${ name }.` )
		);
		await expect( title( page, 'Kept' ) ).toBeDisabled();
		await expect( labelsOf( main ) ).toHaveText( [ 'All', 'Public' ] );
	} );
}

test( 'hidden blocks leave a reserved anchor and a Read More’s open place free', async ( {
	site,
	page,
} ) => {
	const story = ( text ) =>
		readMore( { group: 'a', openByDefault: true }, paragraph( text ) );
	const main = await show(
		page,
		await render(
			site,
			blocks(
				group(
					HIDDEN,
					story( 'Gone' ),
					accordion( {}, panel( 'Old', { anchor: 'pleat-new' } ) )
				),
				readMore( { group: 'a', openByDefault: true } ),
				story( 'First' ),
				story( 'Second' ),
				accordion( {}, closed( 'New' ) )
			)
		)
	);
	await expect( main.locator( '[data-state=open] p' ) ).toHaveText( 'First' );
	await expect( main.locator( '#pleat-new' ) ).toContainText( 'About New.' );
} );

test( 'a hidden synced pattern, template part or shortcode in a template claims nothing', async ( {
	visit,
	site,
} ) => {
	const secret = faq( 'Secret', { faqSchema: true } );
	const shortcode = block(
		'shortcode',
		{},
		'[pleat_accordion faq_schema][pleat_panel title=Secret]Text[/pleat_panel][/pleat_accordion]'
	);
	const { id } = await site.publish( secret, { type: 'blocks' } );
	const page = await visit(
		blocks(
			block( 'block', { ref: id, ...HIDDEN } ),
			radioGroup( { target: 'faq' } ),
			faq( 'Public' )
		),
		{
			scripts: 'blocked',
			plugin: `${ aboveTemplate( block( 'template-part', { slug: 'sidebar', ...HIDDEN } ) + group( HIDDEN, shortcode ) ) }
				add_filter( 'get_block_file_template', function ( $part, $id ) {
					$part->content = 'twentytwentyfive//sidebar' === $id ? ${ phpString( secret ) } : $part->content;
					return $part;
				}, 10, 2 );`,
		}
	);
	expect( await idsOf( page ) ).toEqual( [ 'faq', 'ship', 'pleat-returns' ] );
	expect( await page.content() ).not.toMatch( /Secret|FAQPage/ );
} );

for ( const call of [ "apply_filters( 'the_content',", 'do_blocks(' ] ) {
	test( `a post that a plugin renders and discards through ${ call } … ) keeps its open Read More and its anchors`, async ( {
		visit,
	} ) => {
		const page = await visit(
			blocks(
				readMore(
					{ group: 'a', openByDefault: true },
					paragraph( 'Our story.' )
				),
				radioGroup( { target: 'faq' } ),
				faq( 'Public' )
			),
			{
				suffix: '#ship',
				plugin: `${ CLASSIC_THEME } add_action( 'wp_body_open', fn() => ${ call } get_post()->post_content ) );`,
			}
		);
		await expect( page.getByText( 'Our story.' ) ).toBeVisible();
		await expect( title( page, 'Shipping' ) ).toHaveAttribute(
			'aria-expanded',
			'true'
		);
		await expectTopics( page, 'Topic', 'Public' );
		await expect( page.locator( '[data-filters=faq]' ) ).toHaveCount( 1 );
	} );
}

test( 'an FAQ that is rendered and never printed gives no structured data', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion( { faqSchema: true }, closed( 'Printed' ) ),
		{
			plugin: `${ CLASSIC_THEME } add_action( 'wp_body_open', fn() => do_blocks( ${ phpString( accordion( { faqSchema: true }, closed( 'Secret' ) ) ) } ) );`,
		}
	);
	expect( await page.content() ).toMatch( /FAQPage.*Printed/ );
	expect( await page.content() ).not.toContain( 'Secret' );
} );

test( 'each copy of a pattern lists its own topics, and a Toggle keeps to its copy @core', async ( {
	site,
	page,
} ) => {
	const copy = async ( topic ) => {
		const { id } = await site.publish(
			blocks(
				radioGroup( { target: 'faq' } ),
				toggle( { targets: [ 'faq' ] } ),
				faq( topic )
			),
			{ type: 'blocks' }
		);
		return block( 'block', { ref: id } );
	};
	const main = await show(
		page,
		await render(
			site,
			blocks(
				WAYS[ 'a shortcode' ]( await copy( 'Secret' ) ),
				await copy( 'One' ),
				await copy( 'Two' )
			)
		)
	);
	await expect( labelsOf( main ) ).toHaveText( [
		'All',
		'One',
		'All',
		'Two',
	] );
	const aims = await main
		.locator( '[data-filters], [data-targets], .wp-block-pleat-accordion' )
		.evaluateAll( ( all ) =>
			all.map(
				( { dataset, id } ) => dataset.filters ?? dataset.targets ?? id
			)
		);
	expect( aims ).toEqual( [
		'faq',
		'faq',
		'faq',
		'faq-3',
		'faq-3',
		'faq-3',
	] );
} );

test( 'a plugin that rewrites the markup takes nothing away', async ( {
	visit,
} ) => {
	const twice = accordion(
		{ openFirst: true },
		radioGroup(),
		panel( 'Größe', { topics: [ 'Fit' ] } ),
		panel( 'Q', { anchor: 'q&a' } )
	);
	const page = await visit( blocks( group( {}, twice ), twice ), {
		plugin: `add_filter( 'render_block_core/group', fn( $html ) => preg_replace( '/ id="([^"]*)"(?!-->)/', " id='$1'", str_replace( 'ö', '&ouml;', $html ) ) );`,
	} );
	expect( await duplicateIds( page ) ).toEqual( [] );
	await expectOpen( page, 'Größe', 'Größe' );
	await expect( page.getByRole( 'radio', { name: 'Fit' } ) ).toHaveCount( 2 );
} );
