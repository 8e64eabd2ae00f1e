import { fail, messageOf } from './finding';

/** Runs one of the user's callbacks, so that its failure names the option and the input. */
export function callUserCode<T>(option: string, input: string, call: () => T): T {
	try {
		return call();
	} catch (error) {
		return fail(
			{
				code: 'callback-failed',
				message: `${option} threw for "${input}": ${messageOf(error)}`,
				remedies: [`Fix ${option}, or return undefined from it for what it does not handle.`],
			},
			error,
		);
	}
}
