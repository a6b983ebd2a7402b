import { Button, Card, CardHeader } from '@wordpress/components';
import { useInstanceId } from '@wordpress/compose';
import type { ComponentProps, ReactNode } from 'react';

interface Props {
	/** Links to the section use this id. */
	anchor?: string;
	title: string;
	description?: string;
	actions?: ReactNode;
	children: ReactNode;
}

export function Section( {
	anchor,
	title,
	description,
	actions,
	children,
}: Props ): JSX.Element {
	const id = useInstanceId( Section, 'pleat-convert-section' );
	return (
		<Card
			as="section"
			id={ anchor }
			className="pleat-convert__section"
			aria-labelledby={ id }
		>
			<CardHeader className="pleat-convert__header">
				<div>
					<h2 id={ id }>{ title }</h2>
					{ description && <p>{ description }</p> }
				</div>
				{ actions && (
					<div className="pleat-convert__actions">{ actions }</div>
				) }
			</CardHeader>
			{ children }
		</Card>
	);
}

/** This button keeps the focus while it is disabled by the job that it started. */
export const ActionButton = (
	props: ComponentProps< typeof Button >
): JSX.Element => (
	<Button
		__next40pxDefaultSize
		accessibleWhenDisabled
		{ ...( props as object ) }
	/>
);
