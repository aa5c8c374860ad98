"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_analysis = require("./analysis.cjs");
const require_extras = require("./extras.cjs");
// src/engine/analysis/worker.ts
async function serve(port) {
	const send = (message) => port.postMessage(message);
	const parser = await require_analysis.loadParser();
	const unpack = require_extras.createUnpacker();
	const snapshots = [];
	port.on("message", ({ newSnapshots, snapshot = -1, previous = -1, ...job }) => {
		snapshots.push(...newSnapshots.map(unpack));
		const { source, analysis } = require_analysis.runJob({
			...job,
			snapshot: snapshots[snapshot],
			previous: snapshots[previous]
		}, parser);
		send({
			text: source.text,
			analysis
		});
	});
	send("ready");
}
exports.serve = serve;
