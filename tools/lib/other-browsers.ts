import { install } from './apt';
import { which } from './which';

export function findFirefox(): string | undefined {
	return process.env.PLEAT_FIREFOX || which( 'firefox-esr', 'firefox' );
}

export function ensureFirefox(): void {
	if ( ! findFirefox() ) {
		install( 'Firefox', [ 'firefox-esr' ] );
	}
}

export function ensureWebKit(): void {
	if (
		! [ 'WebKitWebDriver', 'xvfb-run', 'xauth' ].every( ( name ) =>
			which( name )
		)
	) {
		install( 'WebKit or its virtual display', [
			'webkit2gtk-driver',
			'xvfb',
			'xauth',
		] );
	}
}
