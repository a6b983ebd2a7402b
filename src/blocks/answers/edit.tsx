import {
	BlockControls,
	HeadingLevelDropdown,
	useBlockProps,
} from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { LabelField } from '../../editor/label-field';

type Level = 2 | 3 | 4 | 5;
type AnswersProps = BlockEditProps< { heading?: string; headingLevel: Level } >;

// Stands for a panel that the server will fill. Only the first has content.
function SamplePanel( {
	title,
	children,
}: {
	title: string;
	children?: JSX.Element;
} ): JSX.Element {
	return (
		<div className="wp-block-pleat-panel">
			<div className="wp-block-pleat-panel__heading">
				<span
					className={ `wp-block-pleat-panel__trigger${ children ? ' is-open' : '' }` }
				>
					{ title }
				</span>
			</div>
			{ children && (
				<div className="wp-block-pleat-panel__body">{ children }</div>
			) }
		</div>
	);
}

export function Edit( {
	attributes: { heading, headingLevel },
	setAttributes,
}: AnswersProps ): JSX.Element {
	const Heading = `h${ headingLevel }` as const;

	return (
		<section { ...useBlockProps() }>
			<BlockControls group="block">
				<HeadingLevelDropdown
					options={ [ 2, 3, 4, 5 ] }
					value={ headingLevel }
					onChange={ ( level ) =>
						setAttributes( { headingLevel: level as Level } )
					}
				/>
			</BlockControls>
			<Heading className="wp-block-pleat-answers__heading wp-block-heading">
				<LabelField
					identifier="heading"
					className="pleat-editor-label"
					label={ __( 'Heading', 'pleat' ) }
					fallback={ __( 'Answers', 'pleat' ) }
					value={ heading }
					onChange={ ( text ) => setAttributes( { heading: text } ) }
				/>
			</Heading>
			<div className="wp-block-pleat-accordion">
				<SamplePanel
					title={ __( 'The question that matches best', 'pleat' ) }
				>
					<p>
						{ __(
							'Its answer, with a link to its page. Visitors see this block when a question matches their search, and answers are turned on under Tools > Questions.',
							'pleat'
						) }
					</p>
				</SamplePanel>
				<SamplePanel title={ __( 'A second question', 'pleat' ) } />
				<SamplePanel title={ __( 'A third question', 'pleat' ) } />
			</div>
		</section>
	);
}
