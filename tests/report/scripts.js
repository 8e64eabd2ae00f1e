import { spawnSync } from 'node:child_process';

const DRIVERS = new URL('../harness/bundlers/index.js', import.meta.url).href;

/** Runs builds with one of the harness's drivers in a process of their own, to see what that prints. */
export function buildInProcess(driver, root, jobs, env = {}) {
	const script = `
		const [url, name, root, jobs] = JSON.parse(process.argv[1]);
		const driver = Object.values(await import(url)).find((one) => one.name === name);
		for (const job of jobs) await driver.build(root, job);`;
	const task = JSON.stringify([DRIVERS, driver.name, root, jobs]);
	return spawnSync(process.execPath, ['--input-type=module', '--eval', script, task], {
		env: { ...process.env, ...env },
		encoding: 'utf8',
	});
}
