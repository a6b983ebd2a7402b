/* eslint-disable no-bitwise -- The algorithm is defined on bits. */

const SHIFTS = [ 7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21 ];

function padded( text: string ): DataView {
	const bytes = new TextEncoder().encode( text );
	const message = new Uint8Array(
		Math.ceil( ( bytes.length + 9 ) / 64 ) * 64
	);
	message.set( [ ...bytes, 0x80 ] );
	const view = new DataView( message.buffer );
	view.setUint32( message.length - 8, bytes.length * 8, true );
	return view;
}

/** As PHP's `md5()`, for anchors that were made with it. Browsers offer no MD5. */
export function md5( text: string ): string {
	const message = padded( text );
	let state = [ 0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476 ];

	for ( let start = 0; start < message.byteLength; start += 64 ) {
		let [ a, b, c, d ] = state;
		for ( let step = 0; step < 64; step++ ) {
			const round = step >> 4;
			const [ mixed, word ] = [
				[ ( b & c ) | ( ~b & d ), step ],
				[ ( d & b ) | ( ~d & c ), 5 * step + 1 ],
				[ b ^ c ^ d, 3 * step + 5 ],
				[ c ^ ( b | ~d ), 7 * step ],
			][ round ];
			const sum =
				a +
				mixed +
				Math.floor( Math.abs( Math.sin( step + 1 ) ) * 2 ** 32 ) +
				message.getUint32( start + ( word % 16 ) * 4, true );
			const shift = SHIFTS[ round * 4 + ( step % 4 ) ];
			const rotated = ( sum << shift ) | ( sum >>> ( 32 - shift ) );
			[ a, b, c, d ] = [ d, ( b + rotated ) | 0, b, c ];
		}
		const added = [ a, b, c, d ];
		state = state.map( ( value, index ) => ( value + added[ index ] ) | 0 );
	}

	return state
		.flatMap( ( value ) =>
			[ 0, 8, 16, 24 ].map( ( bits ) => ( value >>> bits ) & 255 )
		)
		.map( ( byte ) => byte.toString( 16 ).padStart( 2, '0' ) )
		.join( '' );
}
