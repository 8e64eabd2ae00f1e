import { spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';

// The shell leads the process group, and ends it when its input closes. That also happens when the
// test process is killed, so no server outlives a run.
const SUPERVISE = '("$@"; kill -KILL 0) & read _; kill -KILL 0';

/** Serves `root` with PHP's own web server on a free port. */
export async function startServer(php, root, env, flags, attempts = 3) {
	const address = `127.0.0.1:${await freePort()}`;
	const args = [...flags, '-d', 'realpath_cache_size=0', '-S', address, '-t', root];
	const server = spawn('sh', ['-c', SUPERVISE, 'sh', php, ...args], {
		env: { ...env, PHP_CLI_SERVER_WORKERS: '4' },
		stdio: ['pipe', 'ignore', 'pipe'],
		detached: true,
	});
	const closed = once(server, 'close');

	let log = '';
	const listening = new Promise((resolve) => {
		server.stderr.on('data', function read(text) {
			log += text;
			if (!log.includes(') started')) return;
			server.stderr.off('data', read).resume();
			resolve(true);
		});
	});
	if (!(await Promise.race([listening, closed.then(() => false)]))) {
		// Another process may have taken the port in the meantime.
		if (attempts > 1) return startServer(php, root, env, flags, attempts - 1);
		throw new Error(`PHP's web server did not start.\n${log}`);
	}
	return {
		url: `http://${address}`,
		async stop() {
			server.stdin.end();
			await closed;
		},
	};
}

export async function freePort() {
	const probe = net.createServer().listen(0, '127.0.0.1');
	await once(probe, 'listening');
	const { port } = probe.address();
	await once(probe.close(), 'close');
	return port;
}
