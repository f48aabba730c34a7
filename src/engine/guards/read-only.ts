export function refuseChange(name: string): never {
  throw new Error(`${name} belongs to the harness, and a solver may only read it; keep a count of your own instead`);
}

/** Follows `counts` as they rise, and cannot change them. */
export function readOnlyView<Counts extends object>(name: string, counts: Counts): Readonly<Counts> {
  const refuse = (_: Counts, key: string | symbol): never => refuseChange(`${name}.${String(key)}`);
  return new Proxy(counts, { set: refuse, deleteProperty: refuse, defineProperty: refuse });
}
