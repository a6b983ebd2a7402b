import type { Driver } from './driver';

/** What a reader can tell about a panel. */
export interface PanelState {
	expanded: string | null;
	/** Whether its content takes any height. */
	shown: boolean;
}

/** The parts of the page, found as a reader finds them: by a panel's title. */
const FINDERS = `
	const frame = document.querySelector( 'iframe#no-scripts' );
	const page = frame ? frame.contentDocument : document;
	const trigger = ( title ) => [ ...page.querySelectorAll( 'button[aria-controls]' ) ]
		.find( ( button ) => button.textContent.trim() === title );
	const content = ( title ) => page.getElementById( trigger( title ).getAttribute( 'aria-controls' ) );
	const height = ( title ) => content( title ).getBoundingClientRect().height;
`;

export interface Visitor {
	/** Runs the body of a function that may use `page`, `trigger`, `content` and `height`. */
	inspect: < T >( body: string ) => Promise< T >;
	stateOf: ( title: string ) => Promise< PanelState >;
	/** The text of the focused element. */
	focused: () => Promise< string >;
	click: ( title: string ) => Promise< unknown >;
	press: Driver[ 'press' ];
}

export function visitorOf( driver: Driver ): Visitor {
	const inspect = < T >( body: string ): Promise< T > =>
		driver.evaluate(
			`( async () => { ${ FINDERS } ${ body } } )()`
		) as Promise< T >;
	const quote = JSON.stringify;

	return {
		inspect,
		press: driver.press,
		stateOf: ( title ) =>
			inspect( `return {
				expanded: trigger( ${ quote( title ) } ).getAttribute( 'aria-expanded' ),
				shown: height( ${ quote( title ) } ) > 0,
			};` ),
		focused: () =>
			inspect( 'return page.activeElement.textContent.trim();' ),
		async click( title ) {
			const [ x, y ] = await inspect< [ number, number ] >( `
				const button = trigger( ${ quote( title ) } );
				// A title that is still moving would not be under the pointer.
				await Promise.allSettled( page.getAnimations().map( ( { finished } ) => finished ) );
				button.scrollIntoView( { block: 'center', behavior: 'instant' } );
				const box = button.getBoundingClientRect();
				return [ box.x + box.width / 2, box.y + box.height / 2 ].map( Math.round );
			` );
			return driver.click( x, y );
		},
	};
}
