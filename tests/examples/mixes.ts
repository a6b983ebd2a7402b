/**
 * A contact sheet: accordions in which every two design choices meet at least once.
 */
import { radioGroup, search } from './find';
import { accordion, panel, paragraph, readMore, toggle } from './markup';

const NAVY = '#14213d';
const CREAM = '#fdf3d8';
const colors = ( text: string, background?: string ) => ( {
	text,
	background,
} );

/** Each colour suits a page of this scheme. */
const choicesFor = ( scheme: Scheme ) => {
	const [ ink, paper ] =
		scheme === 'light' ? [ NAVY, CREAM ] : [ CREAM, NAVY ];
	return {
		look: [ 'lines', 'boxed', 'cards', 'plain' ],
		numbered: [ false, true ],
		iconName: [ undefined, 'core/cart' ],
		hasImage: [ false, true ],
		badge: [ undefined, 'New', 'Recommended' ],
		subtitle: [ undefined, 'Delivery within five working days' ],
		linkUrl: [ undefined, '#prices' ],
		icon: [ 'chevron', 'plus', 'arrow', 'none' ],
		iconPosition: [ 'end', 'start' ],
		titleColors: [
			undefined,
			colors( ink ),
			colors( paper, ink ),
			{ background: paper },
			{ openText: paper, openBackground: ink },
		],
		panelColors: [ undefined, colors( paper, ink ), { background: paper } ],
		frame: [
			undefined,
			'background',
			'border',
			'rounded',
			'rounded panels',
		],
		blockGap: [ undefined, '16px' ],
		control: [ undefined, 'search', 'pills', 'toggle' ],
	};
};

export type Scheme = 'light' | 'dark';
type Mix = Record< keyof ReturnType< typeof choicesFor >, unknown >;

/** Starts each row from a pair that is still missing, and fills it with what covers most. */
function pairwise( choices: Record< string, unknown[] > ): Mix[] {
	const names = Object.keys( choices );
	const options = names.map( ( name, column ) =>
		choices[ name ].map( ( value, index ) => ( {
			id: `${ column }.${ index }`,
			name,
			value,
		} ) )
	);
	const all = options.flat();
	const key = ( a, b ) => [ a.id, b.id ].sort().join();
	const missing = new Map(
		all.flatMap( ( a ) =>
			all
				.filter( ( b ) => a.name !== b.name )
				.map( ( b ) => [ key( a, b ), [ a, b ] ] as const )
		)
	);

	const rows: Mix[] = [];
	for ( const pair of missing.values() ) {
		const row = [ ...pair ];
		const gain = ( a ) =>
			row.filter( ( b ) => missing.has( key( a, b ) ) ).length;
		for ( const column of options ) {
			if ( ! row.some( ( { name } ) => name === column[ 0 ].name ) ) {
				// Ties go to a different option in each row.
				const turn = rows.length % column.length;
				const turned = [
					...column.slice( turn ),
					...column.slice( 0, turn ),
				];
				row.push(
					turned.sort( ( a, b ) => gain( b ) - gain( a ) )[ 0 ]
				);
			}
		}
		row.forEach( ( a ) =>
			row.forEach( ( b ) => missing.delete( key( a, b ) ) )
		);
		rows.push(
			Object.fromEntries(
				row.map( ( { name, value } ) => [ name, value ] )
			) as Mix
		);
	}
	return rows;
}

const CONTROLS = {
	search: search(),
	pills: radioGroup( {
		label: 'Topic',
		orientation: 'horizontal',
		className: 'is-style-pills',
	} ),
	toggle: toggle( { label: 'Expand all' } ),
};

const ROUNDED = { width: '2px', radius: '20px' };
const framesFor = ( scheme: Scheme ) => ( {
	background: {
		color: { background: scheme === 'light' ? '#e8eef7' : '#2b2b33' },
	},
	border: { border: { width: '1px' } },
	rounded: { border: ROUNDED },
} );

function sample( mix: Mix, scheme: Scheme, imageId: number ) {
	const { numbered, icon, iconPosition, titleColors } = mix;
	const { iconName, badge, subtitle, linkUrl, frame, blockGap } = mix;
	const item = ( title: string, attributes: object, color?: object ) =>
		panel(
			title,
			{
				iconName,
				imageId: mix.hasImage ? imageId : undefined,
				topics: [ 'Orders' ],
				style: {
					color,
					border: frame === 'rounded panels' ? ROUNDED : undefined,
				},
				...attributes,
			},
			paragraph( 'We ship worldwide.' )
		);

	return accordion(
		{
			className: `is-style-${ mix.look }`,
			numbered,
			icon,
			iconPosition,
			titleColors,
			style: { ...framesFor( scheme )[ frame ], spacing: { blockGap } },
		},
		CONTROLS[ mix.control ] ?? '',
		item( 'International orders and customs', {
			badge,
			subtitle,
			linkUrl,
		} ),
		item(
			'Fees',
			{ badge, subtitle, openByDefault: true },
			mix.panelColors
		),
		item( 'Recommendations', { linkUrl } )
	);
}

/** The last four have every part of a title at once, which pairs alone do not give. */
export function samples( scheme: Scheme, imageId: number ): string[] {
	const mixes = pairwise( choicesFor( scheme ) );
	const crowded = mixes.slice( 0, 4 ).map( ( mix ) => ( {
		...mix,
		numbered: true,
		iconName: 'core/cart',
		hasImage: true,
		badge: 'Recommended',
		subtitle: 'Delivery within five working days',
		linkUrl: '#prices',
	} ) );

	return [ ...mixes, ...crowded ].map( ( mix ) =>
		sample( mix, scheme, imageId )
	);
}

export function contactSheet( scheme: Scheme, imageId: number ): string {
	return [
		...samples( scheme, imageId ),
		...Object.values( framesFor( scheme ) ).map( ( style ) =>
			readMore(
				{ style, openByDefault: true },
				paragraph( 'We ship worldwide.' )
			)
		),
	].join( '\n\n' );
}
