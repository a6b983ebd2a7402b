// The package publishes no types.
declare module '@wordpress/commands' {
	export function useCommandLoader( loader: {
		name: string;
		hook: () => { commands: object[]; isLoading: boolean };
	} ): void;
}
