/**
 * Fits jsdom to WordPress's packages. This runs before each test file.
 */
window.matchMedia ??= ( media ) =>
	Object.assign( new EventTarget(), {
		media,
		matches: false,
		onchange: null,
		addListener() {},
		removeListener() {},
	} );

// WordPress prints a block's whole definition here each time that it reads older markup.
// eslint-disable-next-line no-console
console.info = () => {};
