import { SelectControl } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { decodeEntities } from '@wordpress/html-entities';
import { __ } from '@wordpress/i18n';

import { PANEL, accordionOf, loopOf } from '../../editor/filtering';
import { SIZING } from '../../editor/settings';
import type { Setting } from '../../editor/settings';
import { blockSelectors, siteSelectors } from '../../editor/wordpress';
import type { BlockSelectors } from '../../editor/wordpress';
import type { AccordionAttributes, AccordionProps } from './attributes';

type Query = { query?: { postType?: string } };

const label = (): string => __( 'Topics from', 'pleat' );

// Those of the Query Loops that give this accordion panels.
function loopPostTypes( store: BlockSelectors, accordion: string ): string[] {
	const types = store
		.getBlocksByName( PANEL )
		.filter( ( panel ) => accordionOf( store, panel ) === accordion )
		.flatMap( ( panel ) => loopOf( store, panel ) ?? [] )
		.map(
			( loop ) =>
				store.getBlockAttributes< Query >( loop )?.query?.postType ??
				'post'
		);
	return [ ...new Set( types ) ];
}

function TopicTaxonomy( {
	attributes: { topicTaxonomy },
	setAttributes,
	postTypes,
}: AccordionProps & { postTypes: string[] } ): JSX.Element {
	const taxonomies = useSelect(
		( select ) => siteSelectors( select ).getTaxonomies( { per_page: -1 } ),
		[]
	);
	const options = ( taxonomies ?? [] )
		.filter(
			( { types, visibility } ) =>
				visibility?.publicly_queryable &&
				types.some( ( type ) => postTypes.includes( type ) )
		)
		.map( ( { slug, name } ) => ( {
			value: slug,
			label: decodeEntities( name ),
		} ) );
	const isListed = options.some( ( { value } ) => value === topicTaxonomy );

	return (
		<SelectControl
			{ ...SIZING }
			label={ label() }
			help={
				taxonomies && ! options.length
					? __(
							'The Query Loop’s post type has no public taxonomy.',
							'pleat'
						)
					: __(
							'Panels from the Query Loop take these as their topics.',
							'pleat'
						)
			}
			disabled={ ! options.length }
			value={ topicTaxonomy }
			options={
				isListed
					? options
					: [
							{
								value: topicTaxonomy,
								label: __( 'Choose…', 'pleat' ),
							},
							...options,
						]
			}
			onChange={ ( name ) => setAttributes( { topicTaxonomy: name } ) }
		/>
	);
}

// A list of one setting, or of none where there is no Query Loop.
export function useTopicTaxonomySetting(
	props: AccordionProps
): Setting< AccordionAttributes >[] {
	const postTypes = useSelect(
		( select ) => loopPostTypes( blockSelectors( select ), props.clientId ),
		[ props.clientId ]
	);
	return postTypes.length
		? [
				{
					name: 'topicTaxonomy',
					label: label(),
					common: true,
					control: (
						<TopicTaxonomy { ...props } postTypes={ postTypes } />
					),
				},
			]
		: [];
}
