/** No real class has more ancestors, and the limit keeps a long chain of subclasses linear. */
const MAX_ANCESTORS = 100;

/**
 * Python's method resolution order (C3), given the order of each base. Undefined where Python would refuse the class,
 * or past the limit.
 */
export function linearize<Class>(own: Class, baseOrders: readonly (readonly Class[])[]): Class[] | undefined {
  if (baseOrders.length > MAX_ANCESTORS || baseOrders.some(({ length }) => length >= MAX_ANCESTORS)) return undefined;
  if (baseOrders.length < 2) return [own, ...(baseOrders[0] ?? [])];
  const order = [own];
  let rest = [...baseOrders, baseOrders.map(([base]) => base!)];
  while (rest.length > 0) {
    const next = rest.find(([head]) => rest.every((each) => each.indexOf(head!) <= 0))?.[0];
    if (next === undefined || order.push(next) > MAX_ANCESTORS) return undefined;
    rest = rest.map((each) => (each[0] === next ? each.slice(1) : each)).filter(({ length }) => length > 0);
  }
  return order;
}
