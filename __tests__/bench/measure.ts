import { readdirSync, readFileSync } from "node:fs";
import { MiB } from "../support/files";

function read(file) {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

function processTree(pid) {
  const threads = read(`/proc/${pid}/status`) ? readdirSync(`/proc/${pid}/task`) : [];
  const children = threads.flatMap((thread) =>
    read(`/proc/${pid}/task/${thread}/children`).split(" "),
  );
  return [pid, ...children.filter(Boolean).flatMap(processTree)];
}

/** Resident memory that is not mapped program files: heaps, buffers and shared segments. */
export function memoryOf(pids) {
  const fields = pids.flatMap(
    (pid) => read(`/proc/${pid}/status`).match(/(?<=^Rss(Anon|Shmem):\s+)\d+/gm) ?? [],
  );
  return fields.reduce((sum, kib) => sum + kib * 1024, 0);
}

/** A gauge for a process and its descendants. It lists them once a second, since that takes from the cores. */
export function memoryOfTree(pid) {
  let [pids, listedAt] = [[], -Infinity];
  return () => {
    if (performance.now() - listedAt > 1000)
      [pids, listedAt] = [processTree(pid), performance.now()];
    return memoryOf(pids);
  };
}

/** Runs `work`, sampling each gauge ten times a second. Returns its seconds, and each peak in MiB. */
export async function measure(gauges, work) {
  const peaks = {};
  const sample = () => {
    for (const [name, gauge] of Object.entries(gauges))
      peaks[name] = Math.max(peaks[name] ?? 0, gauge() / MiB);
  };
  const timer = setInterval(sample, 100);
  const started = performance.now();
  const result = await work().finally(() => clearInterval(timer));
  const seconds = (performance.now() - started) / 1000;
  sample();
  return { result, seconds, peaks };
}

/** A gauge that reads zero now. */
export function aboveIdle(gauge) {
  const idle = gauge();
  return () => gauge() - idle;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const round = (value, digits = 2) => Number(value.toFixed(digits));

/** Prints a figure beside its target. A miss fails the run. */
export function verdict(name, value, target, isMet) {
  console.log(`${isMet ? "met   " : "MISSED"} ${name}: ${value} (target ${target})`);
  if (!isMet) process.exitCode = 1;
}
