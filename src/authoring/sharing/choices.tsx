/**
 * A list to choose from, under a search field.
 */
import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

export interface Choice< Id = number > {
	id: Id;
	name: string;
	/** What tells it from another of the same name. */
	detail: string;
	isDisabled?: boolean;
}

/** More than this are left to the search. includes/modules/shared-questions/rules/choices.php sends one more. */
const SHOWN = 20;

export const ChoiceLabel = ( { name, detail }: Choice ): JSX.Element => (
	<span className="pleat-sharing__choice">
		<bdi>{ name || __( '(no title)', 'pleat' ) }</bdi>{ ' ' }
		<small>{ detail }</small>
	</span>
);

export function Choices( {
	choices,
	onChoose,
}: {
	choices: Choice[];
	onChoose: ( choice: Choice ) => void;
} ): JSX.Element {
	return (
		<div className="pleat-sharing__choices">
			<ul>
				{ choices.slice( 0, SHOWN ).map( ( choice ) => (
					<li key={ choice.id }>
						<Button
							__next40pxDefaultSize
							accessibleWhenDisabled
							disabled={ choice.isDisabled }
							onClick={ () => onChoose( choice ) }
						>
							<ChoiceLabel { ...choice } />
						</Button>
					</li>
				) ) }
			</ul>
			<p role="status">
				{ ! choices.length && __( 'Nothing matches.', 'pleat' ) }
				{ choices.length > SHOWN &&
					__( 'There are more. Type to narrow the list.', 'pleat' ) }
			</p>
		</div>
	);
}
