<?php
/**
 * What Search, Radio Group and Listbox share: a label, and a way to filter an accordion.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * A field always has a label, so an empty one gets the fallback.
 *
 * @param array<string, string> $attributes The element's.
 * @param bool                  $hidden     Whether only screen readers get it.
 */
function field_label( string $tag, array $attributes, ?string $label, string $fallback, bool $hidden ): string {
	$attributes['class']       = 'pleat-field__label';
	$attributes['data-hidden'] = $hidden;
	return ( $hidden ? use_styles( 'hidden-label' ) : '' ) . "<$tag" . html_attributes( $attributes ) . '>' . text( '' === typed_text( $label ) ? $fallback : $label ) . "</$tag>\n";
}

/**
 * Whether a field has an accordion to filter. In one of that accordion's
 * panels it is part of an answer, such as a form, and would hide itself.
 *
 * @param string|null $target The anchor that it is aimed at.
 */
function can_filter( ?string $target ): bool {
	$state = page()->accordions()->current();
	while ( $state && null !== $target && id_from_anchor( $state->attributes()['anchor'] ) !== $target ) {
		$state = $state->outer();
	}
	return $state ? ! $state->is_in_panel() : null !== $target;
}

/**
 * Loads what a field that filters needs.
 *
 * @return string For the start of the field's root.
 */
function use_filter(): string {
	use_scripts( 'view', 'filter' );
	return use_styles( 'filter' );
}

/**
 * Where the script shows the number of results, and the live region where it
 * says that. Screen readers only announce changes to a region that they already know.
 *
 * @param string|null $none The count's text for no result, if it is not the usual one.
 */
function status_html( ?string $none = null ): string {
	$attributes = array(
		'class'         => 'pleat-field__status',
		// It gets the role `status` with its text, but is spoken only once the typing stops.
		'aria-live'     => 'off',
		'data-messages' => wp_json_encode(
			array(
				'empty'      => default_empty_text(),
				'closest'    => __( 'No exact answer. These come closest:', 'pleat' ),
				'otherPages' => __( 'Nothing on this page of the list matches. Try its other pages.', 'pleat' ),
				'forms'      => count_forms( $none ?? __( 'Nothing found', 'pleat' ) ),
			),
			JSON_UNESCAPED_UNICODE
		),
	);
	return '<div' . html_attributes( $attributes ) . '></div><div class="pleat-field__speaker screen-reader-text" aria-live="polite"></div>';
}

function default_empty_text(): string {
	return __( 'No answers match. Try other words, or widen your search.', 'pleat' );
}

/**
 * A table of the translations for every count, so that the script needs no
 * plural rules. From 100 on, a gettext rule depends on the last two digits only.
 *
 * @return array<int, array{ text: string, counts?: int[] }> The commonest form comes last, and stands for all other counts.
 */
function count_forms( string $none ): array {
	$counts = array( $none => array( 0 ) );
	for ( $count = 1; $count < 200; $count++ ) {
		/* translators: %s: The number of panels that match a search. */
		$text              = str_replace( array( '%1$s', '%d' ), '%s', _n( '%s result', '%s results', $count, 'pleat' ) );
		$counts[ $text ][] = $count;
	}
	uasort( $counts, fn( array $first, array $second ): int => count( $first ) <=> count( $second ) );

	$forms = array();
	foreach ( $counts as $text => $taken_by ) {
		$forms[] = array(
			'text'   => (string) $text,
			'counts' => $taken_by,
		);
	}
	unset( $forms[ count( $forms ) - 1 ]['counts'] );
	return $forms;
}
