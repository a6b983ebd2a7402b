/**
 * Recognises the usual ways in which HTML hides something.
 */

/** `sometimes` covers some screen sizes, print, and all but screen readers. */
export type Hiding = 'always' | 'sometimes' | undefined;

// These are the classes of Bootstrap, Tailwind, Bulma, Foundation and WordPress.
const HIDES = /^(d-none|hidden|hide|invisible|is-hidden|is-invisible)$/;
const SHOWS_SOMETIMES =
	/^(d-\w+-(?!none)[\w-]+|\w+:(block|flex|grid|inline.*))$/;
const HIDES_SOMETIMES =
	/^(d-\w+-none|\w+:hidden|(is-)?hidden-[\w-]+|visible-[\w-]+|(hide|show)-(for|on)-[\w-]+|sr-only|visually-hidden|screen-reader-text)$/;

const HIDING_STYLE =
	/(^|;)\s*(display\s*:\s*none|visibility\s*:\s*(hidden|collapse)|opacity\s*:\s*0|mso-hide\s*:\s*all)\s*(!\s*important\s*)?(;|$)/i;

export function hidingByClass( classes: string ): Hiding {
	const has = ( pattern: RegExp ): boolean =>
		classes.split( /\s+/ ).some( ( name ) => pattern.test( name ) );
	if ( has( HIDES ) ) {
		return has( SHOWS_SOMETIMES ) ? 'sometimes' : 'always';
	}
	return has( HIDES_SOMETIMES ) ? 'sometimes' : undefined;
}

export function hidingOf( element: Element ): Hiding {
	// `until-found` is a closed panel, which the browser opens on a search.
	const hidden = element.getAttribute( 'hidden' ) ?? 'until-found';
	return hidden !== 'until-found' ||
		HIDING_STYLE.test( element.getAttribute( 'style' ) ?? '' )
		? 'always'
		: hidingByClass( element.getAttribute( 'class' ) ?? '' );
}

/** Tells how an element is hidden, by itself or by any element around it. */
export function inheritedHidingOf( element: Element | null ): Hiding {
	if ( ! element ) {
		return undefined;
	}
	const [ own, outer ] = [
		hidingOf( element ),
		inheritedHidingOf( element.parentElement ),
	];
	return outer === 'always' ? outer : ( own ?? outer );
}
