<?php
/**
 * Rendered HTML, to be asked about.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use DOMDocument;
use DOMXPath;

/**
 * Queries are XPath, in which `class(NAME)` tests for a class: `//p[class(note)]/@id`.
 */
final class Html {
	public string $source;

	private DOMXPath $xpath;

	public function __construct( string $source ) {
		$this->source = $source;

		$document = new DOMDocument();
		$document->loadHTML( '<?xml encoding="utf-8">' . ( '' === $source ? '<body>' : $source ), LIBXML_NOERROR | LIBXML_NOWARNING | LIBXML_PARSEHUGE );
		$this->xpath = new DOMXPath( $document );
	}

	/**
	 * @return string[] The value of each attribute that the query finds, or the text of each element, exactly.
	 */
	public function values( string $query ): array {
		$query = preg_replace( '/\bclass\(([\w-]+)\)/', 'contains(concat(" ",normalize-space(@class)," ")," $1 ")', $query );
		return array_column( iterator_to_array( $this->xpath->query( $query ) ), 'textContent' );
	}

	/**
	 * @return string[] The same, with white space collapsed as on screen.
	 */
	public function texts( string $query ): array {
		return array_map( fn( string $text ): string => trim( preg_replace( '/[ \t\r\n]+/', ' ', $text ) ), $this->values( $query ) );
	}

	/**
	 * All of the body's text, hidden or not.
	 */
	public function text(): string {
		return $this->texts( '//body' )[0];
	}

	public function json( string $query ): array {
		return array_map( fn( string $json ) => json_decode( $json, true, 512, JSON_THROW_ON_ERROR ), $this->values( $query ) );
	}

	public function count( string $query ): int {
		return count( $this->values( $query ) );
	}

	/**
	 * @return string[] The titles of the open panels.
	 */
	public function open_titles(): array {
		return $this->texts( '//*[class(wp-block-pleat-panel)][@data-state="open"]/*/button[@aria-expanded="true"]' );
	}

	public function radio_labels(): array {
		return $this->texts( '//*[@role="radiogroup"]//label[input[@type="radio"]]/*[class(wp-block-pleat-option__label)]' );
	}

	public function duplicate_ids(): array {
		$ids = $this->values( '//@id' );
		return array_values( array_diff_key( $ids, array_unique( $ids ) ) );
	}

	/**
	 * Whether every tag that is opened is closed, in order. A parser would hide that.
	 */
	public function is_balanced(): bool {
		preg_match_all( '/<(\/?)([a-z]\w*+)(?:"[^"]*+"|\'[^\']*+\'|[^\'">]++)*+>/', strtolower( $this->source ), $tags, PREG_SET_ORDER );

		$open = array();
		foreach ( $tags as list( , $closer, $name ) ) {
			if ( ! $closer && ! in_array( $name, array( 'br', 'wbr', 'img', 'input', 'link' ), true ) ) {
				$open[] = $name;
			} elseif ( $closer && array_pop( $open ) !== $name ) {
				return false;
			}
		}
		return ! $open;
	}
}
