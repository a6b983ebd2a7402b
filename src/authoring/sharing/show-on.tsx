/**
 * The controls of the “Show on” rule.
 */
import apiFetch from '@wordpress/api-fetch';
import { Button, CheckboxControl, TextControl } from '@wordpress/components';
import { useDebouncedInput } from '@wordpress/compose';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { closeSmall } from '@wordpress/icons';

import { Message } from '../ui/review';
import { ChoiceLabel, Choices } from './choices';
import type { Choice } from './choices';
import { isRuleSet } from './rule';
import type { Rule } from './rule';
import { facts, reasonFor } from './site';

interface Query {
	kind: keyof Rule;
	search?: string;
	include?: number[];
}

// While a new query is under way, this keeps the answer to the last.
function useChoices< Id = number >(
	query?: Query
): { choices?: Array< Choice< Id > >; problem?: string } {
	const [ result, setResult ] = useState( {} );
	const json = query && JSON.stringify( query );
	useEffect( () => {
		let isCurrent = true;
		if ( json ) {
			// It is a POST because a long list of ids would not fit in an address.
			apiFetch( {
				path: '/pleat/v1/show-on-choices',
				method: 'POST',
				data: JSON.parse( json ),
			} )
				.then(
					( choices ) => ( { choices } ),
					( error ) => ( { problem: reasonFor( error ) } )
				)
				.then( ( answer ) => isCurrent && setResult( answer ) );
		}
		return () => {
			isCurrent = false;
		};
	}, [ json ] );
	return json ? result : {};
}

function PostTypes( {
	chosen,
	onChange,
}: {
	chosen: string[];
	onChange: ( chosen: string[] ) => void;
} ): JSX.Element {
	const { choices, problem } = useChoices< string >( { kind: 'postTypes' } );
	// A post type whose plugin is off stays in the rule, under its internal name.
	const names = new Map( choices?.map( ( { id, name } ) => [ id, name ] ) );
	const types = choices
		? [ ...new Set( [ ...names.keys(), ...chosen ] ) ]
		: [];

	return (
		<>
			<Message status="error" text={ problem } />
			{ types.map( ( type ) => (
				<CheckboxControl
					__nextHasNoMarginBottom
					key={ type }
					label={ names.get( type ) ?? type }
					checked={ chosen.includes( type ) }
					onChange={ ( isOn ) =>
						onChange(
							isOn
								? [ ...chosen, type ]
								: chosen.filter( ( each ) => each !== type )
						)
					}
				/>
			) ) }
		</>
	);
}

function Finder( {
	kind,
	label,
	chosen,
	onChange,
}: {
	kind: 'terms' | 'posts';
	label: string;
	chosen: number[];
	onChange: ( chosen: number[] ) => void;
} ): JSX.Element {
	const fieldRef = useRef< HTMLInputElement >( null );
	const [ typed, setTyped, search ] = useDebouncedInput();
	const found = useChoices( search.trim() ? { kind, search } : undefined );
	// The button that was pressed may go, so the focus returns to the field.
	const change = ( ids: number[] ): void => {
		onChange( ids );
		fieldRef.current?.focus();
	};
	const named = useChoices(
		chosen.length ? { kind, include: chosen } : undefined
	);
	const known = new Map(
		[ ...( found.choices ?? [] ), ...( named.choices ?? [] ) ].map(
			( choice ) => [ choice.id, choice ]
		)
	);

	return (
		<div className="pleat-sharing__finder">
			<TextControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				ref={ fieldRef }
				type="search"
				autoComplete="off"
				label={ label }
				placeholder={ __( 'Search by name', 'pleat' ) }
				value={ typed }
				onChange={ setTyped }
			/>
			<Message status="error" text={ found.problem ?? named.problem } />
			{ typed && found.choices && (
				<Choices
					choices={ found.choices.map( ( choice ) => ( {
						...choice,
						isDisabled: chosen.includes( choice.id ),
					} ) ) }
					onChoose={ ( { id } ) => {
						setTyped( '' );
						change( [ ...chosen, id ] );
					} }
				/>
			) }
			<ul className="pleat-sharing__chosen">
				{ chosen.map( ( id ) => {
					const choice = known.get( id ) ?? {
						id,
						name: `#${ id }`,
						detail: named.choices ? __( 'Not found', 'pleat' ) : '',
					};
					return (
						<li key={ id }>
							<ChoiceLabel { ...choice } />
							<Button
								size="small"
								icon={ closeSmall }
								label={ sprintf(
									/* translators: %s: The name of a term or a post. */
									__( 'Remove %s', 'pleat' ),
									choice.name
								) }
								onClick={ () =>
									change(
										chosen.filter( ( each ) => each !== id )
									)
								}
							/>
						</li>
					);
				} ) }
			</ul>
		</div>
	);
}

function effectOf( rule: Rule ): string {
	if ( ! isRuleSet( rule ) ) {
		return __(
			'Nothing is chosen, so these questions show only where you add them.',
			'pleat'
		);
	}
	const block = __(
		'These questions show on a post that matches any one choice, if the post or its template has an accordion with a Related Questions block in it, or the shortcode [pleat_accordion related].',
		'pleat'
	);
	return facts().hasWooCommerce
		? `${ __( 'A product that matches gets these in its Questions tab, with nothing more to do.', 'pleat' ) } ${ block }`
		: block;
}

export function ShowOn( {
	rule,
	onChange,
}: {
	rule: Rule;
	onChange: ( changes: Partial< Rule > ) => void;
} ): JSX.Element {
	return (
		<fieldset className="pleat-sharing">
			<legend>{ __( 'Show on', 'pleat' ) }</legend>
			<PostTypes
				chosen={ rule.postTypes }
				onChange={ ( postTypes ) => onChange( { postTypes } ) }
			/>
			<Finder
				kind="terms"
				label={ __( 'Categories, tags and other terms', 'pleat' ) }
				chosen={ rule.terms }
				onChange={ ( terms ) => onChange( { terms } ) }
			/>
			<Finder
				kind="posts"
				label={ __( 'Single posts and pages', 'pleat' ) }
				chosen={ rule.posts }
				onChange={ ( posts ) => onChange( { posts } ) }
			/>
			<p className="pleat-sharing__effect" role="status">
				{ effectOf( rule ) }
			</p>
		</fieldset>
	);
}
