import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

// With NODE_EXTRA_CA_CERTS, each Node process of either side would first spend 50 ms on certificates.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Takes turns between the sides, so that a slow minute of the machine hits them all. */
export async function interleave(rounds, sides) {
	const names = Object.keys(sides);
	const samples = Object.fromEntries(names.map((name) => [name, []]));
	// The round before the first only warms the disk cache.
	for (let round = -1; round < rounds; round++) {
		for (const name of round % 2 ? names : names.toReversed()) {
			const sample = await sides[name]();
			if (round >= 0) samples[name].push(sample);
		}
	}
	return samples;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Prints the ratio of two sides: the median of the rounds' ratios, then the least and the most. */
export function printRatio(title, tops, bottoms, unit, goal = '') {
	const ratios = tops.map((top, round) => top / bottoms[round]);
	const spread = `(${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)})`;
	const values = `${median(tops).toFixed(0)} / ${median(bottoms).toFixed(0)} ${unit}`;
	console.log(
		`${title.padEnd(52)}${median(ratios).toFixed(2).padStart(6)} ${spread.padEnd(18)}${values.padEnd(20)}${goal}`,
	);
}

/** Removes what an earlier build left, Babel's cache included. */
export function clean(root) {
	for (const folder of ['build', 'node_modules/.cache'])
		rmSync(join(root, folder), { recursive: true, force: true });
}

export function runNode(args, cwd) {
	const start = performance.now();
	const output = execFileSync(process.execPath, args, {
		cwd,
		env,
		encoding: 'utf8',
		stdio: 'pipe',
	});
	return { ms: performance.now() - start, output };
}

/** The most memory that a command and all its processes held at once, in megabytes. Linux only. */
export async function peakMemory(args, cwd) {
	const child = spawn(process.execPath, args, { cwd, env, stdio: 'ignore', detached: true });
	const exit = once(child, 'exit');
	let peak = 0;
	while (child.exitCode === null) {
		peak = Math.max(peak, residentKilobytes(child.pid));
		await setTimeout(5);
	}
	const [code] = await exit;
	if (code !== 0) throw new Error(`node ${args.join(' ')} failed.`);
	return peak / 1024;
}

function residentKilobytes(group) {
	let sum = 0;
	for (const pid of readdirSync('/proc').filter((name) => Number(name) >= group)) {
		try {
			const status = readFileSync(`/proc/${pid}/status`, 'utf8');
			const field = (name) => Number(new RegExp(`${name}:\\s*(\\d+)`).exec(status)?.[1] ?? 0);
			if (field('NSpgid') === group) sum += field('VmRSS');
		} catch {
			// It ended meanwhile.
		}
	}
	return sum;
}
