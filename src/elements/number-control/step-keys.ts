const LARGE_STEP = 10;
const STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: LARGE_STEP, PageDown: -LARGE_STEP };

/** How many steps a key asks for; 0 if it is no step key. */
export function stepsFor(key: string, shiftKey: boolean): number {
  const steps = STEPS[key] ?? 0;
  return shiftKey ? Math.sign(steps) * LARGE_STEP : steps;
}
