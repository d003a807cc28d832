/** Gives the milliseconds since it was made. `performance.now` would do, but takes two of them to load. */
export function stopwatch(): () => number {
  const start = process.uptime();
  return () => (process.uptime() - start) * 1000;
}
