/**
 * State that belongs to one phone, process or thread and is made on first use, so that booting costs nothing:
 * `const fileSystemOf = lazyState((kernel: Kernel) => new FileSystem(kernel.clock))`.
 */
export function lazyState<Owner extends object, State>(create: (owner: Owner) => State): LazyState<Owner, State> {
  const states = new WeakMap<Owner, State>();
  const stateOf = (owner: Owner): State => {
    let state = states.get(owner);
    if (state === undefined) states.set(owner, (state = create(owner)));
    return state;
  };
  return Object.assign(stateOf, { peek: (owner: Owner) => states.get(owner) });
}

export interface LazyState<Owner, State> {
  (owner: Owner): State;
  /** The state if something has used it already. */
  peek(owner: Owner): State | undefined;
}
