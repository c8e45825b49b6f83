// All that the toolkit uses of Node.
declare module 'node:module' {
  export function createRequire(url: string): (id: string) => unknown;
}
