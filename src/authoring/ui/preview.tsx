import { speak } from '@wordpress/a11y';
import { Notice } from '@wordpress/components';
import { useEffect } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import type { Imported } from '../tables/files';

// The preview has room for about two lines.
const shortened = ( text: string ): string =>
	text.length > 160 ? `${ [ ...text ].slice( 0, 160 ).join( '' ) }…` : text;

/** Shows the panels that a file would add. */
export function Preview( { summaries, notes }: Imported ): JSX.Element {
	const { length } = summaries;
	const found = sprintf(
		/* translators: %d: A number of questions. */
		_n( '%d question found', '%d questions found', length, 'pleat' ),
		length
	);
	useEffect( () => speak( found ), [ found, summaries ] );

	return (
		<>
			{ notes.length > 0 && (
				<Notice status="info" isDismissible={ false }>
					{ notes.join( ' ' ) }
				</Notice>
			) }
			<div
				className="pleat-import__preview"
				role="region"
				aria-label={ found }
				tabIndex={ 0 }
			>
				<ol>
					{ summaries.map( ( { question, answer }, index ) => (
						<li key={ index }>
							<strong dir="auto">
								{ shortened( question ) ||
									__( '(No title)', 'pleat' ) }
							</strong>
							<span dir="auto">
								{ shortened( answer ) ||
									__( '(No answer yet)', 'pleat' ) }
							</span>
						</li>
					) ) }
				</ol>
			</div>
		</>
	);
}
