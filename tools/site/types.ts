import type { Runtime } from './runtime';
import type { Release } from './wordpress';

export interface SiteOptions {
	/** A free one by default. */
	port?: number;
	release?: Release;
	/** Where to keep the site between runs. Without it, `stop` deletes it. */
	keepIn?: string;
}

export interface Site {
	url: string;
	runtime: Runtime;
	/** The folder that holds `wp-content`. */
	dir: string;
	/** WordPress's version and how it is served, for people to read. */
	description: string;
	/** Also runs when the process exits. */
	stop: () => void;
}
