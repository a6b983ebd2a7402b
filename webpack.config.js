const { readdirSync, readFileSync, existsSync } = require( 'node:fs' );
const { parse } = require( 'node:path' );
const DependencyExtractionPlugin = require( '@wordpress/dependency-extraction-webpack-plugin' );

// Read by the stock configuration as it loads.
process.env.WP_BLOCKS_MANIFEST = 'true';
const stock = require( '@wordpress/scripts/config/webpack.config' );

/** @typedef {[ name: string, file: string ]} Entry */

/** @type {( folder: string ) => Entry[]} */
const filesIn = ( folder ) =>
	readdirSync( folder )
		.filter( ( file ) => /^[a-z].*\./.test( file ) )
		.map( ( file ) => [ parse( file ).name, `${ folder }/${ file }` ] );

/** @type {( file: string ) => Entry[]} */
const inEachBlock = ( file ) =>
	readdirSync( './src/blocks' )
		.map( ( name ) => [ name, `./src/blocks/${ name }/${ file }` ] )
		.filter( ( [ , path ] ) => existsSync( path ) );

/** @type {( folder: string, entries: Entry[] ) => Entry[]} */
const into = ( folder, entries ) =>
	entries.map( ( [ name, file ] ) => [ `${ folder }/${ name }`, file ] );

// A stylesheet needs no script, but webpack writes an empty one for each entry.
const dropEmptyScripts = {
	apply( { hooks, webpack } ) {
		hooks.thisCompilation.tap( 'Pleat', ( compilation ) =>
			compilation.hooks.processAssets.tap(
				{
					name: 'Pleat',
					stage: webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT,
				},
				( assets ) =>
					Object.keys( assets )
						.filter( ( name ) => /^css\/.*\.js$/.test( name ) )
						.forEach( ( name ) => compilation.deleteAsset( name ) )
			)
		);
	},
};

// The Accordion's block.json is at the root. With a copy, it is in the manifest like the others.
const copyAccordionMetadata = {
	apply( { hooks, webpack } ) {
		hooks.thisCompilation.tap( 'Pleat', ( compilation ) =>
			compilation.emitAsset(
				'blocks/accordion/block.json',
				new webpack.sources.RawSource( readFileSync( './block.json' ) )
			)
		);
	},
};

// Styles use logical properties, so one file serves both text directions.
const replaced = [ 'RtlCssPlugin', 'DependencyExtractionWebpackPlugin' ];

module.exports = {
	...stock,
	// Each entry is registered as `pleat-NAME`: see includes/support/assets.php.
	entry: Object.fromEntries( [
		...into( 'js', [
			[ 'editor', './src/index.ts' ],
			[ 'convert-screen', './src/convert/tools-screen/index.tsx' ],
			[ 'questions-screen', './src/questions-screen/progress.ts' ],
			[ 'select-panel', './src/questions-screen/select-panel.ts' ],
			[ 'view', './src/view/index.ts' ],
			...filesIn( './src/view/features' ),
			...inEachBlock( 'view.ts' ),
		] ),
		...into( 'css', [
			...filesIn( './src/styles' ),
			...inEachBlock( 'style.scss' ),
		] ),
	] ),
	optimization: { ...stock.optimization, splitChunks: false },
	plugins: [
		...stock.plugins.filter(
			( plugin ) => ! replaced.includes( plugin.constructor.name )
		),
		new DependencyExtractionPlugin( { combineAssets: true } ),
		dropEmptyScripts,
		copyAccordionMetadata,
	],
};
