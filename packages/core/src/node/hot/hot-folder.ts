import { createHash, randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { type Finding, formatFinding } from '../../base/finding';
import { DEV_FOLDER, DIVERTING_PHP } from '../../features/hot/php';
import { BUILT_PHP, HOT_FOLDER, type State, type Update } from '../../features/hot/protocol';
import { createHost } from '../host';
import { withLock } from '../output/lock';
import { isSuperseded, Pulse } from './pulse';
import * as fs from 'node:fs';

/** A page that has missed more updates than this reloads. */
const KEPT_UPDATES = 10;

const RUNTIME = {
	'client.js': '../lib/hot-client.js',
	'hot-pulse.php': 'hot-pulse.php',
	'locate.php': 'locate.php',
	// Last, since it includes the others.
	'hot-load.php': 'hot-load.php',
};

const md5 = (content: string | Uint8Array) => createHash('md5').update(content).digest('hex');

/** What a watching process tells the pages that use one output folder. Nothing is written before `publish`. */
export class HotFolder {
	/** Tells this output folder from the others on a page. */
	readonly key: string;
	/** Where a dev server writes what build.php is to register in place of the built files. */
	readonly devDir: string;
	readonly #outputDir: string;
	readonly #dir: string;
	readonly #run = randomUUID();
	readonly #started = Date.now();
	readonly #styles: State['styles'] = {};
	readonly #php = new Set<string>();
	#updates: State['updates'] = [];
	#serial = 0;
	#pulse: Pulse | undefined;

	/** `outputDir` is absolute. */
	constructor(outputDir: string) {
		this.#outputDir = outputDir;
		this.#dir = join(outputDir, HOT_FOLDER);
		this.devDir = join(outputDir, DEV_FOLDER);
		this.key = md5(outputDir).slice(0, 8);
	}

	/** A stylesheet between two comments, by which the client finds a copy that WordPress has inlined. */
	markStylesheet(css: string, file: string): string {
		const tag = this.#tagOf(file);
		// `@charset` counts only at the very start. No line is added before the rules, for the source map.
		return `${css.replace(/^\uFEFF?(?:@charset "[^"]*";)?/, `$&/*<${tag}>*/`)}/*</${tag}>*/\n`;
	}

	/** Shows these findings in place of the earlier ones, and has the pages apply an update. */
	publish(findings: Finding[], { styles = {}, php = [], ...update }: Update = {}): void {
		for (const [file, css] of Object.entries(styles)) {
			this.#styles[file] = { version: md5(css).slice(0, 12), tag: this.#tagOf(file) };
		}
		for (const file of php) this.#php.add(file);
		const [run, serial] = [this.#run, ++this.#serial];
		this.#updates = [...this.#updates, { ...update, serial }].slice(-KEPT_UPDATES);

		if (this.#isSuperseded()) return;

		const isNew = !this.#pulse || !fs.existsSync(join(this.#dir, 'hot-load.php'));
		if (isNew) this.#install();
		const shown = findings.map((one) => ({ severity: one.severity, text: formatFinding(one) }));
		const state: State = {
			run,
			serial,
			findings: shown,
			styles: this.#styles,
			updates: this.#updates,
		};
		replace(join(this.#dir, 'state.json'), JSON.stringify(state));

		const place = md5(`${hostname()}\n${fs.realpathSync(this.#dir)}`);
		const data = {
			key: this.key,
			started: this.#started,
			run,
			serial,
			php: [...this.#php],
			pid: process.pid,
			place,
		};
		const file = join(this.#dir, 'pulse.json');
		if (isNew) replace(file, JSON.stringify({ ...data, beat: Date.now() }));
		(this.#pulse ??= new Pulse(file, data)).set(data);
	}

	/** Has build.php register what is in `devDir`, for as long as this process runs. */
	divert(): void {
		const [file, built] = this.#buildFiles();
		withLock(this.#outputDir, fs, () => {
			if (this.#isDiverted()) return;
			if (fs.existsSync(file)) fs.copyFileSync(file, built);
			replace(file, DIVERTING_PHP);
		});
	}

	/** Leaves an empty pulse, by which open pages wait quietly for the next process. */
	close(): void {
		if (!this.#pulse) return;
		this.#pulse.stop();
		this.#pulse = undefined;
		if (this.#isSuperseded()) return;
		const [file, built] = this.#buildFiles();
		// Without a build to go back to, the plugin still needs a build.php to include.
		if (fs.existsSync(built))
			withLock(this.#outputDir, fs, () => this.#isDiverted() && fs.renameSync(built, file));
		if (!fs.existsSync(this.#dir)) return;
		replace(join(this.#dir, 'pulse.json'), '{}');
		for (const name of fs.readdirSync(this.#dir)) {
			if (name !== 'pulse.json') fs.rmSync(join(this.#dir, name), { recursive: true, force: true });
		}
	}

	#install(): void {
		const host = createHost(this.#outputDir);
		fs.mkdirSync(this.#dir, { recursive: true });
		for (const [name, source] of Object.entries(RUNTIME)) {
			replace(join(this.#dir, name), host.readRuntime(source));
		}
	}

	#buildFiles(): [string, string] {
		return [join(this.#outputDir, 'build.php'), join(this.#outputDir, BUILT_PHP)];
	}

	#isSuperseded(): boolean {
		return isSuperseded(
			() => fs.readFileSync(join(this.#dir, 'pulse.json'), 'utf8'),
			this.#started,
		);
	}

	#isDiverted(): boolean {
		const [file] = this.#buildFiles();
		return fs.existsSync(file) && fs.readFileSync(file, 'utf8').includes(BUILT_PHP);
	}

	#tagOf(file: string): string {
		return `hot-${md5(`${this.key} ${file}`).slice(0, 12)}`;
	}
}

/** A request never meets half a file. */
function replace(path: string, content: string): void {
	fs.writeFileSync(`${path}.${process.pid}.draft`, content);
	fs.renameSync(`${path}.${process.pid}.draft`, path);
}
