/** All that can be reached from `starts`, nearest first. */
export function reach<T>(starts: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
	const seen = new Set(starts);
	// A Set's iterator also visits what is added on the way, which makes it the queue.
	for (const item of seen) for (const other of next(item)) seen.add(other);
	return seen;
}

/** One closed way through the graph, first item repeated last, or `undefined` if it has none. */
export function findCycle<T>(edges: Map<T, T[]>): T[] | undefined {
	const cleared = new Set<T>();
	for (const start of edges.keys()) {
		const way = [{ item: start, next: 0 }];
		const open = new Set([start]);
		for (let top = way.at(-1); top; top = way.at(-1)) {
			const other = edges.get(top.item)?.[top.next++];
			if (other === undefined) {
				cleared.add(top.item);
				open.delete(top.item);
				way.pop();
			} else if (open.has(other)) {
				const items = way.map(({ item }) => item);
				return [...items.slice(items.indexOf(other)), other];
			} else if (!cleared.has(other)) {
				open.add(other);
				way.push({ item: other, next: 0 });
			}
		}
	}
	return undefined;
}

/** All that `root` leads to, each after all that it leads to. It is the order in which ES modules run. */
export function postOrder<T>(root: T, next: (item: T) => readonly T[]): T[] {
	const order: T[] = [];
	const seen = new Set([root]);
	const stack = [{ item: root, rest: next(root).values() }];
	for (let top = stack.at(-1); top; top = stack.at(-1)) {
		const { done, value } = top.rest.next();
		if (done) {
			order.push(top.item);
			stack.pop();
		} else if (!seen.has(value)) {
			seen.add(value);
			stack.push({ item: value, rest: next(value).values() });
		}
	}
	return order;
}
