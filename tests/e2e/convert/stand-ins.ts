import type { BlockEditor } from '../support/editor';

/**
 * Acts as the old plugin: registers each unknown block in this markup, with a
 * `save` that writes its HTML around its inner blocks, so that it loads as valid.
 *
 * @return A function that deactivates the plugin again.
 */
export async function activatePluginFor(
	{ page }: BlockEditor,
	markup: string
) {
	const names = await page.evaluate( ( content ) => {
		const {
			blocks,
			blockEditor,
			element,
			blockSerializationDefaultParser,
		} = window.wp;
		const { createElement: el, Fragment, RawHTML } = element;
		const withInner = ( block ) => [
			block,
			...block.innerBlocks.flatMap( withInner ),
		];
		const unknown = blockSerializationDefaultParser
			.parse( content )
			.flatMap( withInner )
			.filter(
				( { blockName } ) =>
					blockName && ! blocks.getBlockType( blockName )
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

		const settings = unknown.flatMap( ( { attrs } ) =>
			Object.keys( attrs )
		);
		const kinds = new Set< string >(
			unknown.map( ( { blockName } ) => blockName )
		);
		for ( const name of kinds ) {
			blocks.registerBlockType( name, {
				apiVersion: 3,
				title: name,
				supports: { className: false, customClassName: false },
				attributes: {
					...Object.fromEntries(
						settings.map( ( key ) => [ key, {} ] )
					),
					ownHtml: { type: 'string', source: 'raw' },
				},
				edit: Edit,
				save,
			} );
		}
		return [ ...kinds ];
	}, markup );

	return () =>
		page.evaluate( ( kinds ) => {
			window.wp.data.dispatch( 'core/block-editor' ).resetBlocks( [] );
			kinds.forEach( ( name ) =>
				window.wp.blocks.unregisterBlockType( name )
			);
		}, names );
}
