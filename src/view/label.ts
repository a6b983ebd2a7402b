// Gives a button the label for a state. Markup that has only one keeps it.
export function switchLabel( button: HTMLElement, open: boolean ): void {
	const label = button.dataset[ open ? 'openLabel' : 'closedLabel' ];
	if ( label && label !== button.textContent ) {
		button.textContent = label;
	}
}
