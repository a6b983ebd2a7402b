import { Button } from '@wordpress/components';
import { useRef } from '@wordpress/element';
import { reset } from '@wordpress/icons';
import type { ReactNode } from 'react';

// In the sidebar: a button that shows what is chosen and opens its picker, and one that clears it.
export function PickerRow( {
	preview,
	children,
	onOpen,
	isOpen,
	clearLabel,
	onClear,
}: {
	preview: ReactNode;
	children: ReactNode;
	onOpen: () => void;
	isOpen?: boolean;
	clearLabel: string;
	/** Absent while nothing is chosen. */
	onClear?: () => void;
} ): JSX.Element {
	const openerRef = useRef< HTMLButtonElement >( null );

	return (
		<div className="pleat-editor-picker">
			<Button
				__next40pxDefaultSize
				ref={ openerRef }
				aria-expanded={ isOpen }
				onClick={ onOpen }
			>
				<span className="pleat-editor-picker__preview">
					{ preview }
				</span>
				<span className="pleat-editor-picker__text">{ children }</span>
			</Button>
			{ onClear && (
				<Button
					size="small"
					icon={ reset }
					label={ clearLabel }
					onClick={ () => {
						onClear();
						openerRef.current?.focus();
					} }
				/>
			) }
		</div>
	);
}
