import { parse } from '@wordpress/block-serialization-default-parser';

type Stored = ReturnType< typeof parse >[ number ];

const sortKeys = ( _: string, value: unknown ) =>
	value && typeof value === 'object' && ! Array.isArray( value )
		? Object.fromEntries( Object.entries( value ).sort() )
		: value;

function linesOf( block: Stored, depth: number ): string[] {
	const { anchor, ...others } = block.attrs ?? {};
	// Only newer WordPress repeats an element's id in the comment.
	const settings = JSON.stringify(
		block.innerHTML.includes( `id="${ anchor }"` )
			? others
			: { anchor, ...others },
		sortKeys
	);
	const line = [
		block.blockName?.replace( 'core/', '' ),
		settings !== '{}' && settings,
		block.innerHTML.replaceAll( '\n', '' ).trim(),
	]
		.filter( Boolean )
		.join( ' ' );

	return [
		...( line ? [ '\t'.repeat( depth ) + line ] : [] ),
		...block.innerBlocks.flatMap( ( inner ) =>
			linesOf( inner, depth + 1 )
		),
	];
}

/** Saved markup with a line for each block: its name, settings and own HTML. */
export const outline = ( markup: string ) =>
	parse( markup )
		.flatMap( ( block ) => linesOf( block, 0 ) )
		.join( '\n' );

/**
 * In a post, an accordion whose titles were no headings takes the level of its
 * place, which a fixture cannot know. This removes the level from each line
 * where the fixture has none.
 */
export function withoutFittedLevels( actual: string, becomes: string ) {
	const expected = becomes.split( '\n' );
	return actual
		.split( '\n' )
		.map( ( line, index ) =>
			expected[ index ]?.includes( 'headingLevel' )
				? line
				: line.replace(
						/ \{"headingLevel":\d\}|"headingLevel":\d,|,"headingLevel":\d/,
						''
					)
		)
		.join( '\n' );
}
