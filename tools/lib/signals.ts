/** Makes Ctrl-C clean up like a normal exit. */
import { interruptForeground } from './processes';

// Node skips `exit` listeners when a signal ends it, unless it is told to exit.
for ( const signal of [ 'SIGINT', 'SIGTERM', 'SIGHUP' ] ) {
	process.on( signal, async () => {
		await interruptForeground();
		process.exit( 130 );
	} );
}
