/**
 * Acts as the old plugin: registers each unknown block in this markup, with a
 * `save` that writes its HTML around its inner blocks, so that it loads as valid.
 * Playwright sends this function to the browser, so it imports nothing.
 *
 * @return The names that it registered.
 */
export function registerStandIns( content: string, wp = window.wp ) {
	const { blocks, blockEditor, element, blockSerializationDefaultParser } =
		wp;
	const { createElement: el, Fragment, RawHTML } = element;
	const withInner = ( block ) => [
		block,
		...block.innerBlocks.flatMap( withInner ),
	];
	const unknown = blockSerializationDefaultParser
		.parse( content )
		.flatMap( withInner )
		.filter(
			( { blockName } ) => blockName && ! blocks.getBlockType( blockName )
		);

	function save( { attributes } ) {
		const [ before = '', ...rest ] = unknown.find(
			( { innerHTML } ) => innerHTML.trim() === attributes.ownHtml
		)?.innerContent ?? [ attributes.ownHtml ];
		return el(
			Fragment,
			null,
			el( RawHTML, null, before ),
			el( blockEditor.InnerBlocks.Content ),
			el( RawHTML, null, rest.at( -1 ) ?? '' )
		);
	}
	const Edit = () =>
		el(
			'div',
			blockEditor.useInnerBlocksProps( blockEditor.useBlockProps() )
		);

	const settings = unknown.flatMap( ( { attrs } ) => Object.keys( attrs ) );
	const kinds = new Set< string >(
		unknown.map( ( { blockName } ) => blockName )
	);
	for ( const name of kinds ) {
		blocks.registerBlockType( name, {
			apiVersion: 3,
			title: name,
			supports: { className: false, customClassName: false },
			attributes: {
				...Object.fromEntries( settings.map( ( key ) => [ key, {} ] ) ),
				ownHtml: { type: 'string', source: 'raw' },
			},
			edit: Edit,
			save,
		} );
	}
	return [ ...kinds ];
}
