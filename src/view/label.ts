/**
 * Gives a button the label for a state.
 *
 * The server prints the other label beside the button as hidden text, where a
 * translator finds it, and the two trade places.
 */
export function switchLabel( button: HTMLElement, open: boolean ): void {
	const state = open ? 'open' : 'closed';
	const spare = button.parentNode!.querySelector< HTMLElement >(
		':scope>[data-label-for]'
	);

	if ( spare?.dataset.labelFor === state ) {
		const shown = [ ...button.childNodes ];
		button.append( ...spare.childNodes );
		spare.append( ...shown );
		spare.dataset.labelFor = open ? 'closed' : 'open';
	}

	// A theme's own markup may give the labels as attributes alone.
	const label = button.dataset[ `${ state }Label` ];
	if ( ! spare && label && label !== button.textContent ) {
		button.textContent = label;
	}
}
