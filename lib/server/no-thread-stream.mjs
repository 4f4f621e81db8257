// Stands in for a part of pino that Next cannot bundle; see next.config.mjs.
export {};
