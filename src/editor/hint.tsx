import type { ReactNode } from 'react';

// A note to the author in the canvas. Visitors never see it.
export function Hint( { children }: { children: ReactNode } ): JSX.Element {
	return (
		<div
			className="pleat-editor-hint"
			role="note"
			contentEditable={ false }
		>
			{ children }
		</div>
	);
}
