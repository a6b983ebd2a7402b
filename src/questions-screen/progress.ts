/**
 * Asks for one batch of the index after another, and shows how far it has got.
 */
interface Progress {
	done: number;
	total: number;
	text: string;
	isBuilt: boolean;
}

// A post that cannot be read may end a request. The next one starts after that post.
const MAX_FAILURES_IN_A_ROW = 3;

async function nextBatch( url: string ): Promise< Progress | undefined > {
	try {
		const response = await fetch( url, { method: 'POST' } );
		return response.ok ? await response.json() : undefined;
	} catch {
		return undefined;
	}
}

async function build( notice: HTMLElement ): Promise< void > {
	const bar = notice.querySelector( 'progress' )!;
	const label = notice.querySelector( 'label' )!;

	for ( let failures = 0; failures < MAX_FAILURES_IN_A_ROW; ) {
		const progress = await nextBatch( notice.dataset.url! );
		failures = progress ? 0 : failures + 1;
		if ( progress ) {
			bar.max = progress.total;
			bar.value = progress.done;
			label.textContent = progress.text;
		}
		if ( progress?.isBuilt ) {
			// Someone who is filling in a field keeps it, and has the link to refresh the list.
			if ( ! document.querySelector( 'input:focus, select:focus' ) ) {
				location.reload();
			}
			return;
		}
	}

	notice.classList.replace( 'notice-info', 'notice-error' );
	label.textContent = notice.dataset.failure!;
}

document
	.querySelectorAll< HTMLElement >( '.pleat-questions__progress' )
	.forEach( build );
