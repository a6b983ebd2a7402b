import type { ReactNode } from 'react';

// A note to the author in the canvas: a warning, unless neutral. Visitors never see it.
export function Hint( {
	children,
	isNeutral,
}: {
	children: ReactNode;
	isNeutral?: boolean;
} ): JSX.Element {
	return (
		<div
			className={ `pleat-editor-hint${ isNeutral ? ' is-neutral' : '' }` }
			role="note"
			contentEditable={ false }
		>
			{ children }
		</div>
	);
}
