// All that the model uses beyond ECMAScript. Browsers, workers and Node all have it.
declare const console: { debug(...data: unknown[]): void; error(...data: unknown[]): void };
