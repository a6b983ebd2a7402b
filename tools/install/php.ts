import { capture, which } from '../lib/processes';
import { canInstall, install } from './apt';

/** Each extension the local site uses, and the Debian package that has it. */
const EXTENSIONS = {
	pdo_sqlite: 'php-sqlite3',
	dom: 'php-xml',
	mbstring: 'php-mbstring',
	zip: 'php-zip',
	gd: 'php-gd',
	curl: 'php-curl',
};

export const HOW_TO_GET_PHP =
	'On Debian or Ubuntu: sudo apt-get install php-cli php-sqlite3 php-xml php-mbstring php-zip';

function loadedExtensions(): string[] {
	return which( 'php' ) ? capture( [ 'php', '-m' ] ).split( /\s+/ ) : [];
}

export const hasExtension = ( name: string ): boolean =>
	loadedExtensions().includes( name );

/** WordPress gets by without the other extensions, but not without this one. */
export function hasPhp(): boolean {
	return hasExtension( 'pdo_sqlite' );
}

/** Installs PHP and its extensions, where they are missing and it may. */
export function installPhpIfAllowed(): void {
	const loaded = loadedExtensions();
	const missing = Object.entries( EXTENSIONS )
		.filter( ( [ extension ] ) => ! loaded.includes( extension ) )
		.map( ( [ , debianPackage ] ) => debianPackage );
	if ( missing.length > 0 && canInstall() ) {
		install( 'PHP or an extension', [ 'php-cli', ...missing ] );
	}
}

export function requirePhp(): void {
	installPhpIfAllowed();
	if ( ! hasPhp() ) {
		throw new Error( `This needs PHP with SQLite. ${ HOW_TO_GET_PHP }` );
	}
}
