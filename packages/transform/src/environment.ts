/** `process.env` as a plain object, which its own prototype keeps it from being. Else the value. */
export function openEnvironment(value: unknown): unknown {
  const env = (globalThis as { process?: { env?: object } }).process?.env;
  return env && value === env ? { ...env } : value;
}
